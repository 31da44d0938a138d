package dev.lockstep.harness.diff.feature;

/**
 * A feature that a test uses and an engine lacks.
 *
 * @param proof what the probe showed, as a clause such as "Reflect does not exist"
 */
public record Gap(String feature, String proof) {}
