package dev.lockstep.harness.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParseException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams results from {@code results.jsonl}. */
public final class ResultReader implements Closeable {
  private final Path file;
  private final boolean complete;
  private final BufferedReader lines;
  private int number;

  ResultReader(Path file, boolean complete) throws IOException {
    this.file = file;
    this.complete = complete;
    lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8));
  }

  /** The next result, or null. An interrupted run may end in half a line, which is skipped. */
  public @Nullable ScenarioResult next() throws IOException {
    String line = lines.readLine();
    if (line == null) {
      return null;
    }
    number++;
    try {
      return whole(ResultJson.MAPPER.readValue(line, ScenarioResult.class));
    } catch (JacksonException e) {
      if (complete || lines.readLine() != null) {
        throw RunFolder.damaged(file + ", line " + number + ",", e);
      }
      return null;
    }
  }

  /** Jackson leaves a missing field null, which would fail far from its cause. */
  private static ScenarioResult whole(@Nullable ScenarioResult result) throws JsonParseException {
    if (result == null || fieldsOf(result).anyMatch(Objects::isNull)) {
      throw new JsonParseException("a field is missing");
    }
    return result;
  }

  private static Stream<?> fieldsOf(ScenarioResult result) {
    return Stream.of(
            Stream.of(result.corpus(), result.test(), result.scenario(), result.info()),
            result.outcomes().values().stream()
                .flatMap(
                    each ->
                        each == null ? Stream.of(each) : Stream.of(each.status(), each.output())),
            result.divergences().stream()
                .flatMap(each -> Stream.of(each.kind(), each.confidence(), each.cause())))
        .flatMap(fields -> fields);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
