/** What lockstep's own commands see of a run: footprints, traces and checks. No public API. */
package dev.lockstep.interpreter.inspect;
