package dev.lockstep.harness.fuzz;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rules that expand to text. {@code language.txt} describes the form of their files. */
record Grammar(Map<String, List<Alternative>> rules) {
  /**
   * One way to expand a rule.
   *
   * @param modern whether it came after ES5
   */
  record Alternative(String text, boolean modern) {}

  private static final Pattern SLOT = Pattern.compile("<([a-z-]{2,})>");

  private static final int MAX_DEPTH = 9;

  static Grammar read(String... resources) {
    Map<String, List<Alternative>> rules = new LinkedHashMap<>();
    List<Alternative> current = new ArrayList<>();
    for (String line : Stream.of(resources).map(Resources::read).flatMap(String::lines).toList()) {
      if (line.startsWith(" ")) {
        // The operator + is followed by two spaces, and the mark by one.
        boolean modern = line.matches(" +\\+ \\S.*");
        for (String text : line.strip().substring(modern ? 2 : 0).split(" {2,}", -1)) {
          current.add(new Alternative(text, modern));
        }
      } else if (line.endsWith(":") && !line.startsWith("#")) {
        current = new ArrayList<>();
        rules.put(line.substring(0, line.length() - 1), current);
      }
    }
    return new Grammar(rules);
  }

  List<Alternative> modernAlternatives() {
    return rules.values().stream().flatMap(List::stream).filter(Alternative::modern).toList();
  }

  boolean has(String rule, Alternative alternative) {
    return alternativesOf(rule).contains(alternative);
  }

  Grammar keeping(Predicate<Alternative> wanted) {
    Map<String, List<Alternative>> kept = new LinkedHashMap<>();
    rules.forEach((name, all) -> kept.put(name, all.stream().filter(wanted).toList()));
    return new Grammar(kept);
  }

  /** One of the rule's alternatives, with its slots still open. */
  String choose(String rule, Random random) {
    List<Alternative> all = alternativesOf(rule);
    return all.get(random.nextInt(all.size())).text();
  }

  String expand(String template, Random random) {
    return expand(template, random, 0);
  }

  private String expand(String template, Random random, int depth) {
    return depth >= MAX_DEPTH
        ? simplest(template)
        : fill(template, rule -> expand(choose(rule, random), random, depth + 1));
  }

  String simplest(String template) {
    return fill(template, rule -> simplest(alternativesOf(rule).getFirst().text()));
  }

  /** The template with other text in each slot, which is made from the name of the slot's rule. */
  static String fill(String template, UnaryOperator<String> filling) {
    if (template.indexOf('<') < 0) {
      return template;
    }
    var text = new StringBuilder();
    Matcher slot = SLOT.matcher(template);
    int end = 0;
    while (slot.find()) {
      text.append(template, end, slot.start()).append(filling.apply(slot.group(1)));
      end = slot.end();
    }
    return text.append(template, end, template.length()).toString();
  }

  private List<Alternative> alternativesOf(String rule) {
    return Objects.requireNonNull(rules.get(rule), rule);
  }
}
