package dev.lockstep.interpreter.syntax;

import dev.lockstep.interpreter.syntax.lexical.Characters;

/** A place in source text. Lines and columns count from 1, columns in UTF-16 code units. */
public record Position(int line, int column) {
  /** An offset beyond the end of the source stands for the end. */
  public static Position of(String source, int offset) {
    int end = Math.clamp(offset, 0, source.length());
    int line = 1;
    int lineStart = 0;
    for (int index = 0; index < end; index++) {
      if (Characters.isLineTerminator(source.charAt(index)) && !source.startsWith("\r\n", index)) {
        line++;
        lineStart = index + 1;
      }
    }
    return new Position(line, end - lineStart + 1);
  }
}
