/** What changed between two runs: regressions, fixes, and tests that came or went. */
package dev.lockstep.harness.compare;
