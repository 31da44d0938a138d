package dev.lockstep.interpreter.syntax;

import dev.lockstep.interpreter.syntax.lexical.Characters;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A place in source text. Lines and columns count from 1, columns in UTF-16 code units. */
public record Position(int line, int column) {
  /** An offset beyond the end of the source stands for the end. */
  public static Position of(String source, int offset) {
    return of(lineStarts(source), Math.clamp(offset, 0, source.length()));
  }

  /** For many offsets in one source, given its {@link #lineStarts}. */
  public static Position of(int[] lineStarts, int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line + 1, offset - lineStarts[line] + 1);
  }

  public static int[] lineStarts(String source) {
    var starts = IntStream.builder().add(0);
    for (int index = 0; index < source.length(); index++) {
      if (Characters.isLineTerminator(source.charAt(index)) && !source.startsWith("\r\n", index)) {
        starts.add(index + 1);
      }
    }
    return starts.build().toArray();
  }
}
