package dev.lockstep.harness.corpus;

import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads a text that many programs open with as an include, which a worker compiles only once. */
record SharedOpening(Format format, Source opening) implements Format {
  @Override
  public Path root() {
    return format.root();
  }

  @Override
  public boolean isTest(String fileName) {
    return format.isTest(fileName);
  }

  @Override
  public List<Scenario> read(String test, Path file) throws UnusableFileException {
    return format.read(test, file).stream().map(this::split).toList();
  }

  private Scenario split(Scenario scenario) {
    Program whole = scenario.program();
    String text = whole.source().text();
    if (!text.startsWith(opening.text())) {
      return scenario;
    }
    return scenario.withProgram(
        whole
            .withText(text.substring(opening.text().length()))
            .withIncludes(Stream.concat(whole.includes().stream(), Stream.of(opening)).toList()));
  }
}
