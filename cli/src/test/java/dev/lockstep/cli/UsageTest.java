package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.result.RunFolder;
import dev.lockstep.harness.run.FolderClaim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      rn                           | Unknown command 'rn'. Did you mean 'run'?
      run --job 1                  | Unknown option '--job'. Did you mean '--jobs'?
      run --jobs                   | Missing required parameter for option '--jobs'
      run --jobs many              | 'many' is not an int
      run --jobs 0                 | --jobs takes a number of tests, 1 or more.
      run --timeout 0              | --timeout takes a number of seconds above 0
      run --timeout NaN            | --timeout takes a number of seconds above 0
      run --sample 0               | --sample takes a number of files, 1 or more.
      run --shard 0/2              | '0/2' is no shard
      run --shard 3/2              | '3/2' is no shard
      run --shard 99999999999/2    | is no shard
      run --fail-on spec-bugs      | Did you mean 'spec-bug'?
      run --evaluator fast         | Invalid value for option '--evaluator'
      run --profile curent         | Unknown profile 'curent'. Did you mean 'current'?
      run --engine rino            | Unknown engine 'rino'. Did you mean 'rhino'?
      run --engine ,               | Name an engine
      run --engine rhino quirk     | Did you mean 'quirks'?
      run --engine rhino @absent   | @absent: no such corpus, file or folder
      run --config absent.yaml     | absent.yaml
      eval                         | Missing required parameter: 'CODE'
      corpus                       | Name a command: fetch, list
      corpus fetch test26          | Did you mean 'test262'?
      """)
  void wrongUsageGetsOneLineAndExitCode2(String line, String message) {
    Invocation run = Invocation.of((Object[]) line.split(" "));

    assertThat(run.err()).startsWith("lockstep: ").contains(message).hasLineCount(1);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    assertThat(commandsUnder(""))
        .contains("run", "completion", "corpus fetch", "triage withdraw", "quirk add")
        .allSatisfy(
            command ->
                assertThat(helpOf(command)).containsSubsequence("Example", "lockstep " + command));
  }

  private static List<String> commandsUnder(String parent) {
    return helpOf(parent)
        .lines()
        .dropWhile(line -> !line.equals("Commands:"))
        .skip(1)
        .takeWhile(line -> line.startsWith(" "))
        .filter(line -> line.matches("  [a-z].*"))
        .map(line -> (parent + " " + line.strip().split(" ")[0]).strip())
        .flatMap(command -> Stream.concat(Stream.of(command), commandsUnder(command).stream()))
        .toList();
  }

  private static String helpOf(String command) {
    Invocation help = Invocation.of((Object[]) (command + " --help").strip().split(" "));
    assertThat(help.exitCode()).isZero();
    return help.out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "results.jsonl", "run.json"})
  void aRunReplacesNoFileThatItDidNotWrite(String name) throws IOException {
    Path theirs = Files.writeString(folder.resolve(name), "{}");

    Invocation run = Invocation.of("run", "--engine", "rhino", "--out", folder);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(name);
    assertThat(theirs).hasContent("{}");
  }

  @Test
  void aCampaignReplacesNoListThatItDidNotWrite() throws IOException {
    Path theirs = Files.writeString(folder.resolve("findings.tsv"), "mine");

    Invocation fuzz =
        Invocation.of("fuzz", "--engine=reference,rhino", "--count=1", "--out", folder);

    assertThat(fuzz.err()).contains("findings.tsv belongs to no earlier campaign");
    assertThat(theirs).hasContent("mine");
  }

  @Test
  void twoRunsDoNotShareAFolder() throws IOException {
    try (var claim = FolderClaim.on(new RunFolder(folder))) {
      Invocation run = Invocation.of("run", "--engine", "rhino", "--out", folder);

      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.err()).contains("in use by another run");
    }
  }

  @Test
  void aFolderThatCannotBeMadeBreaksTheRunWithoutAStackTrace() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");

    Invocation run = Invocation.of("run", "--engine", "rhino", "--out", file.resolve("out"));

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err()).contains(file.toString()).hasLineCount(1);
  }

  @Test
  void aMissingEngineIsListedWithAdviceAndBreaksARunThatAsksForIt() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("lockstep.yaml"), "engines: {ghost: {type: node, path: absent/node}}");

    Invocation list = Invocation.of("engines", "--config", config);
    Invocation run =
        Invocation.of(
            "run", "--engine", "ghost", "--config", config, "--out", folder.resolve("out"));

    assertThat(list.exitCode()).isZero();
    assertThat(list.out())
        .containsPattern("rhino +rhino +\\d")
        .containsPattern("ghost +not installed")
        .contains("absent/node");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err()).contains("ghost");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void anEngineThatWillNotStartBreaksTheRunBeforeItWritesResults() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("lockstep.yaml"),
            "engines: {stillborn: {type: rhino, args: [-XX:+NoSuchFlag]}}");

    Invocation run =
        Invocation.of("run", "--engine", "stillborn", "--config", config, "--out", folder);

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err()).contains("stillborn", "NoSuchFlag");
    assertThat(new RunFolder(folder).manifestFile()).doesNotExist();
  }

  @Test
  void corpusListNamesEveryCorpus() {
    assertThat(Invocation.of("corpus", "list").out())
        .containsPattern("quirks +built in")
        .containsPattern("test262 +[0-9a-f]{40}")
        .contains("mozilla");
  }
}
