package dev.lockstep.harness.diff;

import static dev.lockstep.harness.result.DivergenceClass.ENGINE_QUIRK;
import static dev.lockstep.harness.result.DivergenceClass.HARNESS_ERROR;
import static dev.lockstep.harness.result.DivergenceClass.SPEC_BUG;

import dev.lockstep.harness.corpus.TestTree;
import dev.lockstep.harness.result.DivergenceClass;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes faults, and one test for each. A fault is set off by one number, which only its own test
 * uses, so that all of them can live in the same workers.
 */
final class FaultGarden {
  /** Each gives back the number that it is called with. */
  private static final List<String> BUILT_INS =
      List.of(
          "Math.abs",
          "Math.floor",
          "Math.max",
          "parseInt",
          "parseFloat",
          "JSON.stringify",
          "encodeURIComponent",
          "unescape");

  private static final Map<String, String> OPERATORS =
      Map.of(
          "Subtract",
          "- 0",
          "Multiply",
          "* 1",
          "Divide",
          "/ 1",
          "BitwiseOr",
          "| 0",
          "LeftShift",
          "<< 0");

  private static final String OFF_BY_ONE = "return n + 1";
  private static final List<String> SLIPS = List.of(OFF_BY_ONE, "return", "throw new TypeError()");

  private static final String WRAPPER =
      "%1$s = (function (f) { return function (n) { if (n === %2$d) %3$s; return f.apply(this, arguments); }; })(%1$s);\n";

  private enum Style {
    PLAIN,
    WITH_OUTPUT,
    TEST262
  }

  /** The class that each test's divergence must get, by the test's file name. */
  final Map<String, DivergenceClass> planted = new LinkedHashMap<>();

  final Path enginePrelude;
  final List<Path> referenceModels;

  private final TestTree tree;
  private final TestTree suite;
  private final StringBuilder inEngine = new StringBuilder();
  private final StringBuilder inReference = new StringBuilder();
  private final StringBuilder inPrelude = new StringBuilder();
  private int number = 7000;

  FaultGarden(Path folder) {
    tree = new TestTree(folder);
    suite = TestTree.test262(folder.resolve("suite"));
    BUILT_INS.forEach(this::plantInBuiltIn);
    BUILT_INS.forEach(this::plantInHarness);
    OPERATORS.forEach(this::plantInOperator);
    plantInFeatures();
    enginePrelude = tree.write("prelude.js", inEngine.toString());
    referenceModels =
        List.of(
            tree.write("wrong.js", inReference.toString()),
            tree.write("wrong.core", inPrelude.toString()));
  }

  private void plantInBuiltIn(String builtIn) {
    for (Style style : Style.values()) {
      for (String slip : SLIPS) {
        String fault = WRAPPER.formatted(builtIn, ++number, slip);
        inEngine.append(fault);
        test(ENGINE_QUIRK, "engine", style, builtIn + "(" + number + ")", number);
        if (slip.equals(OFF_BY_ONE)) {
          tree.write(
              "models/m" + number + ".yaml",
              "title: T\nclause: c\ntouches: " + builtIn + "\npatch: |\n  " + fault);
        }
        inReference.append(WRAPPER.formatted(builtIn, ++number, slip));
        test(SPEC_BUG, "reference", style, builtIn + "(" + number + ")", number);
      }
    }
  }

  /** The operation gives a wrong value for one operand, and is stuck on the next. */
  private void plantInOperator(String operation, String identity) {
    inPrelude.append(
        "(define (%s x y) c (cond ((%%same x %d) 0) ((%%same x %d) (%%not x)) (else (Replaced x y))))\n"
            .formatted(operation, number + 1, number + 2));
    for (Style style : List.of(Style.PLAIN, Style.TEST262)) {
      test(SPEC_BUG, "operator", style, ++number + " " + identity, number);
    }
  }

  private void plantInFeatures() {
    for (String name : List.of("escape", "decodeURI", "isFinite", "Math.ceil")) {
      inEngine.append("delete ").append(name).append(";\n");
      test(
          ENGINE_QUIRK,
          "lacking",
          Style.WITH_OUTPUT,
          "(" + name + "(1), " + ++number + ")",
          number);
      inEngine.append("Math.extra").append(++number).append(" = 1;\n");
      test(ENGINE_QUIRK, "extra", Style.PLAIN, "Math.extra" + number, number);
    }
  }

  private void plantInHarness(String builtIn) {
    for (String mishap : List.of("flaky", "spoiled", "lost")) {
      test(HARNESS_ERROR, mishap, Style.WITH_OUTPUT, builtIn + "(" + ++number + ")", number);
    }
    for (Style style : List.of(Style.WITH_OUTPUT, Style.TEST262)) {
      test(HARNESS_ERROR, "stale", style, builtIn + "(" + ++number + ")", 0);
    }
    for (String header : List.of("includes: [gone.js]", "flags: [noStrict", "includes: 3")) {
      String name = "malformed-" + ++number + ".js";
      planted.put(name, HARNESS_ERROR);
      suite.write("test/" + name, "/*---\n" + header + "\n---*/\n" + builtIn + "(1);");
    }
  }

  private void test(DivergenceClass cause, String place, Style style, String call, int expected) {
    String name = place + "-" + number;
    planted.put(name + ".js", cause);
    if (style == Style.TEST262) {
      suite.write(
          "test/" + name + ".js",
          "/*---\nflags: [noStrict]\n---*/\nif (String(%s) !== '%d') throw new Error();"
              .formatted(call, expected));
      return;
    }
    tree.write("plain/" + name + ".js", "print(" + call + ");");
    if (style == Style.WITH_OUTPUT) {
      tree.write("plain/" + name + ".out", expected + "\n");
    }
  }
}
