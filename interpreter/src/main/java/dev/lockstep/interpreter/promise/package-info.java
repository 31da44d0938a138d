/** The operations on promises that both the language and the library need. */
package dev.lockstep.interpreter.promise;
