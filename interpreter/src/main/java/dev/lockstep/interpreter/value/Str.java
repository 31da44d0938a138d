package dev.lockstep.interpreter.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * sec-ecmascript-language-types-string-type
 *
 * <p>Until its whole text is read, a concatenation is kept as its two halves, and a long slice as a
 * window on a buffer. So a loop that appends to a string, or eats it from one end, is linear. It is
 * comparable only so that hash tables stay fast when many keys collide.
 */
public final class Str extends PropertyKey implements Comparable<Str> {
  /** A longer result is a RangeError, as it is in the engines. */
  public static final int MAX_LENGTH = (1 << 29) - 24;

  public static final Str EMPTY = of("");
  private static final int SHORTEST_ROPE = 32;
  private static final int SHORTEST_WINDOW = 256;

  private final int length;
  private @Nullable String text;
  private @Nullable Str left;
  private @Nullable Str right;

  /** A String, or a StringBuilder that only ever grows. */
  private @Nullable CharSequence buffer;

  private int offset;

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
      known = isArrayIndex() ? Long.toString(arrayIndex()) : copy(0, length);
      text = known;
      // A window on a String stays as it is, since a term may have it and threads share terms.
      if (buffer instanceof StringBuilder) {
        buffer = null;
        offset = 0;
      }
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

  public char charAt(int index) {
    return units().charAt(offset + index);
  }

  /** The string of the one code unit at an index. */
  public Str unitAt(int index) {
    return of(String.valueOf(charAt(index)));
  }

  /** Whether the code units from an index on begin with these. */
  public boolean hasAt(String part, int index) {
    return index >= 0
        && index <= length() - part.length()
        && copy(index, index + part.length()).equals(part);
  }

  public Str substring(int from, int to) {
    CharSequence units = units();
    // A small part is copied, or it would keep the whole alive.
    if (to - from < Math.max(SHORTEST_WINDOW, units.length() / 4)) {
      return of(copy(from, to));
    }
    return window(units, offset + from, offset + to);
  }

  /** A part of a source text. A long one is not copied, and keeps the whole alive. */
  public static Str partOf(String source, int from, int to) {
    return to - from < SHORTEST_WINDOW ? of(source.substring(from, to)) : window(source, from, to);
  }

  private static Str window(CharSequence units, int from, int to) {
    var window = new Str(null, to - from, -1);
    window.buffer = units;
    window.offset = from;
    return window;
  }

  private String copy(int from, int to) {
    return units().subSequence(offset + from, offset + to).toString();
  }

  /** Holds the code units, from {@link #offset} on. */
  private CharSequence units() {
    if (left != null) {
      gather();
    }
    return buffer != null ? buffer : text();
  }

  /** Turns a concatenation into a window. It grows its first part's buffer where it can. */
  private void gather() {
    StringBuilder gathered = null;
    var pending = new ArrayDeque<Str>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Str part = pending.pop();
      if (part.left != null && part.right != null) {
        pending.push(part.right);
        pending.push(part.left);
      } else if (gathered == null && part.buffer instanceof StringBuilder own && part.endsIn(own)) {
        gathered = own;
      } else {
        gathered = gathered == null ? new StringBuilder(length) : gathered;
        part.appendTo(gathered);
      }
    }
    buffer = requireNonNull(gathered);
    offset = gathered.length() - length;
    left = null;
    right = null;
  }

  private boolean endsIn(StringBuilder own) {
    return offset + length == own.length();
  }

  private void appendTo(StringBuilder gathered) {
    gathered.append(buffer == null ? text() : copy(0, length));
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
  public int compareTo(Str other) {
    return text().compareTo(other.text());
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
