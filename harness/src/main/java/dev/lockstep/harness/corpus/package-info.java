/** Turns targets into test files, files into scenarios, and executions into outcomes. */
package dev.lockstep.harness.corpus;
