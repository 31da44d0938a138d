/**
 * Direct paths through the common cases of prelude operations. Every other case runs the prelude.
 */
package dev.lockstep.interpreter.machine.shortcut;
