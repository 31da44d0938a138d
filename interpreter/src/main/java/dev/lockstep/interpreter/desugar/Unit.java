package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.undefined;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.FreshNames;
import dev.lockstep.interpreter.syntax.Position;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What all the code of one script, module or eval shares while it is desugared. */
final class Unit {
  private static final int LONGEST_QUOTE = 60;

  private final String source;
  private final String name;
  private final FreshNames names;
  private final Predicate<DesugarOption> options;
  private final Marking marking;
  private final int[] lineStarts;
  private final List<Term.Binding> templates = new ArrayList<>();
  private final Map<Span, Term> blockFunctionGuards = new HashMap<>();
  private int captures;

  Unit(
      String source,
      String name,
      FreshNames names,
      Predicate<DesugarOption> options,
      Marking marking) {
    this.marking = marking;
    this.source = source;
    this.name = name;
    this.names = names;
    this.options = options;
    this.lineStarts = Position.lineStarts(source);
  }

  String name() {
    return name;
  }

  FreshNames names() {
    return names;
  }

  boolean has(DesugarOption option) {
    return options.test(option);
  }

  Term text(Span span) {
    return string(span.of(source));
  }

  /** The text of an expression, short enough for an error message. */
  Term quote(Span span) {
    return span.end() - span.start() <= LONGEST_QUOTE
        ? text(span)
        : string("...".concat(source.substring(span.end() - LONGEST_QUOTE, span.end())));
  }

  Term positioned(Span span, Term term) {
    Position start = Position.of(lineStarts, span.start());
    return term instanceof Term.Literal ? term : new Term.At(start.line(), start.column(), term);
  }

  Term marked(Expression expression, Term term) {
    return marking == Marking.EXPRESSIONS ? positioned(expression.span(), term) : term;
  }

  /** A variable that keeps one site's template object for as long as the code lives. */
  String newTemplate() {
    String variable = names.temporary("template");
    templates.add(new Term.Binding(variable, undefined()));
    return variable;
  }

  Term withTemplates(Term program) {
    return let(templates, program);
  }

  /** Lets a function in a block assign to the variable of its name, if the guard holds. */
  void hoist(FunctionNode function, Term guard) {
    blockFunctionGuards.put(function.span(), guard);
  }

  @Nullable Term hoistingGuard(FunctionNode function) {
    return blockFunctionGuards.get(function.span());
  }

  /** Counts a function or a direct eval: something that can keep a variable's location. */
  void noteCapture() {
    captures++;
  }

  int captures() {
    return captures;
  }
}
