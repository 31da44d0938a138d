/** Number, BigInt, Math, and the global functions on numbers. */
package dev.lockstep.interpreter.library.objects.number;
