package dev.lockstep.harness.engine;

/**
 * JavaScript text, exactly as an engine is to see it.
 *
 * @param name what messages call it, such as {@code assert.js}
 */
public record Source(String name, String text) {}
