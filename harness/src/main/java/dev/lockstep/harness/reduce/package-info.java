/** Shrinks a program while it keeps its divergence. */
package dev.lockstep.harness.reduce;
