/** The small language that JavaScript is desugared to, with its concrete syntax. */
package dev.lockstep.interpreter.core;
