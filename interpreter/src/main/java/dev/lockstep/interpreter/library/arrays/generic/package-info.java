/** The algorithms that arrays and typed arrays share. */
package dev.lockstep.interpreter.library.arrays.generic;
