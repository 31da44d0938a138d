package dev.lockstep.interpreter.desugar.scope;

/** A JavaScript binding that is a variable of the core. */
public final class Local {
  public enum Kind {
    MUTABLE,
    CONSTANT,
    /** The own name of a function expression, which sloppy code assigns to in vain. */
    FUNCTION_NAME
  }

  private final String variable;
  private final Kind kind;
  private boolean initialized;
  private boolean used;

  Local(String variable, Kind kind) {
    this.variable = variable;
    this.kind = kind;
  }

  /** Its name in the core, which no other binding in scope has. */
  public String variable() {
    return variable;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether all code that is desugared from now on runs after the binding's dead zone. */
  public boolean isInitialized() {
    return initialized;
  }

  public void markInitialized() {
    initialized = true;
  }

  public boolean isUsed() {
    return used;
  }

  public void markUsed() {
    used = true;
  }
}
