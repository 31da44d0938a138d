/** The fast evaluator: it compiles each lambda, when it first runs, into a tree of nodes. */
package dev.lockstep.interpreter.machine;
