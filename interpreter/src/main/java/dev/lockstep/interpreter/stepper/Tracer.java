package dev.lockstep.interpreter.stepper;

import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.core.Definitions.Definition;
import dev.lockstep.interpreter.core.Subterms;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.object.ScriptFunction;
import dev.lockstep.interpreter.prelude.Prelude;
import dev.lockstep.interpreter.stepper.Focus.Breaking;
import dev.lockstep.interpreter.stepper.Focus.Evaluating;
import dev.lockstep.interpreter.stepper.Focus.Redex;
import dev.lockstep.interpreter.stepper.Focus.Returning;
import dev.lockstep.interpreter.stepper.Focus.Throwing;
import dev.lockstep.interpreter.value.Value;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches the stepper's configurations, and tells of them as nested calls with source positions.
 */
public final class Tracer {
  /** One step, with the components of the public {@code Step}. */
  public record Event(
      Rule rule,
      int depth,
      int line,
      int column,
      String subject,
      @Nullable String clause,
      @Nullable String result) {
    private Event withResult(Rule by, @Nullable String outcome) {
      return new Event(by, depth, line, column, subject, clause, outcome);
    }
  }

  /** A call or a statement. It ends when its stack is back at this height with a result. */
  private record Activation(Deque<Frame> stack, int height, Event start) {}

  private static final Set<Rule> OPENING =
      Set.of(Rule.OPERATION, Rule.INVOKE, Rule.INVOKE_BUILTIN, Rule.POSITION);

  private final Map<String, Definition> byName = new HashMap<>();
  private final IdentityHashMap<Term, Definition> byBody = new IdentityHashMap<>();
  private final Set<Term> ownStatements = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Activation> open = new ArrayDeque<>();
  private final Sketches sketches = new Sketches();
  private final boolean showsTermRules;
  private final boolean showsPreludeRules;
  private final Consumer<Event> sink;

  /** The start of a call, held back so that it can take its result if nothing comes between. */
  private @Nullable Event pending;

  /** Positions are those in {@code program}. Code from elsewhere has the position of its caller. */
  public Tracer(
      Prelude prelude,
      Term program,
      boolean showsTermRules,
      boolean showsPreludeRules,
      Consumer<Event> sink) {
    this.showsTermRules = showsTermRules;
    this.showsPreludeRules = showsPreludeRules;
    this.sink = sink;
    for (Definition definition : prelude.definitions()) {
      byName.put(definition.name(), definition);
      byBody.put(definition.code().body(), definition);
    }
    findStatements(program);
  }

  /** Tells of a call that was open when the program was stopped. */
  public void flush() {
    Event held = pending;
    pending = null;
    if (held != null) {
      sink.accept(held);
    }
  }

  /** Java code has entered the stepper, perhaps to run an operation for a built-in. */
  void entered(Focus focus, Deque<Frame> stack) {
    if (focus instanceof Evaluating(var body, var scope) && byBody.containsKey(body)) {
      Definition called = requireNonNull(byBody.get(body));
      List<String> parameters = called.code().parameters();
      openOperation(
          called, parameters.stream().map(name -> scope.locate(name).get()).toList(), stack, 0);
    }
  }

  void before(Focus focus, Deque<Frame> stack) {
    switch (focus) {
      case Redex(Term.Operation call, var operands, var scope)
          when byName.containsKey(call.name()) ->
          openOperation(
              requireNonNull(byName.get(call.name())), List.of(operands), stack, stack.size());
      case Redex(Term.Invoke call, var in, var scope) -> {
        Rule rule = in[0] instanceof ScriptFunction ? Rule.INVOKE : Rule.INVOKE_BUILTIN;
        String subject =
            "%s with this %s and %s"
                .formatted(sketches.of(in[0]), sketches.of(in[1]), sketches.of(in[3]));
        openCall(event(rule, subject, null, null), stack, stack.size());
      }
      case Evaluating(Term.At at, var scope) -> {
        Event start = event(Rule.POSITION, sketches.of(at.body()), null, null);
        if (ownStatements.contains(at)) {
          start =
              new Event(
                  Rule.POSITION,
                  start.depth(),
                  at.line(),
                  at.column(),
                  start.subject(),
                  null,
                  null);
          if (!continuesLine(at)) {
            emit(start);
          }
        }
        open.push(new Activation(stack, stack.size(), start));
      }
      default -> {}
    }
  }

  /** A part of a line moves the position, but is no step of its own. */
  private boolean continuesLine(Term.At at) {
    Event around = open.isEmpty() ? null : open.getFirst().start();
    return around != null && around.rule() == Rule.POSITION && around.line() == at.line();
  }

  void after(Rule rule, Focus from, Focus to, Deque<Frame> stack) {
    boolean inPrelude = !open.isEmpty() && open.getFirst().start().rule() == Rule.OPERATION;
    if (!OPENING.contains(rule) && (inPrelude ? showsPreludeRules : showsTermRules)) {
      emit(event(rule, subjectOf(from), null, resultOf(to)));
    }
    boolean hasResult = !(to instanceof Evaluating || to instanceof Redex);
    while (!open.isEmpty()
        && open.getFirst().stack().equals(stack)
        && open.getFirst().height() + (hasResult ? 1 : 0) > stack.size()) {
      close(open.pop().start(), to);
    }
  }

  private void close(Event start, Focus to) {
    if (start.rule() == Rule.POSITION) {
      return;
    }
    String result = to instanceof Evaluating ? "a tail call" : resultOf(to);
    boolean isLeaf = start.equals(pending);
    if (isLeaf) {
      pending = null;
    }
    Rule ending = to instanceof Throwing ? Rule.UNWIND : Rule.RETURN;
    emit(start.withResult(isLeaf ? start.rule() : ending, result));
  }

  private void openOperation(
      Definition called, List<Value> operands, Deque<Frame> stack, int height) {
    String subject = called.name() + "(" + sketches.of(operands) + ")";
    openCall(event(Rule.OPERATION, subject, called.anchor(), null), stack, height);
  }

  private void openCall(Event start, Deque<Frame> stack, int height) {
    flush();
    pending = start;
    open.push(new Activation(stack, height, start));
  }

  private Event event(Rule rule, String subject, @Nullable String clause, @Nullable String result) {
    if (open.isEmpty()) {
      return new Event(rule, 0, 0, 0, subject, clause, result);
    }
    Event around = open.getFirst().start();
    int depth = around.depth() + (around.rule() == Rule.POSITION ? 0 : 1);
    return new Event(rule, depth, around.line(), around.column(), subject, clause, result);
  }

  private void emit(Event event) {
    flush();
    sink.accept(event);
  }

  private String subjectOf(Focus focus) {
    return switch (focus) {
      case Evaluating evaluating -> sketches.of(evaluating.term());
      case Redex redex -> sketches.of(redex.form());
      default -> String.valueOf(resultOf(focus));
    };
  }

  private @Nullable String resultOf(Focus focus) {
    return switch (focus) {
      case Returning(var value) -> sketches.of(value);
      case Throwing(var value) -> "throws " + sketches.of(value);
      case Breaking jump -> "breaks to " + jump.label();
      default -> null;
    };
  }

  private void findStatements(Term term) {
    if (term instanceof Term.At) {
      ownStatements.add(term);
    }
    Subterms.of(term).forEach(this::findStatements);
  }
}
