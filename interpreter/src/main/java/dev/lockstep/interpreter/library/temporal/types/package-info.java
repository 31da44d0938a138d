/** The eight types as immutable values. Each refuses to exist outside its limits. */
package dev.lockstep.interpreter.library.temporal.types;
