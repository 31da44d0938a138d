package dev.lockstep.interpreter.value;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The properties of an object whose keys are array indices. Plain data properties lie in an array
 * while that stays reasonably full. All others lie in a sorted map.
 */
final class Elements {
  private static final int FREE_GAP = 1024;
  private static final int SHORTEST_SLIDE = 32;
  private static final int MOST_DENSE = 1 << 28;

  private @Nullable Value[] dense;

  /** Where index 0 lies in the array. Moving it lets a queue shift without copying. */
  private int first;

  private int denseCount;
  private @Nullable NavigableMap<Long, PropertyDescriptor> sparse;

  Elements(Value[] values) {
    dense = values;
    denseCount = values.length;
  }

  @Nullable Value plain(long index) {
    return index >= 0 && index < capacity() ? dense[first + (int) index] : null;
  }

  boolean overwritePlain(long index, Value value) {
    if (plain(index) == null) {
      return false;
    }
    dense[first + (int) index] = value;
    return true;
  }

  /** Moves nothing unless the plain elements are as many as {@code length}, which bounds them. */
  boolean moveIfPacked(long length, long from, long to, long count) {
    if (denseCount != length || Math.max(from, to) + count > length) {
      return false;
    }
    if (count > SHORTEST_SLIDE + 4 * (length - count)) {
      slide((int) from, (int) to, (int) count);
    } else {
      System.arraycopy(dense, first + (int) from, dense, first + (int) to, (int) count);
    }
    return true;
  }

  /** Moves most elements by moving {@link #first}, and then puts the few others back. */
  private void slide(int from, int to, int count) {
    int distance = from - to;
    if (first + distance < 0 || denseCount + distance > capacity()) {
      int margin = Math.abs(distance) + denseCount / 2;
      var roomier = new Value[margin + denseCount + margin];
      System.arraycopy(dense, first, roomier, margin, denseCount);
      dense = roomier;
      first = margin;
    }
    var below = Arrays.copyOfRange(dense, first, first + to);
    var above = Arrays.copyOfRange(dense, first + to + count, first + denseCount);
    Arrays.fill(dense, first, first + from, null);
    Arrays.fill(dense, first + from + count, first + denseCount, null);
    first += distance;
    System.arraycopy(below, 0, dense, first, below.length);
    System.arraycopy(above, 0, dense, first + to + count, above.length);
  }

  private int capacity() {
    return dense.length - first;
  }

  @Nullable PropertyDescriptor find(long index) {
    Value value = plain(index);
    if (value != null) {
      return PropertyDescriptor.of(value, Attributes.ALL);
    }
    return sparse == null ? null : sparse.get(index);
  }

  void put(long index, Value content, Attributes attributes) {
    remove(index);
    if (attributes == Attributes.ALL && makeRoomFor(index)) {
      dense[first + (int) index] = content;
      denseCount++;
    } else {
      if (sparse == null) {
        sparse = new TreeMap<>();
      }
      sparse.put(index, PropertyDescriptor.of(content, attributes));
    }
  }

  void remove(long index) {
    if (plain(index) != null) {
      dense[first + (int) index] = null;
      denseCount--;
    } else if (sparse != null) {
      sparse.remove(index);
    }
  }

  /**
   * Removes from the top down, stops at a property that is not configurable, and returns the length
   * left.
   */
  long truncate(long oldLength, long newLength) {
    long length = newLength;
    while (sparse != null && !sparse.isEmpty() && sparse.lastKey() >= length) {
      if (sparse.lastEntry().getValue().isConfigurable()) {
        sparse.pollLastEntry();
      } else {
        length = sparse.lastKey() + 1;
      }
    }
    for (long index = Math.min(oldLength, capacity()) - 1; index >= length; index--) {
      remove(index);
    }
    return length;
  }

  void addKeysTo(List<PropertyKey> empty) {
    for (int index = 0; index < capacity() && empty.size() < denseCount; index++) {
      if (dense[first + index] != null) {
        empty.add(PropertyKey.key(index));
      }
    }
    if (sparse != null) {
      sparse.keySet().forEach(index -> empty.add(PropertyKey.key(index)));
      empty.sort(Comparator.comparingLong(PropertyKey::arrayIndex));
    }
  }

  private boolean makeRoomFor(long index) {
    if (index < capacity()) {
      return true;
    }
    long count = (long) denseCount + (sparse == null ? 0 : sparse.size());
    if (index >= Math.min(MOST_DENSE, FREE_GAP + 4 * count)) {
      return false;
    }
    dense = Arrays.copyOfRange(dense, first, first + (int) (index + index / 2 + 4));
    first = 0;
    if (sparse != null) {
      for (var entry : new TreeMap<>(sparse.headMap((long) capacity())).entrySet()) {
        put(entry.getKey(), entry.getValue().content(), entry.getValue().attributes());
      }
    }
    return true;
  }
}
