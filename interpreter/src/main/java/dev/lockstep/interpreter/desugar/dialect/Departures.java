package dev.lockstep.interpreter.desugar.dialect;

import dev.lockstep.interpreter.desugar.Rules;

/** Rules that follow the standard unless an option is set. */
interface Departures extends Rules {
  /** Ask last, where the answer has a bearing on the term: a footprint lists what was asked. */
  boolean has(DesugarOption option);
}
