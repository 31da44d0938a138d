/** sec-error-objects */
package dev.lockstep.interpreter.library.objects.error;
