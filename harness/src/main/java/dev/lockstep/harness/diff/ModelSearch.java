package dev.lockstep.harness.diff;

import dev.lockstep.harness.model.QuirkModel;
import dev.lockstep.interpreter.inspect.Footprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Looks for one model, or else a pair, that reproduces an engine's result.
 *
 * @param replay runs the scenario on the reference under some models
 */
record ModelSearch(
    Dispute dispute,
    Observation reference,
    Observation engine,
    Function<List<QuirkModel>, Observation> replay) {

  /**
   * Most divergences have no model, and one replay under all the engine's quirks shows that. A
   * model without a witness stays out of that replay, since it may undo another.
   */
  Optional<List<QuirkModel>> among(
      List<QuirkModel> witnessed, List<QuirkModel> unwitnessed, Footprint touched) {
    List<QuirkModel> relevant = witnessed.stream().filter(each -> each.mayAffect(touched)).toList();
    boolean hasEffect = !relevant.isEmpty() && changesResult(witnessed);
    List<QuirkModel> candidates =
        Stream.concat(
                hasEffect ? relevant.stream() : Stream.empty(),
                unwitnessed.stream().filter(each -> each.mayAffect(touched)))
            .toList();
    return candidates.stream()
        .map(List::of)
        .filter(this::reproduces)
        .findFirst()
        .or(() -> pairsOfEffective(candidates).stream().filter(this::reproduces).findFirst())
        .or(() -> pairWithin(candidates))
        // One quirk may lead the program onto a path that touches another.
        .or(() -> hasEffect ? pairWithin(witnessed) : Optional.empty());
  }

  private List<List<QuirkModel>> pairsOfEffective(List<QuirkModel> candidates) {
    List<QuirkModel> effective =
        candidates.stream().filter(model -> changesResult(List.of(model))).toList();
    List<List<QuirkModel>> pairs = new ArrayList<>();
    for (int first = 0; first < effective.size(); first++) {
      for (QuirkModel second : effective.subList(first + 1, effective.size())) {
        pairs.add(List.of(effective.get(first), second));
      }
    }
    return pairs;
  }

  /** Finds a pair of which one shows only beside the other, by leaving out all that is needless. */
  private Optional<List<QuirkModel>> pairWithin(List<QuirkModel> models) {
    if (!reproduces(models)) {
      return Optional.empty();
    }
    List<QuirkModel> needed = models;
    for (QuirkModel model : models) {
      List<QuirkModel> fewer = needed.stream().filter(other -> !other.equals(model)).toList();
      needed = reproduces(fewer) ? fewer : needed;
    }
    return needed.size() <= 2 ? Optional.of(needed) : Optional.empty();
  }

  private boolean reproduces(List<QuirkModel> models) {
    return !models.isEmpty() && dispute.sameResult(replay.apply(models), engine);
  }

  private boolean changesResult(List<QuirkModel> models) {
    return !models.isEmpty() && !dispute.sameResult(replay.apply(models), reference);
  }
}
