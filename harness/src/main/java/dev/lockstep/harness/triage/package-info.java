/** Clusters of divergences, and the notes in which people overrule the diff engine. */
package dev.lockstep.harness.triage;
