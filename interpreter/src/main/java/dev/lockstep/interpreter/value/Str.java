package dev.lockstep.interpreter.value;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * sec-ecmascript-language-types-string-type
 *
 * <p>A concatenation is kept as its two halves until its text is read, so appending is linear.
 */
public final class Str extends PropertyKey {
  /** A longer result is a RangeError, as it is in the engines. */
  public static final int MAX_LENGTH = (1 << 29) - 24;

  public static final Str EMPTY = of("");
  private static final int SHORTEST_ROPE = 32;

  private final int length;
  private @Nullable String text;
  private @Nullable Str left;
  private @Nullable Str right;

  private Str(@Nullable String text, int length, long arrayIndex) {
    super(arrayIndex);
    this.text = text;
    this.length = length;
  }

  public static Str of(String text) {
    return new Str(text, text.length(), parseArrayIndex(text));
  }

  static Str ofInteger(long index) {
    return index >= 0 && index <= MAX_ARRAY_INDEX
        ? new Str(null, -1, index)
        : of(Long.toString(index));
  }

  public int length() {
    return length >= 0 ? length : text().length();
  }

  public String text() {
    String known = text;
    if (known == null) {
      known = isArrayIndex() ? Long.toString(arrayIndex()) : flatten();
      text = known;
      left = null;
      right = null;
    }
    return known;
  }

  /** The caller keeps the total within {@link #MAX_LENGTH}. */
  public Str concat(Str suffix) {
    int total = length() + suffix.length();
    if (total < SHORTEST_ROPE) {
      return of(text().concat(suffix.text()));
    }
    var rope = new Str(null, total, -1);
    rope.left = this;
    rope.right = suffix;
    return rope;
  }

  private String flatten() {
    var flat = new StringBuilder(length);
    var pending = new ArrayDeque<Str>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Str part = pending.pop();
      if (part.left == null || part.right == null) {
        flat.append(part.text());
      } else {
        pending.push(part.right);
        pending.push(part.left);
      }
    }
    return flat.toString();
  }

  private static long parseArrayIndex(String text) {
    int length = text.length();
    if (length == 0 || length > 10 || (length > 1 && text.charAt(0) == '0')) {
      return -1;
    }
    long index = 0;
    for (int i = 0; i < length; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      index = index * 10 + digit;
    }
    return index <= MAX_ARRAY_INDEX ? index : -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Str string
            && length() == string.length()
            && text().equals(string.text()));
  }

  @Override
  public int hashCode() {
    return text().hashCode();
  }

  @Override
  public String toString() {
    return text();
  }
}
