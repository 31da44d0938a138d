package dev.lockstep.harness.model;

import dev.lockstep.harness.engine.Program;
import dev.lockstep.harness.engine.Source;
import dev.lockstep.interpreter.inspect.Footprint;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which an engine departs from the standard.
 *
 * @param name that of its file, without the extension
 * @param clause the anchor of the clause that it departs from
 * @param witness a program that shows the quirk, and so tells which engines have it
 * @param parts what varies the reference: core definitions, a patch in JavaScript, or both
 * @param varied what it varies; empty if its file does not say
 */
public record QuirkModel(
    String name,
    String title,
    String clause,
    @Nullable Program witness,
    List<Source> parts,
    Footprint varied) {
  public QuirkModel {
    parts = List.copyOf(parts);
  }

  /**
   * Reads a model's file.
   *
   * @throws dev.lockstep.harness.InputException if it cannot be used
   */
  public static QuirkModel read(Path file) {
    return new ModelReader(file).read();
  }

  /**
   * The program under all of these models at once, and with a limit, since one may make it loop.
   */
  public static Program applied(List<QuirkModel> models, Program program) {
    return program
        .under(models.stream().flatMap(model -> model.parts().stream()).toList())
        .with(Program.Option.LIMIT_STEPS);
  }

  /** Whether it can change the result of a program that touched these parts of the semantics. */
  public boolean mayAffect(Footprint touched) {
    return varied.marks().isEmpty() || varied.overlaps(touched);
  }
}
