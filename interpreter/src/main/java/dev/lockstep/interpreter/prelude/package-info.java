/** The abstract operations of the language, written in the core. */
package dev.lockstep.interpreter.prelude;
