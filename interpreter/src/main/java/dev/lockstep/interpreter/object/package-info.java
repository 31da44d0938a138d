/** The kinds of object that the language itself creates: functions, arrays, wrappers and errors. */
package dev.lockstep.interpreter.object;
