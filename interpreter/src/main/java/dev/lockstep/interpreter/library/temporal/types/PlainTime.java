package dev.lockstep.interpreter.library.temporal.types;

import dev.lockstep.interpreter.library.temporal.difference.DifferenceSettings;
import dev.lockstep.interpreter.library.temporal.iso.IsoTimes;
import dev.lockstep.interpreter.library.temporal.text.IsoFormat;
import dev.lockstep.interpreter.library.temporal.text.Precision;
import java.time.LocalTime;

/** sec-temporal-plaintime-objects */
public record PlainTime(LocalTime time) implements TemporalValue, Comparable<PlainTime> {
  /** sec-temporal-adddurationtotime */
  public PlainTime add(Duration duration) {
    return new PlainTime(IsoTimes.add(time, duration.toInternal().time()));
  }

  /** sec-temporal-differencetemporalplaintime */
  public Duration until(PlainTime other, DifferenceSettings settings) {
    return Duration.ofTime(IsoTimes.difference(time, other.time), settings);
  }

  /** sec-temporal-comparetimerecord */
  @Override
  public int compareTo(PlainTime other) {
    return time.compareTo(other.time);
  }

  @Override
  public String toIsoString() {
    return toIsoString(Precision.AUTO);
  }

  /** sec-temporal-timerecordtostring */
  public String toIsoString(Precision precision) {
    return IsoFormat.time(precision.rounding().round(time), precision);
  }
}
