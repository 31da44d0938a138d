package dev.lockstep.interpreter.library.temporal.zone;

import dev.lockstep.interpreter.library.temporal.iso.EpochNanoseconds;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A zone of the IANA database, with the rules that the JDK has for it. */
final class NamedZone extends TimeZone {
  private final ZoneRules rules;

  NamedZone(String id, ZoneRules rules) {
    super(id);
    this.rules = rules;
  }

  @Override
  public long offsetAt(BigInteger epochNanoseconds) {
    return nanoseconds(rules.getOffset(instant(epochNanoseconds)));
  }

  @Override
  public Optional<BigInteger> transitionAfter(BigInteger epochNanoseconds) {
    return timeOf(rules.nextTransition(instant(epochNanoseconds)));
  }

  @Override
  public Optional<BigInteger> transitionBefore(BigInteger epochNanoseconds) {
    return timeOf(rules.previousTransition(instant(epochNanoseconds)));
  }

  @Override
  List<Long> possibleOffsets(LocalDateTime dateTime) {
    return rules.getValidOffsets(dateTime).stream().map(NamedZone::nanoseconds).toList();
  }

  @Override
  Optional<Gap> gapAround(LocalDateTime dateTime) {
    return Optional.ofNullable(rules.getTransition(dateTime))
        .filter(ZoneOffsetTransition::isGap)
        .map(gap -> new Gap(gap.getDuration().toNanos(), gap.getDateTimeAfter()));
  }

  private static Optional<BigInteger> timeOf(@Nullable ZoneOffsetTransition transition) {
    return Optional.ofNullable(transition)
        .map(found -> Unit.SECOND.times(found.toEpochSecond()))
        .filter(EpochNanoseconds::isValid);
  }

  private static Instant instant(BigInteger epochNanoseconds) {
    return EpochNanoseconds.toUtc(epochNanoseconds).toInstant(ZoneOffset.UTC);
  }

  private static long nanoseconds(ZoneOffset offset) {
    return offset.getTotalSeconds() * Unit.SECOND.nanoseconds();
  }
}
