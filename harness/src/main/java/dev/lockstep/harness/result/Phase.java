package dev.lockstep.harness.result;

/** When an error was thrown, in test262's terms. */
public enum Phase implements Labelled {
  PARSE,
  RESOLUTION,
  RUNTIME
}
