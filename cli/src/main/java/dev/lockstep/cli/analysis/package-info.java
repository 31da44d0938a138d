/** Commands that check scripts without running them, or measure the semantics itself. */
package dev.lockstep.cli.analysis;
