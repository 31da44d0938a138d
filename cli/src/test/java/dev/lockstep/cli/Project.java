package dev.lockstep.cli;

import dev.lockstep.harness.result.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A user's folder with seven tests in two scenarios each, and an engine that they can break. */
record Project(Path root) {
  static final int FILES = 7;

  static Project in(Path root) throws IOException {
    var project = new Project(root);
    project.write(
        "suite/harness/assert.js", "function check(ok) { if (!ok) throw new Error('no'); }");
    project.write("suite/harness/sta.js", "");
    project.write("lockstep.yaml", "engines: {mine: {type: rhino, prelude: prelude.js}}");
    project.write("prelude.js", "");
    project.test("abs.js", "es5id: 15.8", "Math.abs(-1) === 1");
    project.test("bigint.js", "features: [BigInt]", "true");
    project.test("false.js", "es5id: 8.3", "false");
    for (int i = 0; i < FILES - 3; i++) {
      project.test("more/" + i + ".js", "features: [Symbol]", "true");
    }
    return project;
  }

  void test(String name, String frontMatter, String condition) throws IOException {
    write("suite/test/" + name, "/*---\n" + frontMatter + "\n---*/\ncheck(" + condition + ");");
  }

  void breakAbs() throws IOException {
    write("prelude.js", "Math.abs = function (x) { return x; };");
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text);
  }

  Path path(String name) {
    return root.resolve(name);
  }

  Path results(String out) {
    return path(out).resolve("results.jsonl");
  }

  Invocation run(String out, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "run",
            path("suite/test"),
            "--engine",
            "mine",
            "--jobs",
            1,
            "--config",
            path("lockstep.yaml"),
            "--out",
            path(out));
    // On a busy machine a test can pass the default limit, and then two runs differ.
    Stream<String> patience =
        List.of(more).contains("--timeout") ? Stream.empty() : Stream.of("--timeout=120");
    return Invocation.of(
        Stream.of(usual, patience, Stream.of(more)).flatMap(words -> words).toArray());
  }

  /** A copy of a run, with one text in its {@code run.json} replaced. */
  Path alteredCopy(String out, String copy, String text, String replacement) throws IOException {
    write(copy + "/run.json", Files.readString(path(out + "/run.json")).replace(text, replacement));
    Files.copy(results(out), results(copy));
    return path(copy);
  }

  List<String> testsIn(String out) throws IOException {
    Set<String> tests = new LinkedHashSet<>();
    new RunFolder(path(out)).forEachResult(result -> tests.add(result.test()));
    return List.copyOf(tests);
  }
}
