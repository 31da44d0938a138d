/** What a command gives back: text that is safe to show, and an exit code. */
package dev.lockstep.cli.terminal;
