/** Pages drawn from a run's results. */
package dev.lockstep.reports;
