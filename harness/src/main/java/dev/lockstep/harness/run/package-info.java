/** The scheduler: spreads scenarios over workers, and streams the classified results. */
package dev.lockstep.harness.run;
