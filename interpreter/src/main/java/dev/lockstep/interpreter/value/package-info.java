/** The values of the language, and ordinary objects. Both evaluators share them. */
package dev.lockstep.interpreter.value;
