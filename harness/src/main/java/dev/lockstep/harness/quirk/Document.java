package dev.lockstep.harness.quirk;

/**
 * Text that may hold snippets.
 *
 * @param name a file's name or a URL's path, whose extension hints at the format
 * @param mediaType as a server gave it, or empty
 */
public record Document(String name, String mediaType, String text) {}
