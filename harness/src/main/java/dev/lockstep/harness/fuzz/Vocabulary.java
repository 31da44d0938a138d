package dev.lockstep.harness.fuzz;

import dev.lockstep.harness.engine.Execution;
import dev.lockstep.harness.engine.LaunchException;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Termination;
import dev.lockstep.harness.run.Poll;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The syntax and the built-in functions that all the chosen engines have. */
record Vocabulary(Grammar language, List<BuiltIn> builtIns) {
  /** A function, with the ways of calling it. */
  record BuiltIn(String name, List<Grammar.Alternative> calls) {}

  /** Asks the engines, so that no table of versions can go stale. */
  static Vocabulary survey(Function<Program, List<Execution>> everywhere, boolean es5) {
    Grammar language = Grammar.read("language.txt");
    List<Grammar.Alternative> modern = es5 ? List.of() : language.modernAlternatives();
    String samples =
        modern.stream()
            .map(each -> sample(language, each).replace("\\", "\\\\").replace("\"", "\\\""))
            .map(text -> '"' + text + '"')
            .collect(Collectors.joining(",\n"));
    var program =
        Program.script(
            "survey.js", Resources.read("survey.js") + "survey(this, [" + samples + "]);");
    List<Execution> answers = everywhere.apply(program);
    for (Execution answer : answers) {
      if (!(answer.termination() instanceof Termination.Completed)) {
        throw new LaunchException(
            "An engine cannot list its built-ins. " + Poll.ending(answer.termination()) + ".");
      }
    }
    Set<String> shared = new TreeSet<>(answers.getFirst().output().lines().toList());
    answers.forEach(answer -> shared.retainAll(answer.output().lines().toList()));
    Grammar usable =
        language.keeping(
            each -> !each.modern() || shared.contains(Integer.toString(modern.indexOf(each))));
    Pattern edition = Pattern.compile(es5 ? Resources.read("es5.txt") : ".*", Pattern.COMMENTS);
    return new Vocabulary(
        usable, callable(shared.stream().filter(edition.asMatchPredicate()).toList()));
  }

  /** The alternative where it may stand: a statement as it is, and all else as an operand. */
  private static String sample(Grammar language, Grammar.Alternative alternative) {
    String text = language.simplest(alternative.text());
    return language.rules().getOrDefault("statement", List.of()).contains(alternative)
        ? text
        : "(" + text + ")";
  }

  private static List<BuiltIn> callable(List<String> names) {
    Grammar calls = Grammar.read("calls.txt");
    List<BuiltIn> builtIns = new ArrayList<>();
    for (String name : names) {
      calls.rules().entrySet().stream()
          .filter(rule -> name.matches(rule.getKey()))
          .findFirst()
          .filter(rule -> !rule.getValue().isEmpty())
          .ifPresent(rule -> builtIns.add(new BuiltIn(name, rule.getValue())));
    }
    return builtIns;
  }
}
