/** String, RegExp, their iterators, and the global functions that encode text. */
package dev.lockstep.interpreter.library.text;
