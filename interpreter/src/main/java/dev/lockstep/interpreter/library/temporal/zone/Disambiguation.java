package dev.lockstep.interpreter.library.temporal.zone;

/** sec-temporal-gettemporaldisambiguationoption: for a time that a clock repeats or skips. */
public enum Disambiguation {
  COMPATIBLE,
  EARLIER,
  LATER,
  REJECT
}
