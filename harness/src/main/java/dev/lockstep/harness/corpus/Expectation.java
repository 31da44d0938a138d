package dev.lockstep.harness.corpus;

import dev.lockstep.harness.result.Excerpt;
import dev.lockstep.harness.result.Phase;
import dev.lockstep.harness.result.ThrownError;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a test must do to pass. */
sealed interface Expectation {
  /** One line on how a finished run missed the expectation, if it did. */
  Optional<String> violation(String output, @Nullable ThrownError error);

  /** A plain program with no {@code .out} file. */
  record None() implements Expectation {
    @Override
    public Optional<String> violation(String output, @Nullable ThrownError error) {
      return Optional.empty();
    }
  }

  /** A plain program must print this and throw nothing. Line ends of any platform count alike. */
  record Output(String expected) implements Expectation {
    @Override
    public Optional<String> violation(String output, @Nullable ThrownError error) {
      return uncaught(error)
          .or(() -> firstDifference(expected.lines().toList(), output.lines().toList()));
    }

    private static Optional<String> firstDifference(List<String> expected, List<String> actual) {
      int line = Arrays.mismatch(expected.toArray(), actual.toArray());
      return line < 0
          ? Optional.empty()
          : Optional.of(
              "line "
                  + (line + 1)
                  + ": expected "
                  + quote(expected, actual, line)
                  + ", got "
                  + quote(actual, expected, line));
    }

    private static String quote(List<String> lines, List<String> others, int index) {
      String other = index < others.size() ? others.get(index) : null;
      return index < lines.size()
          ? '"' + oneLine(Excerpt.nearDifference(lines.get(index), other)) + '"'
          : "the end of the output";
    }
  }

  /** An ordinary test262 test must throw nothing. */
  record Completes() implements Expectation {
    @Override
    public Optional<String> violation(String output, @Nullable ThrownError error) {
      return uncaught(error);
    }
  }

  /** A negative test262 test must throw this type in this phase. */
  record Negative(Phase phase, String type) implements Expectation {
    @Override
    public Optional<String> violation(String output, @Nullable ThrownError error) {
      if (error != null && error.phase() == phase && error.name().equals(type)) {
        return Optional.empty();
      }
      String actual =
          error == null ? "no error" : oneLine(error.name()) + " at " + error.phase().label();
      return Optional.of("expected " + type + " at " + phase.label() + ", got " + actual);
    }
  }

  /** An async test262 test must print that it is complete, and never that it failed. */
  record Async() implements Expectation {
    private static final String COMPLETE = "Test262:AsyncTestComplete";
    private static final String FAILURE = "Test262:AsyncTestFailure:";

    @Override
    public Optional<String> violation(String output, @Nullable ThrownError error) {
      return uncaught(error)
          .or(
              () ->
                  output
                      .lines()
                      .filter(line -> line.startsWith(FAILURE))
                      .findFirst()
                      .map(line -> oneLine(line.substring(FAILURE.length()))))
          .or(
              () ->
                  output.lines().anyMatch(COMPLETE::equals)
                      ? Optional.empty()
                      : Optional.of("the async test never called $DONE"));
    }
  }

  /** A Mozilla test must report no failure, and must throw only if its name says so. */
  record Mozilla(boolean mustThrow) implements Expectation {
    @Override
    public Optional<String> violation(String output, @Nullable ThrownError error) {
      if (mustThrow && error == null) {
        return Optional.of("expected an error, got none");
      }
      return uncaught(mustThrow ? null : error)
          .or(
              () ->
                  output
                      .lines()
                      .filter(line -> line.contains("FAILED!"))
                      .findFirst()
                      .map(line -> oneLine(line.strip())));
    }
  }

  private static Optional<String> uncaught(@Nullable ThrownError error) {
    return Optional.ofNullable(error).map(thrown -> oneLine(thrown.describe()));
  }

  /** The start of the text's first line. The outcome keeps the whole text. */
  static String oneLine(String text) {
    int limit = 200;
    String line = text.lines().findFirst().orElse("");
    return line.length() <= limit ? line : line.substring(0, limit) + "...";
  }
}
