package dev.lockstep.interpreter.core;

import java.util.List;

/**
 * The contents of a file of the prelude or of a model.
 *
 * @param options the names of the desugaring options that it sets
 */
public record Definitions(List<Definition> operations, List<String> options) {
  /** One abstract operation, with the anchor of the clause that it follows. */
  public record Definition(String name, String anchor, Term.Lambda code) {}
}
