package dev.lockstep.interpreter.syntax;

import dev.lockstep.interpreter.syntax.tree.Program;

/** Parses source text. Each method throws {@link EarlyError} at the first fault. */
public final class Parser {
  private Parser() {}

  public static Program parseScript(String source) {
    throw new UnsupportedOperationException();
  }

  public static Program parseModule(String source) {
    throw new UnsupportedOperationException();
  }

  public static Program parseEval(String source, EvalContext context) {
    throw new UnsupportedOperationException();
  }

  public static DynamicFunction parseDynamicFunction(
      String parameters, String body, boolean async, boolean generator) {
    throw new UnsupportedOperationException();
  }
}
