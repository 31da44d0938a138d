package dev.lockstep.interpreter.sandbox;

import dev.lockstep.interpreter.sandbox.Type.Case;
import dev.lockstep.interpreter.sandbox.Type.Kind;
import dev.lockstep.interpreter.value.NumberText;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The types of values, for one forbidden name and the routes around it. */
final class Types {
  private static final Set<String> KEYWORDS = Set.of("undefined", "null", "true", "false");
  private static final Case OTHER_STRING = new Case(Kind.OTHER_STRING, "");

  private final Set<String> watched;
  private final Type any;

  Types(Set<String> watched) {
    this.watched = watched;
    var cases = new HashSet<>(List.of(new Case(Kind.OBJECT, ""), OTHER_STRING));
    for (String name : watched) {
      cases.add(new Case(Kind.STRING, name));
      if (isNumeral(name) || KEYWORDS.contains(name)) {
        cases.add(new Case(isNumeral(name) ? Kind.NUMERIC : Kind.KEYWORD, name));
      }
    }
    any = new Type(cases);
  }

  /** Whether some number or BigInt converts to it. */
  static boolean isNumeral(String name) {
    return NumberText.format(NumberText.parse(name)).equals(name) || name.matches("-?[1-9][0-9]*");
  }

  Type any() {
    return any;
  }

  Type primitive() {
    return any.only(each -> each.kind() != Kind.OBJECT);
  }

  Type numeric() {
    return any.only(each -> each.kind() == Kind.NUMERIC);
  }

  Type keyword() {
    return any.only(each -> each.kind() == Kind.KEYWORD);
  }

  Type of(Value literal) {
    if (literal instanceof Str string) {
      String text = string.text();
      return new Type(Set.of(watched.contains(text) ? new Case(Kind.LITERAL, text) : OTHER_STRING));
    }
    return any.only(
        each ->
            !each.isString()
                && each.kind() != Kind.OBJECT
                && each.key().equals(literal.toString()));
  }

  /** The type of the key that a value converts to. */
  Type keyOf(Type value) {
    Type strings =
        any.only(
            each ->
                each.isString() && value.may(from -> !from.isString() && from.spells(each.key())));
    return value.only(Case::isString).or(strings).or(new Type(Set.of(OTHER_STRING)));
  }
}
