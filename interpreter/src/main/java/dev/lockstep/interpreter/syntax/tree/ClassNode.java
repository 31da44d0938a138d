package dev.lockstep.interpreter.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** sec-class-definitions. The constructor is not among the elements. */
public record ClassNode(
    Span span,
    @Nullable String name,
    @Nullable Expression heritage,
    @Nullable FunctionNode constructor,
    List<Element> elements)
    implements Node {
  public sealed interface Element extends Node {}

  /** A method, getter or setter, by the kind of its function. */
  public record Method(Span span, boolean isStatic, PropertyName name, FunctionNode function)
      implements Element {}

  public record Field(
      Span span, boolean isStatic, PropertyName name, @Nullable Expression initializer)
      implements Element {}

  public record StaticBlock(Span span, List<Statement> body) implements Element {}
}
