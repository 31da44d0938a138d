/** From the syntax tree to the core, with one rule for each construct. */
package dev.lockstep.interpreter.desugar;
