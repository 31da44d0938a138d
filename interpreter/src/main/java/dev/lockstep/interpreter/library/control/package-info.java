/** The standard's control abstractions, keyed collections and weak references. */
package dev.lockstep.interpreter.library.control;
