/** The entry point of the {@code lockstep} command. Its commands are in packages by theme. */
package dev.lockstep.cli;
