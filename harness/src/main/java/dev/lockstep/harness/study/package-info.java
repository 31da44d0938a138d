/** Measurements of the reference over a corpus: its coverage, and the papers' experiments. */
package dev.lockstep.harness.study;
