/** Quirk models: small files that state how an engine departs from the standard. */
package dev.lockstep.harness.model;
