package dev.lockstep.harness.fuzz;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One line of a generated program, which prints one line.
 *
 * @param subject the built-in or the construct that it tries
 * @param body that of a function
 */
record Case(String subject, String body) {
  private static final String PRELUDE = Resources.read("prelude.js").replaceFirst("//.*\n", "");
  private static final String OPEN = "check(function () { ";
  private static final String CLOSE = " }); // ";

  static String program(List<Case> cases) {
    return cases.stream()
        .map(each -> OPEN + each.body + CLOSE + each.subject + "\n")
        .collect(Collectors.joining("", PRELUDE, ""));
  }

  /** The cases of a program. A mutant of a corpus's test has none. */
  static List<Case> in(String program) {
    return program
        .lines()
        .filter(line -> program.startsWith(PRELUDE) && line.startsWith(OPEN))
        .map(
            line ->
                new Case(
                    line.substring(line.lastIndexOf(CLOSE) + CLOSE.length()),
                    line.substring(OPEN.length(), line.lastIndexOf(CLOSE))))
        .toList();
  }
}
