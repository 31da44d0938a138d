package dev.lockstep.harness.fuzz;

import dev.lockstep.interpreter.runtime.ChoicePoint;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One line of a generated program, which prints one line.
 *
 * @param subject the built-in or the construct that it tries
 * @param body that of a function
 */
record Case(String subject, String body) {
  /**
   * Cases round what an engine may approximate, sort by pure and consistent comparators, and seldom
   * read the bytes of a NaN.
   */
  static final Set<String> HARMLESS_CHOICES =
      Set.of(
          ChoicePoint.MATH_PRECISION.id(),
          ChoicePoint.SORT_ORDER.id(),
          ChoicePoint.NAN_ENCODING.id());

  private static final Pattern SORTS = Pattern.compile("\\.(sort|toSorted)\\b");
  private static final String OPEN = "check(function () { ";
  private static final String CLOSE = " }); // ";

  /** Another literal may spoil a comparator, or put a spy among the elements. */
  boolean isSafeToMutate() {
    return !SORTS.matcher(body).find();
  }

  String line() {
    return OPEN + body + CLOSE + subject + "\n";
  }

  static String lines(List<Case> cases) {
    return cases.stream().map(Case::line).collect(Collectors.joining());
  }

  static String program(List<Case> cases) {
    return Prelude.TEXT + lines(cases);
  }

  /** The cases of a program. A mutant of a corpus's test has none. */
  static List<Case> in(String program) {
    return program
        .lines()
        .filter(line -> line.startsWith(OPEN) && program.startsWith(Prelude.TEXT))
        .map(
            line ->
                new Case(
                    line.substring(line.lastIndexOf(CLOSE) + CLOSE.length()),
                    line.substring(OPEN.length(), line.lastIndexOf(CLOSE))))
        .toList();
  }
}
