package dev.lockstep.interpreter.fuzz;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Holds the parsers to what Jazzer's targets check, on seeded runs of their tokens. */
class ParserPropertiesTest {
  @Property(seed = "1", tries = 1500)
  void javaScriptIsRefusedOrDesugared(@ForAll("javaScript") String text) {
    countAccepted(JavaScriptTarget.check(text));
  }

  @Property(seed = "1", tries = 1500)
  void aPatternIsRefusedOrSearches(@ForAll("patterns") String text) {
    countAccepted(RegExpTarget.check(text));
  }

  @Property(seed = "1", tries = 1500)
  void coreIsRefusedOrPrintsAndParsesBack(@ForAll("core") String text) {
    countAccepted(CoreTarget.check(text));
  }

  @Provide
  Arbitrary<String> javaScript() {
    return nested(
        """
        a b 1 1n 08 'x' /x/u `t` this super new.target import.meta #p \\u0061 \ud800 ; , . ?. ... =
        += ??= => ? : + ** ++ ! async await yield let var const using function function* class
        extends static get new delete in of if else for while do break return export import""",
        " ",
        "(%s)",
        "[%s]",
        "{%s}",
        "`${%s}`",
        "(a) => {%s}",
        "class A {%s}",
        "for (%s);");
  }

  @Provide
  Arbitrary<String> patterns() {
    return nested(
        """
        a K . ^ $ | * +? {2} {1,} {2,1} {99999999999} - -- && \\ \\b \\d \\W \\1 \\k<n> \\cA \\0
        \\u{1F600} \\ud83d \ud83d \ude00 \\p{Lu} \\P{Nope} \\q{ab|} ( ]""",
        "", "(%s)", "(?<n>%s)", "(?i:%s)", "(?=%s)", "(?<!%s)", "[%s]", "[^%s]");
  }

  @Provide
  Arbitrary<String> core() {
    return nested(
        """
        x y 1 -0 1e400 2n 1x NaN undefined @@iterator "a" "\\ud800" "\\q" 3:4 () ((x)) else ) ;""",
        " ",
        "(%s)",
        "(do %s)",
        "(if x %s)",
        "(let ((x 1)) %s)",
        "(lambda (x) %s)",
        "(cond (%s))",
        "(and %s)",
        "(at %s)",
        "(label %s)",
        "(ToNumber %s)",
        "(%%add %s)",
        "(define (F) %s)");
  }

  /** Short runs of the tokens, and of such runs inside the brackets. */
  private static Arbitrary<String> nested(String tokens, String gap, String... brackets) {
    Arbitrary<String> token = Arbitraries.of(tokens.split("\\s"));
    return Arbitraries.recursive(
        () -> token,
        inner ->
            Arbitraries.oneOf(
                    token,
                    inner.flatMap(text -> Arbitraries.of(brackets).map(b -> b.formatted(text))))
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(items -> String.join(gap, items)),
        1,
        3);
  }

  /** A generator whose texts were all refused would test nothing past the first token. */
  private static void countAccepted(boolean accepted) {
    Statistics.collect(accepted);
    Statistics.coverage(texts -> texts.check(true).count(count -> count >= 30));
  }
}
