/** The lexical grammar: source text to tokens, one at a time as the parser asks for them. */
package dev.lockstep.interpreter.syntax.lexical;
