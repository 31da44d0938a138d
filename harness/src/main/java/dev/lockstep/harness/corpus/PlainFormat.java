package dev.lockstep.harness.corpus;

import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.result.TestInfo;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads plain programs, each with the output expected of it in a sibling {@code NAME.out}. */
record PlainFormat(Path root) implements Format {
  @Override
  public boolean isTest(String fileName) {
    return hasExtension(fileName, ".js") || hasExtension(fileName, ".mjs");
  }

  @Override
  public List<Scenario> read(String test, Path file) throws UnusableFileException {
    String text = withoutShebang(SourceFiles.saved(file));
    Program program =
        (hasExtension(test, ".mjs") ? Program.module(test, text) : Program.script(test, text))
            .at(file, root)
            .with(Program.Option.DETERMINISTIC);
    String expected = expectedOutput(file);
    Expectation expectation =
        expected == null ? new Expectation.None() : new Expectation.Output(expected);
    return List.of(
        new Scenario(
            Scenario.DEFAULT, program, info(text, expected), Scenario.Needs.NOTHING, expectation));
  }

  private static boolean hasExtension(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** The line speaks to the operating system, and would stop an older engine at its first byte. */
  private static String withoutShebang(String text) {
    return text.startsWith("#!") ? "//" + text.substring(2) : text;
  }

  private static @Nullable String expectedOutput(Path program) throws UnusableFileException {
    String name = program.getFileName().toString();
    for (String extension : List.of(".out", ".OUT", ".Out")) {
      Path file = program.resolveSibling(name.substring(0, name.lastIndexOf('.')) + extension);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        return SourceFiles.saved(file)
            .lines()
            .map(line -> line + "\n")
            .collect(Collectors.joining());
      }
    }
    return null;
  }

  private static TestInfo info(String text, @Nullable String expected) {
    String digest = SourceFiles.digest(expected == null ? text : text + '\0' + expected);
    try {
      FrontMatter header = FrontMatter.of(text);
      return new TestInfo(
          header.text("title"), header.text("clause"), header.list("features"), digest, expected);
    } catch (UnusableFileException notAHeader) {
      // A user's comment may well start with dashes, and a header never changes how a program runs.
      return new TestInfo(null, null, List.of(), digest, expected);
    }
  }
}
