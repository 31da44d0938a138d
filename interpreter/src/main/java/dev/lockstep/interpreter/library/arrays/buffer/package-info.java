/** ArrayBuffer, SharedArrayBuffer and DataView. */
package dev.lockstep.interpreter.library.arrays.buffer;
