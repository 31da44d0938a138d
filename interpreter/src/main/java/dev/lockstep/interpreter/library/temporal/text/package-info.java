/** The strings of ISO 8601 and RFC 9557. */
package dev.lockstep.interpreter.library.temporal.text;
