package dev.lockstep.interpreter.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.interpreter.Interpreter;
import dev.lockstep.interpreter.InvalidSource;
import dev.lockstep.interpreter.Script;
import dev.lockstep.interpreter.assembly.LargeStack;
import dev.lockstep.interpreter.core.CoreParser;

/** For Jazzer: any text is refused with its place, or desugars to a core term that parses. */
public final class JavaScriptTarget {
  private static final Interpreter INTERPRETER = Interpreter.builder().build();

  private JavaScriptTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, UTF_8));
  }

  /** Whether the text is a script or a module. */
  static boolean check(String text) {
    boolean isScript = desugars(INTERPRETER.script("fuzz", text));
    boolean isModule = desugars(INTERPRETER.module("fuzz", text));
    return isScript || isModule;
  }

  private static boolean desugars(Script script) {
    try {
      String core = script.core();
      LargeStack.host(() -> CoreParser.parseTerm(core));
      return true;
    } catch (InvalidSource refusal) {
      if (!refusal.getMessage().matches("(?s)fuzz:\\d+:\\d+: .+")) {
        throw new AssertionError("a refusal lacks its place or its reason", refusal);
      }
      return false;
    }
  }
}
