/** Joins the stages into one semantics, behind the public interface. */
package dev.lockstep.interpreter.assembly;
