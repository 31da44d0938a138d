/** The {@code lockstep} command: one small class for each of its commands. */
package dev.lockstep.cli;
