package dev.lockstep.interpreter.syntax;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that one block or body declares, for the early errors about redeclaration. */
final class Scope {
  enum Kind {
    SCRIPT,
    MODULE,
    FUNCTION,
    BLOCK,
    SWITCH
  }

  private final Kind kind;
  private final @Nullable Scope outer;
  private final Set<String> lexicalNames = new HashSet<>();

  /** Parameters, and the variables that are declared here or hoisted through here. */
  private final Set<String> varNames = new HashSet<>();

  private final Set<String> repeatableFunctions = new HashSet<>();

  Scope(Kind kind, @Nullable Scope outer) {
    this.kind = kind;
    this.outer = outer;
  }

  Scope outer() {
    return Objects.requireNonNull(outer);
  }

  boolean allowsUsing() {
    return kind != Kind.SCRIPT && kind != Kind.SWITCH;
  }

  boolean declares(String name) {
    return lexicalNames.contains(name) || varNames.contains(name);
  }

  /** A {@code var} may repeat a parameter, and a lexical declaration may not. */
  void declareParameter(String name) {
    varNames.add(name);
  }

  void declareVar(String name, int offset) {
    for (var scope = this; scope != null; scope = scope.outer) {
      if (scope.lexicalNames.contains(name)) {
        throw redeclared(name, offset);
      }
      scope.varNames.add(name);
    }
  }

  void declareLexical(String name, int offset) {
    if (varNames.contains(name) || !lexicalNames.add(name)) {
      throw redeclared(name, offset);
    }
  }

  /** sec-block-static-semantics-early-errors: plain functions may repeat in a sloppy block. */
  void declareFunction(String name, boolean plainAndSloppy, int offset) {
    if (kind == Kind.SCRIPT || kind == Kind.FUNCTION) {
      declareVar(name, offset);
    } else if (!plainAndSloppy || repeatableFunctions.add(name)) {
      declareLexical(name, offset);
    }
  }

  private static EarlyError redeclared(String name, int offset) {
    return new EarlyError("'" + name + "' is already declared in this scope", offset);
  }
}
