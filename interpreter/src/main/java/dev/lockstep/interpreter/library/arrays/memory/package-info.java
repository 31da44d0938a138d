/** Blocks of bytes, and the objects that own or view them. */
package dev.lockstep.interpreter.library.arrays.memory;
