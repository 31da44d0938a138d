/** Reads {@code lockstep.yaml}. */
package dev.lockstep.harness.config;
