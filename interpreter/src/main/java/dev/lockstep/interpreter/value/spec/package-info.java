/** The values that only the semantics handles: lists, records, cells, closures and coroutines. */
package dev.lockstep.interpreter.value.spec;
