/** A comparison of two runs as plain text, as Markdown and as JUnit XML. */
package dev.lockstep.reports.changes;
