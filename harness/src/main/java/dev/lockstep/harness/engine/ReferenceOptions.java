package dev.lockstep.harness.engine;

import dev.lockstep.interpreter.Profile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Which semantics the reference runs, and how.
 *
 * @param models the files of the models that vary the semantics
 * @param choices the alternative to take at each choice point named; the others take their default
 */
public record ReferenceOptions(
    Evaluator evaluator, List<Path> models, Map<String, String> choices, Profile profile) {
  /** The standard's semantics on the machine. */
  public static final ReferenceOptions DEFAULT =
      new ReferenceOptions(Evaluator.MACHINE, List.of(), Map.of(), Profile.CURRENT);

  /** The way of running a core term. */
  public enum Evaluator {
    MACHINE,
    STEPPER
  }

  public ReferenceOptions {
    models = List.copyOf(models);
    choices = Map.copyOf(choices);
  }

  public ReferenceOptions withEvaluator(Evaluator other) {
    return new ReferenceOptions(other, models, choices, profile);
  }

  public ReferenceOptions withModels(List<Path> files) {
    return new ReferenceOptions(evaluator, files, choices, profile);
  }

  public ReferenceOptions withChoices(Map<String, String> others) {
    return new ReferenceOptions(evaluator, models, others, profile);
  }

  public ReferenceOptions withProfile(Profile other) {
    return new ReferenceOptions(evaluator, models, choices, other);
  }
}
