package dev.lockstep.harness.result;

import org.jspecify.annotations.Nullable;

/**
 * What a person's note says of a divergence.
 *
 * @param ruled the kind that the rules gave, which holds again when the note lapses
 */
public record Triage(String reason, @Nullable String link, Kind ruled) {}
