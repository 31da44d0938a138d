package dev.lockstep.interpreter.desugar.scope;

import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.literal;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.undefined;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.syntax.Position;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.Span;
import dev.lockstep.interpreter.value.Str;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the code of one script, module or eval shares while it is desugared. */
public final class Unit {
  private static final int LONGEST_QUOTE = 60;

  private final String source;
  private final String name;
  private final FreshNames names;

  private final int[] lineStarts;
  private final List<Term.Binding> templates = new ArrayList<>();
  private final Map<Span, Term> blockFunctionGuards = new HashMap<>();
  private int captures;

  public Unit(String source, String name, FreshNames names) {
    this.source = source;
    this.name = name;
    this.names = names;
    this.lineStarts = Position.lineStarts(source);
  }

  public String name() {
    return name;
  }

  public FreshNames names() {
    return names;
  }

  public Term text(Span span) {
    return literal(Str.partOf(source, span.start(), span.end()));
  }

  /** The text of an expression, short enough for an error message. */
  public Term quote(Span span) {
    return span.end() - span.start() <= LONGEST_QUOTE
        ? text(span)
        : string("...".concat(source.substring(span.end() - LONGEST_QUOTE, span.end())));
  }

  public Term positioned(Span span, Term term) {
    Position start = Position.of(lineStarts, span.start());
    return term instanceof Term.Literal ? term : new Term.At(start.line(), start.column(), term);
  }

  /** A variable that keeps one site's template object for as long as the code lives. */
  public String newTemplate() {
    String variable = names.temporary("template");
    templates.add(new Term.Binding(variable, undefined()));
    return variable;
  }

  public Term withTemplates(Term program) {
    return let(templates, program);
  }

  /** Lets a function in a block assign to the variable of its name, if the guard holds. */
  public void hoist(FunctionNode function, Term guard) {
    blockFunctionGuards.put(function.span(), guard);
  }

  public @Nullable Term hoistingGuard(FunctionNode function) {
    return blockFunctionGuards.get(function.span());
  }

  /** Counts a function or a direct eval: something that can keep a variable's location. */
  public void noteCapture() {
    captures++;
  }

  public int captures() {
    return captures;
  }
}
