/** Regular expressions: the grammar of patterns, and a backtracking matcher over Java strings. */
package dev.lockstep.interpreter.regexp;
