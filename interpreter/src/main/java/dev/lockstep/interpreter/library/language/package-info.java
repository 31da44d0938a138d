/**
 * The built-ins that belong with the language itself: the global object, functions and generators.
 */
package dev.lockstep.interpreter.library.language;
