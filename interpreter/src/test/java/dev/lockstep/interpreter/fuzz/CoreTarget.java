package dev.lockstep.interpreter.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.interpreter.core.CoreParser;
import dev.lockstep.interpreter.core.CorePrinter;
import dev.lockstep.interpreter.core.CoreSyntaxError;

/** For Jazzer: any text is refused, or is a term that prints and parses back. */
public final class CoreTarget {
  private CoreTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, UTF_8));
  }

  /** Whether the text is a term or a list of definitions. */
  static boolean check(String text) {
    String printed;
    try {
      printed = CorePrinter.print(CoreParser.parseTerm(text));
    } catch (CoreSyntaxError noTerm) {
      return areDefinitions(text);
    }
    String again = CorePrinter.print(CoreParser.parseTerm(printed));
    if (!again.equals(printed)) {
      throw new AssertionError(printed + " parses back as " + again);
    }
    return true;
  }

  private static boolean areDefinitions(String text) {
    try {
      CoreParser.parseDefinitions(text);
      return true;
    } catch (CoreSyntaxError refusal) {
      return false;
    }
  }
}
