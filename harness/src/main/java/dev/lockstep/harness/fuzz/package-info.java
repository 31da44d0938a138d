/** Generates programs, and boils their divergences down to findings. */
package dev.lockstep.harness.fuzz;
