/** The command that generates programs, and the folder that it keeps. */
package dev.lockstep.cli.fuzz;
