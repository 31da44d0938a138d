/** The operations that the core takes as given. None converts its operands. */
package dev.lockstep.interpreter.primitive;
