package dev.lockstep.harness.run;

/**
 * How far an earlier attempt at a run came. Results are written in the order of the files, so what
 * is done is always the first of both.
 */
public record Checkpoint(int files, int results) {
  public static final Checkpoint START = new Checkpoint(0, 0);

  /**
   * Finds the first file whose results are missing, cut short, or from before an edit.
   *
   * @param wanted the run that is to be finished
   * @param kept is given each result before that file
   * @throws InputException if the folder holds another run than the one wanted
   */
  public static Checkpoint find(
      RunFolder folder, RunManifest wanted, List<TestFile> files, Consumer<ScenarioResult> kept)
      throws IOException {
    requireSameRun(folder, wanted);
    Checkpoint reached = START;
    if (!Files.exists(folder.resultsFile())) {
      return reached;
    }
    try (var recorded = new FileResults(folder)) {
      for (TestFile file : files) {
        List<ScenarioResult> results = recorded.next();
        if (!areResultsOf(file, results)) {
          break;
        }
        results.forEach(kept);
        reached = new Checkpoint(reached.files + 1, reached.results + results.size());
      }
    }
    return reached;
  }

  private static void requireSameRun(RunFolder folder, RunManifest wanted) throws IOException {
    RunManifest earlier = folder.readManifest();
    String shard = earlier.options().shard();
    Optional<String> difference =
        shard.equals(wanted.options().shard())
            ? Setup.difference(earlier, wanted)
            : Optional.of("the shard " + shard + ", not " + wanted.options().shard());
    if (difference.isPresent()) {
      throw new InputException(
          "The run in %s cannot be resumed: it began with %s. Restore that, or start afresh without --resume."
              .formatted(folder.path(), difference.get()));
    }
  }

  private static boolean areResultsOf(TestFile file, List<ScenarioResult> results) {
    if (results.isEmpty()) {
      return false;
    }
    ScenarioResult first = results.getFirst();
    if (!first.corpus().equals(file.corpus().name()) || !first.test().equals(file.test())) {
      return false;
    }
    return switch (file.read()) {
      case Contents.Scenarios(var scenarios) ->
          scenarios.size() == results.size() && scenarios.getFirst().info().equals(first.info());
      case Contents.Unusable unusable -> first.info().equals(TestInfo.NONE);
    };
  }
}
