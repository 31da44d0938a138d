/** Commands that show and prepare what this machine has. */
package dev.lockstep.cli.setup;
