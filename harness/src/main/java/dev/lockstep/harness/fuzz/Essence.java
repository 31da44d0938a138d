package dev.lockstep.harness.fuzz;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names, keywords and operators that a shrunken case cannot do without. */
record Essence(Set<String> tokens) {
  private static final Pattern STRING = Pattern.compile("\"([^\"\\\\]|\\\\.)*+\"");
  private static final Pattern TOKEN = Pattern.compile("[A-Za-z]\\w+|\\.{3}|[-+*/%&|^<>=!?`\\[]+");

  /** What tells apart functions that engines write once, such as getInt8 and getUint16. */
  private static final Pattern VARIANT =
      Pattern.compile("(Big)?(Int|Uint|Float)\\d+(Clamped)?|(?<=et)UTC");

  private static final Set<String> SCAFFOLDING =
      Set.of("check", "function", "return", "var", "keep", "log", "call", "prototype");

  static Essence of(String script) {
    String code = VARIANT.matcher(STRING.matcher(script).replaceAll("")).replaceAll("Typed");
    return new Essence(
        TOKEN
            .matcher(code)
            .results()
            .map(MatchResult::group)
            .filter(token -> !SCAFFOLDING.contains(token))
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** Whether the other case needs all that this one does, and so is likely to show its fault. */
  boolean accountsFor(Essence other) {
    return tokens.isEmpty() ? other.tokens.isEmpty() : other.tokens.containsAll(tokens);
  }
}
