/** The vocabulary in which the library's objects are written. */
package dev.lockstep.interpreter.builtin;
