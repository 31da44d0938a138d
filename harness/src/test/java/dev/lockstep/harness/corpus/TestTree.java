package dev.lockstep.harness.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder in which a test lays out a corpus. */
public record TestTree(Path root) {
  /** The least that counts as a checkout of test262. */
  public static TestTree test262(Path root) {
    TestTree tree = new TestTree(root);
    for (String helper : List.of("assert.js", "sta.js", "doneprintHandle.js")) {
      tree.write("harness/" + helper, "// " + helper);
    }
    tree.write("test/README.md", "");
    return tree;
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    try {
      Path file = root.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Scenario> scenarios(TestFile file) {
    return switch (file.read()) {
      case Contents.Scenarios(var scenarios) -> scenarios;
      case Contents.Unusable(var cause) -> throw new AssertionError(file + ": " + cause);
    };
  }

  static List<Scenario> scenarios(Path file) {
    return scenarios(select(file));
  }

  static String whyUnusable(Path file) {
    Contents contents = select(file).read();
    assertThat(contents).isInstanceOf(Contents.Unusable.class);
    return ((Contents.Unusable) contents).cause();
  }

  static TestFile select(Path file) {
    Corpora corpora = Corpora.fromEnvironment(line -> {});
    return corpora.select(List.of(file.toString())).files().getFirst();
  }
}
