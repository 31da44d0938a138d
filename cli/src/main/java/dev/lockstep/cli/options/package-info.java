/** Options that commands of several themes share. */
package dev.lockstep.cli.options;
