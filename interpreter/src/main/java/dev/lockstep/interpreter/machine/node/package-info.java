/** The nodes that terms compile to. A frame is an array with one slot for each live variable. */
package dev.lockstep.interpreter.machine.node;
