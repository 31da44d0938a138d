/** Time zones: between exact times and what a clock shows. */
package dev.lockstep.interpreter.library.temporal.zone;
