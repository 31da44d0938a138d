/**
 * The public interface of the reference semantics; start at {@link
 * dev.lockstep.interpreter.Interpreter}. The packages below this one are its stages, and may change
 * in any release.
 */
package dev.lockstep.interpreter;
