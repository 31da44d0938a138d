package dev.lockstep.interpreter.syntax.tree;

/** sec-object-initializer */
public sealed interface ObjectMember extends Node {
  /** {@code name: value}, or the shorthand {@code name}. */
  record Property(Span span, PropertyName name, Expression value) implements ObjectMember {}

  /** {@code __proto__: value}, which sets the prototype. */
  record Prototype(Span span, Expression value) implements ObjectMember {}

  /** A method, getter or setter, by the kind of its function. */
  record Method(Span span, PropertyName name, FunctionNode function) implements ObjectMember {}

  record Spread(Span span, Expression operand) implements ObjectMember {}
}
