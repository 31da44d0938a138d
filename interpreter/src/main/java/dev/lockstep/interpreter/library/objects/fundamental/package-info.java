/** sec-fundamental-objects, apart from the errors and the {@code Function} constructor. */
package dev.lockstep.interpreter.library.objects.fundamental;
