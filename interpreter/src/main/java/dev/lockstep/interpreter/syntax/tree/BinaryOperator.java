package dev.lockstep.interpreter.syntax.tree;

/** The operators that always evaluate both operands. */
public enum BinaryOperator {
  EXPONENTIATE("**"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  ADD("+"),
  SUBTRACT("-"),
  LEFT_SHIFT("<<"),
  SIGNED_RIGHT_SHIFT(">>"),
  UNSIGNED_RIGHT_SHIFT(">>>"),
  LESS("<"),
  GREATER(">"),
  LESS_OR_EQUAL("<="),
  GREATER_OR_EQUAL(">="),
  INSTANCEOF("instanceof"),
  IN("in"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  STRICT_EQUAL("==="),
  STRICT_NOT_EQUAL("!=="),
  BITWISE_AND("&"),
  BITWISE_XOR("^"),
  BITWISE_OR("|");
  private final String spelling;

  BinaryOperator(String spelling) {
    this.spelling = spelling;
  }

  public String spelling() {
    return spelling;
  }
}
