package dev.lockstep.harness.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * JavaScript text, exactly as an engine is to see it.
 *
 * @param name what messages call it, such as {@code assert.js}
 */
public record Source(String name, String text) {
  /**
   * The text for an engine that loads it as UTF-8. An escape means what its lone surrogate did, in
   * a string, a template and a regular expression.
   */
  public byte[] utf8() {
    return escapeLoneSurrogates(text).getBytes(UTF_8);
  }

  /** UTF-8 has no lone surrogates, and Java would silently write a question mark for each. */
  public static String escapeLoneSurrogates(String text) {
    var escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int point = text.codePointAt(i);
      if (Character.getType(point) == Character.SURROGATE) {
        escaped.append("\\u").append(Integer.toHexString(point));
      } else {
        escaped.appendCodePoint(point);
      }
    }
    return escaped.toString();
  }
}
