package dev.lockstep.interpreter.library.temporal.zone;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** UTC, or an offset time zone. {@code ZoneOffset} would stop at 18 hours. */
final class FixedZone extends TimeZone {
  private final long offset;

  FixedZone(String id, long offset) {
    super(id);
    this.offset = offset;
  }

  @Override
  public long offsetAt(BigInteger epochNanoseconds) {
    return offset;
  }

  @Override
  public Optional<BigInteger> transitionAfter(BigInteger epochNanoseconds) {
    return Optional.empty();
  }

  @Override
  public Optional<BigInteger> transitionBefore(BigInteger epochNanoseconds) {
    return Optional.empty();
  }

  @Override
  List<Long> possibleOffsets(LocalDateTime dateTime) {
    return List.of(offset);
  }

  @Override
  Optional<Gap> gapAround(LocalDateTime dateTime) {
    return Optional.empty();
  }
}
