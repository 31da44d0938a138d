package dev.lockstep.interpreter.stepper;

import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Closure;
import dev.lockstep.interpreter.value.spec.Stuck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Checks preservation, progress and determinism at each step, and collects garbage between steps. A
 * failed check throws {@link Stuck}.
 */
public final class Checks {
  /** These rules enter Java code or a deeper call, and so may end in an exception instead. */
  private static final Set<Rule> MAY_THROW =
      Set.of(Rule.PRIMITIVE, Rule.INVOKE, Rule.INVOKE_BUILTIN, Rule.RESUME);

  private final Agent agent;
  private final int interval;
  private final List<Premise> premises;
  private final Heap heap;
  private final WellFormedness wellFormedness;
  private final List<Value> results = new ArrayList<>();
  private @Nullable Rule lastApplied;
  private boolean inScript;
  private int stepsUnderWay;
  private long steps;
  private long lastCollection;
  private long collections;

  /** It collects at the first chance after each {@code interval} steps. */
  public Checks(Agent agent, int interval) {
    this(agent, interval, Premise.ALL, Reachability.LEAVES);
  }

  Checks(Agent agent, int interval, List<Premise> premises, List<Class<?>> leaves) {
    this.agent = agent;
    this.interval = interval;
    this.premises = premises;
    this.heap = new Heap(leaves);
    this.wellFormedness = new WellFormedness(heap);
  }

  /**
   * Runs a script's code with the collector on. Elsewhere, as in a job, Java frames hold addresses
   * that the state does not show.
   */
  public Value collecting(Closure script) {
    inScript = true;
    try {
      results.add(script.apply());
      return results.getLast();
    } finally {
      inScript = false;
      heap.release();
    }
  }

  /** What has been checked and collected so far, in words. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%,d steps checked; %,d collections freed %,d addresses and renamed %,d",
        steps,
        collections,
        heap.freedCount(),
        heap.renamedCount());
  }

  void applied(Rule rule) {
    lastApplied = rule;
  }

  /** Takes one step from a state. */
  Focus around(Focus focus, Deque<Frame> stack, UnaryOperator<Focus> step) {
    steps++;
    if (inScript) {
      heap.notice(focus);
      collectIfDue(focus, stack);
    }
    wellFormedness.check(focus, stack);
    Rule expected = onlyRule(focus, stack.element());
    Focus next;
    stepsUnderWay++;
    try {
      next = step.apply(focus);
    } finally {
      stepsUnderWay--;
    }
    if (lastApplied != expected
        && !(lastApplied == Rule.THROW_BUILTIN && MAY_THROW.contains(expected))) {
      throw new Stuck(
          "the stepper applied " + lastApplied + " where only " + expected + " applies");
    }
    return next;
  }

  /** A step that is still under way is that of an active built-in. */
  private void collectIfDue(Focus focus, Deque<Frame> stack) {
    if (stepsUnderWay == 0 && steps - lastCollection >= interval) {
      heap.collect(List.of(focus, stack, agent, results));
      wellFormedness.forgetTerms();
      lastCollection = steps;
      collections++;
    }
  }

  private Rule onlyRule(Focus focus, Frame frame) {
    var rules = new ArrayList<Rule>();
    for (Premise premise : premises) {
      if (premise.holds().test(focus, frame)) {
        rules.add(premise.rule());
      }
    }
    if (rules.size() != 1) {
      throw new Stuck(
          (rules.isEmpty()
                  ? "progress fails, since no rule applies"
                  : "determinism fails, since " + rules + " apply")
              + " to "
              + describe(focus)
              + " in "
              + frame.getClass().getSimpleName());
    }
    return rules.getFirst();
  }

  private static String describe(Focus focus) {
    return switch (focus) {
      case Focus.Returning(var value) -> "the value " + value;
      case Focus.Redex redex ->
          redex.form().getClass().getSimpleName() + Arrays.toString(redex.operands());
      default -> focus.getClass().getSimpleName();
    };
  }
}
