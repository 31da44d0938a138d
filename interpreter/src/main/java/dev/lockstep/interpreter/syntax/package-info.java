/** The parser: source text to a syntax tree, with every early error of the standard. */
package dev.lockstep.interpreter.syntax;
