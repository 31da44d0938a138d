package dev.lockstep.interpreter.syntax.tree;

/** Any part of a syntax tree. */
public interface Node {
  Span span();
}
