/** Commands that run corpora, and that merge, compare and publish their results. */
package dev.lockstep.cli.run;
