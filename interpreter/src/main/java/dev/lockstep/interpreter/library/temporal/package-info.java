/**
 * Temporal, with the ISO 8601 calendar. Its anchors are those of
 * https://tc39.es/proposal-temporal/.
 *
 * <p>The packages {@code iso}, {@code text}, {@code zone}, {@code difference} and {@code types} are
 * exact arithmetic that knows nothing of JavaScript. {@code convert} reads a program's values, and
 * {@code constructors} and {@code prototypes} are the built-ins.
 */
package dev.lockstep.interpreter.library.temporal;
