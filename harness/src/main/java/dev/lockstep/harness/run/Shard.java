package dev.lockstep.harness.run;

import dev.lockstep.harness.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Part {@code index} of {@code count}, counted from 1. Files are dealt in turn, which spreads slow
 * folders evenly.
 */
public record Shard(int index, int count) {
  /** The one shard of a run that is not split. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern SPELLING = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public Shard {
    if (index < 1 || index > count) {
      throw malformed(index + "/" + count);
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = SPELLING.matcher(text);
    if (!parts.matches()) {
      throw malformed(text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  public <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(all::get)
        .toList();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }

  private static InputException malformed(String text) {
    return new InputException(
        "'" + text + "' is no shard. Write I/N with I from 1 to N, such as 2/8.");
  }
}
