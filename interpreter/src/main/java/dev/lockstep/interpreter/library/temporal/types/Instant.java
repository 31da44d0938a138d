package dev.lockstep.interpreter.library.temporal.types;

import dev.lockstep.interpreter.library.temporal.difference.DifferenceSettings;
import dev.lockstep.interpreter.library.temporal.iso.EpochNanoseconds;
import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import dev.lockstep.interpreter.library.temporal.iso.Rounding;
import dev.lockstep.interpreter.library.temporal.iso.Unit;
import dev.lockstep.interpreter.library.temporal.text.IsoFormat;
import dev.lockstep.interpreter.library.temporal.text.Precision;
import dev.lockstep.interpreter.library.temporal.zone.TimeZone;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** sec-temporal-instant-objects */
public record Instant(BigInteger epochNanoseconds) implements TemporalValue, Comparable<Instant> {
  public Instant {
    EpochNanoseconds.requireValid(epochNanoseconds);
  }

  public long epochMilliseconds() {
    return EpochNanoseconds.floor(epochNanoseconds, Unit.MILLISECOND);
  }

  /** sec-temporal-adddurationtoinstant */
  public Instant add(Duration duration) {
    if (duration.largestUnit().isDateUnit()) {
      throw new RangeViolation("An instant has no " + duration.largestUnit().plural());
    }
    return new Instant(epochNanoseconds.add(duration.toInternal().time()));
  }

  /** sec-temporal-differencetemporalinstant */
  public Duration until(Instant other, DifferenceSettings settings) {
    return Duration.ofTime(other.epochNanoseconds.subtract(epochNanoseconds), settings);
  }

  public Instant round(Rounding rounding) {
    return new Instant(rounding.roundInstant(epochNanoseconds));
  }

  /** sec-temporal-compareepochnanoseconds */
  @Override
  public int compareTo(Instant other) {
    return epochNanoseconds.compareTo(other.epochNanoseconds);
  }

  @Override
  public String toIsoString() {
    return toIsoString(null, Precision.AUTO);
  }

  /** sec-temporal-temporalinstanttostring */
  public String toIsoString(@Nullable TimeZone zone, Precision precision) {
    BigInteger rounded = round(precision.rounding()).epochNanoseconds;
    return zone == null
        ? IsoFormat.dateTime(EpochNanoseconds.toUtc(rounded), precision) + "Z"
        : IsoFormat.dateTime(zone.dateTimeAt(rounded), precision)
            + IsoFormat.roundedOffset(zone.offsetAt(rounded));
  }
}
