/** The diff engine: finds where the outcomes of a scenario disagree, and says who is at fault. */
package dev.lockstep.harness.diff;
