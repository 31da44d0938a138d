package dev.lockstep.harness.fuzz;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The helpers that cases call, from {@code prelude.js}. */
final class Prelude {
  static final String TEXT = Resources.read("prelude.js").replaceFirst("//.*\n", "");

  private static final String DECLARATION = "function ";

  /** The variables, and then each function. */
  private static final List<String> PARTS = List.of(TEXT.split("(?m)^(?=" + DECLARATION + ")", -1));

  private static final Pattern AS_VALUE =
      Pattern.compile(
          PARTS.stream().skip(1).map(Prelude::nameOf).collect(joining("|", "\\b(", ")\\b(?!\\()")));

  private Prelude() {}

  /** The script after those helpers that it needs. */
  static String before(String script) {
    List<String> unused = new ArrayList<>(PARTS.subList(1, PARTS.size()));
    List<String> users = new ArrayList<>(List.of(script));
    for (int i = 0; i < users.size(); i++) {
      String user = users.get(i);
      List<String> named = unused.stream().filter(helper -> mentions(user, helper)).toList();
      unused.removeAll(named);
      users.addAll(named);
    }
    return String.join("", PARTS.stream().filter(part -> !unused.contains(part)).toList()) + script;
  }

  /** How often the script names a helper without calling it. */
  static long usesAsValues(String script) {
    return AS_VALUE.matcher(script).results().count();
  }

  private static String nameOf(String helper) {
    return helper.substring(DECLARATION.length(), helper.indexOf('('));
  }

  private static boolean mentions(String text, String helper) {
    return Pattern.compile("\\b" + nameOf(helper) + "\\b").matcher(text).find();
  }
}
