/** Commands that take a divergence from its report to its cause. */
package dev.lockstep.cli.triage;
