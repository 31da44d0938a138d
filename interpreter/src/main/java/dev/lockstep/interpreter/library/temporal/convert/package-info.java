/**
 * Between a program's values and Temporal's. A program can see the order in which properties are
 * read and checked, so it is the standard's throughout.
 */
package dev.lockstep.interpreter.library.temporal.convert;
