package dev.lockstep.reports;

import dev.lockstep.harness.engine.Program;
import dev.lockstep.interpreter.Ending;
import dev.lockstep.interpreter.Host;
import dev.lockstep.interpreter.Interpreter;
import dev.lockstep.interpreter.Script;
import dev.lockstep.interpreter.Session;
import dev.lockstep.interpreter.inspect.Instruments;
import dev.lockstep.interpreter.inspect.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/**
 * The reference's run of one small program, for the page to step through.
 *
 * @param core the program's term
 * @param printed each line of output, with the number of steps before it
 * @param complete whether the steps reach the program's end
 */
record Walkthrough(
    String source, String core, List<Step> steps, List<Printed> printed, boolean complete) {
  private static final int MOST_STEPS = 5_000;
  private static final int MOST_TAKEN = 25_000;
  private static final long STEP_LIMIT = 100_000;

  record Printed(int after, String line) {}

  private static final class Full extends RuntimeException {}

  /** Runs the includes unseen, and then traces the program. */
  static Walkthrough of(Program program) {
    var instruments = new Instruments();
    Interpreter stepper =
        Interpreter.builder()
            .strategy(Interpreter.Strategy.STEPPER)
            .stepLimit(STEP_LIMIT)
            .build(instruments);
    Script script = stepper.script(program.source().name(), program.source().text());
    List<Step> steps = new ArrayList<>();
    List<Printed> printed = new ArrayList<>();
    var host =
        new Host() {
          @Override
          public void print(String line) {
            printed.add(new Printed(steps.size(), line));
          }

          @Override
          public boolean offersTest262() {
            return program.has(Program.Option.TEST262_HOST);
          }

          @Override
          public boolean canBlock() {
            return false;
          }
        };
    Predicate<Step> isShown = program.includes().isEmpty() ? step -> true : new OwnSteps();
    var taken = new AtomicInteger();
    var core = new StringBuilder();
    boolean complete;
    try (Session session = stepper.open(host)) {
      program.includes().forEach(each -> session.run(stepper.script(each.name(), each.text())));
      Ending ending =
          instruments.trace(
              Step.Detail.TERM,
              step -> {
                if (steps.size() >= MOST_STEPS || taken.incrementAndGet() > MOST_TAKEN) {
                  throw new Full();
                }
                if (isShown.test(step)) {
                  steps.add(step);
                }
              },
              () -> {
                // Only under a trace does the term have the positions that the steps name.
                core.append(script.core());
                return session.run(script);
              });
      complete = !(ending instanceof Ending.OutOfSteps);
    } catch (Full full) {
      complete = false;
    }
    return new Walkthrough(program.source().text(), core.toString(), steps, printed, complete);
  }
}
