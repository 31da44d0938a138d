package dev.lockstep.interpreter.regexp;

import java.util.Arrays;

/** An immutable set of code points. ICU has one too, but takes long to load. */
final class CodePointSet {
  private static final int LIMIT = Character.MAX_CODE_POINT + 1;

  static final CodePointSet EMPTY = new CodePointSet(new int[0]);

  /** Ascending: the first member of each range, then the first code point after that range. */
  private final int[] bounds;

  private CodePointSet(int[] bounds) {
    this.bounds = bounds;
  }

  /** The set of some inclusive ranges, given as pairs in any order. */
  static CodePointSet ofRanges(int... pairs) {
    var builder = new Builder();
    for (int i = 0; i < pairs.length; i += 2) {
      builder.add(pairs[i], pairs[i + 1]);
    }
    return builder.build();
  }

  /** Neighbouring code points, from the first and before the end. */
  record Stretch(int first, int end) {
    static final Stretch NONE = new Stretch(0, 0);

    boolean contains(int codePoint) {
      return first <= codePoint && codePoint < end;
    }
  }

  boolean contains(int codePoint) {
    return boundsPassed(codePoint) % 2 == 1;
  }

  /** The longest stretch around a code point that lies wholly inside the set, or wholly outside. */
  Stretch stretchAround(int codePoint) {
    int passed = boundsPassed(codePoint);
    return new Stretch(
        passed == 0 ? 0 : bounds[passed - 1], passed == bounds.length ? LIMIT : bounds[passed]);
  }

  private int boundsPassed(int codePoint) {
    int found = Arrays.binarySearch(bounds, codePoint);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** One bit for each of the 64 code points from the given one. */
  long bitsFrom(int first) {
    long bits = 0;
    for (int i = 0; i < bounds.length && bounds[i] < first + Long.SIZE; i++) {
      bits ^= -1L << Math.max(0, bounds[i] - first);
    }
    return bits;
  }

  boolean isAscii() {
    return bounds.length == 0 || bounds[bounds.length - 1] <= 0x80;
  }

  CodePointSet complement() {
    var gaps = new Builder();
    for (int i = 0; i <= bounds.length; i += 2) {
      gaps.add(i == 0 ? 0 : bounds[i - 1], (i == bounds.length ? LIMIT : bounds[i]) - 1);
    }
    return gaps.build();
  }

  CodePointSet minus(CodePointSet other) {
    return new Builder().addAll(complement()).addAll(other).build().complement();
  }

  CodePointSet intersection(CodePointSet other) {
    return minus(other.complement());
  }

  /** Collects ranges, which may overlap. */
  static final class Builder {
    /** Each range is packed with its start in the high half, so that sorting orders by start. */
    private long[] ranges = new long[4];

    private int count;

    Builder add(int first, int last) {
      if (first <= last) {
        if (count == ranges.length) {
          ranges = Arrays.copyOf(ranges, count * 2);
        }
        ranges[count++] = ((long) first << Integer.SIZE) | (last + 1);
      }
      return this;
    }

    Builder addAll(CodePointSet set) {
      for (int i = 0; i < set.bounds.length; i += 2) {
        add(set.bounds[i], set.bounds[i + 1] - 1);
      }
      return this;
    }

    CodePointSet build() {
      Arrays.sort(ranges, 0, count);
      var bounds = new int[count * 2];
      int length = 0;
      for (int i = 0; i < count; i++) {
        int start = (int) (ranges[i] >> Integer.SIZE);
        int end = (int) ranges[i];
        if (length > 0 && start <= bounds[length - 1]) {
          bounds[length - 1] = Math.max(end, bounds[length - 1]);
        } else {
          bounds[length++] = start;
          bounds[length++] = end;
        }
      }
      return new CodePointSet(Arrays.copyOf(bounds, length));
    }
  }
}
