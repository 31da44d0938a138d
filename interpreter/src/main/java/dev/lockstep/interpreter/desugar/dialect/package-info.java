/** The departures from the standard's desugaring, each behind an option that a model can set. */
package dev.lockstep.interpreter.desugar.dialect;
