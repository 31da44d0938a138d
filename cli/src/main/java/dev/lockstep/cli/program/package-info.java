/** Commands that run or show one program. */
package dev.lockstep.cli.program;
