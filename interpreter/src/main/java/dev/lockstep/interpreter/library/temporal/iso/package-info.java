/** Units, rounding, and arithmetic on the records of the ISO 8601 calendar. */
package dev.lockstep.interpreter.library.temporal.iso;
