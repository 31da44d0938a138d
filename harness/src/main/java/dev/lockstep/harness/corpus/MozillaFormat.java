package dev.lockstep.harness.corpus;

import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import dev.lockstep.harness.result.TestInfo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads Mozilla's suite, where a test runs after each {@code shell.js} above it. */
final class MozillaFormat implements Format {
  private static final String SHELL = "shell.js";
  private static final String DRIVER_END = "js-test-driver-end.js";
  private static final Set<String> HELPERS =
      Set.of(SHELL, DRIVER_END, "browser.js", "template.js", "jsref.js");
  private static final Pattern TITLE =
      Pattern.compile("\\b(?:TITLE|summary)\\s*=\\s*([\"'])(.+?)\\1");

  private final Path root;
  private final Map<Path, Source> helpers = new ConcurrentHashMap<>();

  MozillaFormat(Path root) {
    this.root = root;
  }

  @Override
  public Path root() {
    return root;
  }

  @Override
  public boolean isTest(String fileName) {
    return fileName.endsWith(".js") && !HELPERS.contains(fileName);
  }

  @Override
  public List<Scenario> read(String test, Path file) throws UnusableFileException {
    String text = SourceFiles.verbatim(file);
    List<Source> includes = new ArrayList<>();
    for (Path shell : shellsAbove(file)) {
      includes.add(helper(shell));
    }
    // On the real clock, two tests of Date fail whenever the United States is on summer time.
    Program program =
        Program.script(test, text)
            .withIncludes(includes)
            .withTrailers(List.of(helper(root.resolve(DRIVER_END))))
            .at(file, root)
            .with(Program.Option.DETERMINISTIC);
    Matcher title = TITLE.matcher(text);
    TestInfo info =
        new TestInfo(
            title.find() ? title.group(2).strip() : null,
            null,
            List.of(),
            SourceFiles.digest(text),
            null);
    return List.of(
        new Scenario(
            Scenario.DEFAULT,
            program,
            info,
            Scenario.Needs.NOTHING,
            new Expectation.Mozilla(test.endsWith("-n.js"))));
  }

  /** The outermost comes first. */
  private List<Path> shellsAbove(Path file) {
    return Stream.iterate(file, path -> !path.equals(root), Path::getParent)
        .map(path -> path.resolveSibling(SHELL))
        .filter(Files::exists)
        .toList()
        .reversed();
  }

  private Source helper(Path file) throws UnusableFileException {
    Source source = helpers.get(file);
    if (source == null) {
      source = new Source(root.relativize(file).toString(), SourceFiles.verbatim(file));
      helpers.put(file, source);
    }
    return source;
  }
}
