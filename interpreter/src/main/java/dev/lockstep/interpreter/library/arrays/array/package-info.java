/** Array and its prototype. */
package dev.lockstep.interpreter.library.arrays.array;
