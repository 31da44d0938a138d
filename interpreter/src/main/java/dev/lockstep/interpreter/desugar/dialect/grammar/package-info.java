/** The grammars of older or smaller languages, as checks and rewritings of today's tree. */
package dev.lockstep.interpreter.desugar.dialect.grammar;
