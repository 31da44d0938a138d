/** The fundamental objects, reflection, JSON, numbers and dates. */
package dev.lockstep.interpreter.library.objects;
