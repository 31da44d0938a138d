package dev.lockstep.interpreter.desugar.scope;

/** Makes names that no identifier, and no other such name in one program, can have. */
public final class FreshNames {
  private int count;

  public FreshNames(int alreadyUsed) {
    count = alreadyUsed;
  }

  public String temporary(String role) {
    return "%" + role + ++count;
  }

  String variant(String identifier) {
    return identifier + "~" + ++count;
  }

  int count() {
    return count;
  }
}
