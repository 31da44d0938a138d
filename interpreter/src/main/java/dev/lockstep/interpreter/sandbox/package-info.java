/** A type system for the core, whose well-typed terms never read one forbidden property. */
package dev.lockstep.interpreter.sandbox;
