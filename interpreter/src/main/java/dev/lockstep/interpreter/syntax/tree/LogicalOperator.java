package dev.lockstep.interpreter.syntax.tree;

/** sec-binary-logical-operators */
public enum LogicalOperator {
  AND("&&"),
  OR("||"),
  COALESCE("??");
  private final String spelling;

  LogicalOperator(String spelling) {
    this.spelling = spelling;
  }

  public String spelling() {
    return spelling;
  }
}
