/** Loading, linking and evaluating modules. */
package dev.lockstep.interpreter.module;
