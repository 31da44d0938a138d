package dev.lockstep.harness.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;

/**
 * JavaScript text, exactly as an engine is to see it.
 *
 * @param name what messages call it, such as {@code assert.js}
 */
public record Source(String name, String text) {
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  /**
   * The text for an engine that loads it as UTF-8, which has no lone surrogates. Each becomes an
   * escape, which means the same in a string, a template and a regular expression.
   */
  public byte[] utf8() {
    return LONE_SURROGATE
        .matcher(text)
        .replaceAll(unit -> "\\\\u" + Integer.toHexString(unit.group().charAt(0)))
        .getBytes(UTF_8);
  }
}
