package dev.lockstep.harness.engine;

import dev.lockstep.interpreter.Profile;
import java.nio.file.Path;
import java.util.List;

/**
 * Which semantics the reference runs, and how.
 *
 * @param models the files of the models that vary the semantics
 */
public record ReferenceOptions(Evaluator evaluator, List<Path> models, Profile profile) {
  /** The standard's semantics on the machine. */
  public static final ReferenceOptions DEFAULT =
      new ReferenceOptions(Evaluator.MACHINE, List.of(), Profile.CURRENT);

  /** The way of running a core term. */
  public enum Evaluator {
    MACHINE,
    STEPPER
  }

  public ReferenceOptions {
    models = List.copyOf(models);
  }

  public ReferenceOptions withEvaluator(Evaluator other) {
    return new ReferenceOptions(other, models, profile);
  }

  public ReferenceOptions withModels(List<Path> files) {
    return new ReferenceOptions(evaluator, files, profile);
  }

  public ReferenceOptions withProfile(Profile other) {
    return new ReferenceOptions(evaluator, models, other);
  }
}
