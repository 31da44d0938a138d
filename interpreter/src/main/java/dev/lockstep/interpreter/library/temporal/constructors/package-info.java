/** The {@code Temporal} object and what it holds. */
package dev.lockstep.interpreter.library.temporal.constructors;
