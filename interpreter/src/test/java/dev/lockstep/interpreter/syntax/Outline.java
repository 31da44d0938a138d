package dev.lockstep.interpreter.syntax;

import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import dev.lockstep.interpreter.syntax.tree.PropertyName;
import dev.lockstep.interpreter.syntax.tree.Span;
import dev.lockstep.interpreter.syntax.tree.Statement;
import dev.lockstep.interpreter.value.Num;
import java.util.ArrayList;
import java.util.List;

/** Writes a tree as nested lists, without its spans and without what is absent or false. */
final class Outline {
  private Outline() {}

  static String of(Object part) {
    return switch (part) {
      case Expression.Identifier identifier -> identifier.name();
      case Expression.StringLiteral string -> "'" + string.value() + "'";
      case Expression.NumberLiteral number -> Num.of(number.value()).toString();
      case Statement.ExpressionStatement statement -> of(statement.expression());
      case Expression.FunctionExpression function -> of(function.function());
      case Pattern.Target target -> of(target.expression());
      case Pattern.Element element when element.initializer() == null -> of(element.target());
      case PropertyName.Literal name -> of(name.literal());
      case List<?> list -> "[" + String.join(" ", list.stream().map(Outline::of).toList()) + "]";
      case Record node -> "(" + String.join(" ", words(node)) + ")";
      default -> part.toString();
    };
  }

  private static List<String> words(Record node) {
    var words = new ArrayList<>(List.of(node.getClass().getSimpleName()));
    for (var component : node.getClass().getRecordComponents()) {
      try {
        switch (component.getAccessor().invoke(node)) {
          case null -> {}
          case Span span -> {}
          case Boolean flag -> words.addAll(flag ? List.of(component.getName()) : List.of());
          case Object value -> words.add(of(value));
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return words;
  }
}
