package dev.lockstep.interpreter.core;

import java.util.List;

/** An S-expression: the layer of the concrete syntax that knows no forms. */
sealed interface Datum {
  /** Where it was read, or 0 if it was not. */
  int line();

  record Word(int line, String text) implements Datum {}

  record Quoted(int line, String text) implements Datum {}

  record Group(int line, List<Datum> items) implements Datum {}

  default CoreSyntaxError error(String fault) {
    return new CoreSyntaxError(line(), fault);
  }

  default String asWord() {
    if (this instanceof Word word) {
      return word.text();
    }
    throw error("expected a name");
  }

  default List<Datum> asGroup() {
    if (this instanceof Group group) {
      return group.items();
    }
    throw error("expected a list in parentheses");
  }
}
