package dev.lockstep.interpreter.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a declaration binds or an assignment writes to. */
public sealed interface Pattern extends Node {
  /**
   * In a binding, always an identifier. In an assignment, also a member, a call in sloppy code, or
   * one of those in parentheses.
   */
  record Target(Span span, Expression expression) implements Pattern {}

  record ArrayPattern(Span span, List<Element> elements, @Nullable Pattern rest)
      implements Pattern {}

  record ObjectPattern(Span span, List<Property> properties, @Nullable Pattern rest)
      implements Pattern {}

  /** A hole. It stands only as an element of an array pattern. */
  record Elision(Span span) implements Pattern {}

  /** A pattern with its initializer: an element, a parameter or a declarator. */
  record Element(Span span, Pattern target, @Nullable Expression initializer) implements Node {}

  record Property(Span span, PropertyName name, Element element) implements Node {}

  /** sec-static-semantics-boundnames */
  default List<String> boundNames() {
    var names = new ArrayList<String>();
    collectNames(this, names);
    return names;
  }

  private static void collectNames(@Nullable Pattern pattern, List<String> names) {
    switch (pattern) {
      case Target(var span, Expression.Identifier identifier) -> names.add(identifier.name());
      case ArrayPattern array -> {
        array.elements().forEach(element -> collectNames(element.target(), names));
        collectNames(array.rest(), names);
      }
      case ObjectPattern object -> {
        object.properties().forEach(property -> collectNames(property.element().target(), names));
        collectNames(object.rest(), names);
      }
      case null, default -> {}
    }
  }
}
