/** Transformations of plain Java strings. None of them runs JavaScript. */
package dev.lockstep.interpreter.library.text.transform;
