package dev.lockstep.interpreter.syntax.tree;

/** The name of a member of an object literal, a class or an object pattern. */
public sealed interface PropertyName extends Node {
  /** An identifier name or a string as a string literal, or a number or BigInt literal. */
  record Literal(Span span, Expression literal) implements PropertyName {}

  record Computed(Span span, Expression expression) implements PropertyName {}

  record Private(Span span, String name) implements PropertyName {}
}
