package dev.lockstep.interpreter.syntax.tree;

/** sec-unary-operators */
public enum UnaryOperator {
  DELETE("delete"),
  VOID("void"),
  TYPEOF("typeof"),
  PLUS("+"),
  MINUS("-"),
  BITWISE_NOT("~"),
  NOT("!");
  private final String spelling;

  UnaryOperator(String spelling) {
    this.spelling = spelling;
  }

  public String spelling() {
    return spelling;
  }
}
