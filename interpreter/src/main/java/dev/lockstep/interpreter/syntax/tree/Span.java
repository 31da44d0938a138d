package dev.lockstep.interpreter.syntax.tree;

/** A range of source text, as offsets in UTF-16 code units. The end is exclusive. */
public record Span(int start, int end) {
  public String of(String source) {
    return source.substring(start, end);
  }
}
