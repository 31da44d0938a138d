package dev.lockstep.harness.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The helpers that cases call, from {@code prelude.js}. */
final class Prelude {
  static final String TEXT = Resources.read("prelude.js").replaceFirst("//.*\n", "");

  private static final String DECLARATION = "function ";

  /** The variables, and then each function. */
  private static final List<String> PARTS = List.of(TEXT.split("(?m)^(?=" + DECLARATION + ")", -1));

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

  private static boolean mentions(String text, String helper) {
    String name = helper.substring(DECLARATION.length(), helper.indexOf('('));
    return Pattern.compile("\\b" + name + "\\b").matcher(text).find();
  }
}
