package dev.lockstep.interpreter.library.temporal.zone;

/** sec-temporal-gettemporaloffsetoption: for an offset that disagrees with its time zone. */
public enum OffsetOption {
  PREFER,
  USE,
  IGNORE,
  REJECT
}
