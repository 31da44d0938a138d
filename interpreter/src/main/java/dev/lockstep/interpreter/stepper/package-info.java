/** The definition of the core: a small-step evaluator with one named rule for each case. */
package dev.lockstep.interpreter.stepper;
