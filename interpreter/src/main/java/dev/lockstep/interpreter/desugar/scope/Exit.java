package dev.lockstep.interpreter.desugar.scope;

import static dev.lockstep.interpreter.core.Terms.breakTo;
import static dev.lockstep.interpreter.core.Terms.label;

import dev.lockstep.interpreter.core.Term;
import org.jspecify.annotations.Nullable;

/** The label that a break, a continue or a return leaves. It is written only if one does. */
public final class Exit {
  public static final String BREAK = "break";
  public static final String CONTINUE = "continue";
  public static final String RETURN = "return";

  private final String name;
  private boolean taken;

  public Exit(String name) {
    this.name = name;
  }

  /** How a jump statement with a label finds its exit. */
  public static String labelled(String keyword, @Nullable String label) {
    return label == null ? keyword : keyword + " " + label;
  }

  public Term take(Term value) {
    taken = true;
    return breakTo(name, value);
  }

  public Term around(Term body) {
    return taken ? label(name, body) : body;
  }
}
