/** The SQLite file that keeps every complete run. */
package dev.lockstep.harness.history;
