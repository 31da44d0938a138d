package dev.lockstep.harness.diff;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.ReferenceOptions;
import dev.lockstep.harness.result.Status;
import dev.lockstep.interpreter.Profile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Runs disputed scenarios on variants of the reference, with one worker for each variant.
 *
 * @param options those of the reference in the run
 * @param variants gives the reference under other options
 */
record Replays(
    Bench bench,
    Duration timeLimit,
    ReferenceOptions options,
    Function<ReferenceOptions, Engine> variants) {

  /** Replays each dispute under every other alternative of the choice points that it passed. */
  void underOtherChoices(List<Dispute> disputes) {
    Map<Choice, List<Dispute>> wanted = new LinkedHashMap<>();
    for (Dispute dispute : disputes) {
      for (Choice choice : choicesWorthTrying(dispute)) {
        wanted.computeIfAbsent(choice, key -> new ArrayList<>()).add(dispute);
      }
    }
    Map<Choice, CompletableFuture<List<Observation>>> running = new LinkedHashMap<>();
    wanted.forEach(
        (choice, batch) -> running.put(choice, replay(choice.appliedTo(options), batch)));
    wanted.forEach(
        (choice, batch) -> {
          List<Observation> replays = requireNonNull(running.get(choice)).join();
          for (int i = 0; i < batch.size(); i++) {
            if (replays.get(i).finished()) {
              batch.get(i).addReplay(choice, replays.get(i));
            }
          }
        });
  }

  /** Asks whether tests that everyone fails were right when they were written. */
  void underEs3(List<Dispute> stale) {
    if (stale.isEmpty() || options.profile() != Profile.CURRENT) {
      return;
    }
    List<Observation> replays = replay(options.withProfile(Profile.ES3), stale).join();
    for (int i = 0; i < stale.size(); i++) {
      if (replays.get(i).passed()) {
        stale.get(i).notePassUnderEs3();
      }
    }
  }

  /** The observations of the batch, in its order, on the reference under other options. */
  private CompletableFuture<List<Observation>> replay(
      ReferenceOptions varied, List<Dispute> batch) {
    Engine reference = variants.apply(varied);
    return bench.onFreshWorker(
        reference,
        worker ->
            batch.stream()
                .map(each -> Observation.of(each.scenario(), reference, worker, timeLimit))
                .toList());
  }

  /** No choice can explain an engine that never got as far as running the program. */
  private List<Choice> choicesWorthTrying(Dispute dispute) {
    return dispute
        .reference()
        .filter(
            reference ->
                reference.status() == Status.FAIL
                    || dispute.observations().stream()
                        .anyMatch(
                            each ->
                                each.finished() && !each.unparsed() && !each.agreesWith(reference)))
        .map(reference -> Choice.untaken(reference.choicePoints(), options))
        .orElse(List.of());
  }
}
