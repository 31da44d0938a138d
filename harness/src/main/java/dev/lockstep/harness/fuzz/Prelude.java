package dev.lockstep.harness.fuzz;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.engine.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The helpers that cases call, from {@code prelude.js}. */
final class Prelude {
  static final String TEXT = read("prelude.js");
  static final Source INCLUDE = new Source("prelude.js", TEXT);

  private static final String DECLARATION = "function ";

  /** The variables, and then each function. */
  private static final List<String> PARTS = partsOf(TEXT);

  private static final List<String> PLAIN_HELPERS = partsOf(read("plain.js"));

  private static final Pattern AS_VALUE =
      Pattern.compile(
          PARTS.stream().skip(1).map(Prelude::nameOf).collect(joining("|", "\\b(", ")\\b(?!\\()")));

  private Prelude() {}

  /** The script after those helpers that it needs. */
  static String before(String script) {
    return join(PARTS, script);
  }

  /** The same with ever fewer plain helpers, which are far shorter but show less. */
  static Stream<String> plainlyBefore(String script) {
    return IntStream.iterate(PLAIN_HELPERS.size(), count -> count > 0, count -> count - 1)
        .mapToObj(count -> join(replacing(PLAIN_HELPERS.subList(0, count)), script));
  }

  private static String join(List<String> parts, String script) {
    List<String> unused = new ArrayList<>(parts.subList(1, parts.size()));
    List<String> users = new ArrayList<>(List.of(script));
    for (int i = 0; i < users.size(); i++) {
      String user = users.get(i);
      List<String> named = unused.stream().filter(helper -> mentions(user, helper)).toList();
      unused.removeAll(named);
      users.addAll(named);
    }
    return String.join("", parts.stream().filter(part -> !unused.contains(part)).toList()) + script;
  }

  /** How often the script names a helper without calling it. */
  static long usesAsValues(String script) {
    return AS_VALUE.matcher(script).results().count();
  }

  /** Without the note to the linter. */
  private static String read(String name) {
    return Resources.read(name).replaceFirst("//.*\n", "");
  }

  private static List<String> partsOf(String text) {
    return List.of(text.split("(?m)^(?=" + DECLARATION + ")", -1));
  }

  private static List<String> replacing(List<String> helpers) {
    List<String> parts = new ArrayList<>(PARTS);
    for (String helper : helpers) {
      parts.replaceAll(part -> part.startsWith(DECLARATION + nameOf(helper) + "(") ? helper : part);
    }
    return parts;
  }

  private static String nameOf(String helper) {
    return helper.substring(DECLARATION.length(), helper.indexOf('('));
  }

  private static boolean mentions(String text, String helper) {
    return Pattern.compile("\\b" + nameOf(helper) + "\\b").matcher(text).find();
  }
}
