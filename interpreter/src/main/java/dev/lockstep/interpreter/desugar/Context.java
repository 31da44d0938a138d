package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.runtime.Op.TO_BOOLEAN;
import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.Exit;
import dev.lockstep.interpreter.desugar.scope.Local;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.desugar.scope.ScopeRecord;
import dev.lockstep.interpreter.desugar.scope.ThisBinding;
import dev.lockstep.interpreter.desugar.scope.Unit;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Everything around a construct that its rule may depend on. Each change makes a new context. */
public final class Context {
  private final Rules rules;
  private final Unit unit;
  private final ThisBinding thisBinding;
  private Scope scope;
  private ScopeRecord scopeRecord;
  private boolean strict;
  private boolean async;
  private boolean generator;
  private boolean tailCalls;
  private boolean completionValue;
  private Map<String, Exit> exits = Map.of();
  private @Nullable String resources;

  Context(
      Rules rules,
      Unit unit,
      Scope scope,
      ScopeRecord scopeRecord,
      ThisBinding thisBinding,
      boolean strict) {
    this.rules = rules;
    this.unit = unit;
    this.scope = scope;
    this.scopeRecord = scopeRecord;
    this.thisBinding = thisBinding;
    this.strict = strict;
  }

  private Context copy() {
    var copy = new Context(rules, unit, scope, scopeRecord, thisBinding, strict);
    copy.async = async;
    copy.generator = generator;
    copy.tailCalls = tailCalls;
    copy.completionValue = completionValue;
    copy.exits = exits;
    copy.resources = resources;
    return copy;
  }

  /** The context at the start of a function. */
  Context entering(FunctionNode function, ThisBinding binding) {
    var inner = new Context(rules, unit, scope, scopeRecord, binding, strict || function.strict());
    inner.async = function.async();
    inner.generator = function.generator();
    inner.tailCalls = inner.strict && !inner.async && !inner.generator;
    return inner;
  }

  public Context in(Scope inner) {
    var copy = copy();
    copy.scope = inner;
    return copy;
  }

  public Context inNew(Scope.Kind kind) {
    return in(scope.inner(kind));
  }

  /**
   * The direct evals in the body share one record of the scopes so far. All the variables of those
   * must be bound around the body, and none anew within it.
   */
  Term sharingScopes(Function<Context, Term> body) {
    var inner = copy();
    ScopeRecord.Inner shared = scopeRecord.inner(scope);
    inner.scopeRecord = shared;
    return shared.around(body.apply(inner), unit.names());
  }

  /** The record of all that a direct eval here can see. */
  Term visibleScopes() {
    return scopeRecord.inner(thisBinding.exposeInside(scope)).create(unit.names());
  }

  Context inStrictMode() {
    var copy = copy();
    copy.strict = true;
    return copy;
  }

  Context withoutTailCalls() {
    var copy = copy();
    copy.tailCalls = false;
    return copy;
  }

  Context withCompletionValue() {
    var copy = copy();
    copy.completionValue = true;
    return copy;
  }

  Context withExit(String jump, Exit exit) {
    var copy = copy();
    copy.exits = new HashMap<>(exits);
    copy.exits.put(jump, exit);
    return copy;
  }

  Context withResources(String stack) {
    var copy = withoutTailCalls();
    copy.resources = stack;
    return copy;
  }

  Rules rules() {
    return rules;
  }

  public Unit unit() {
    return unit;
  }

  public Scope scope() {
    return scope;
  }

  ThisBinding thisBinding() {
    return thisBinding;
  }

  public boolean isStrict() {
    return strict;
  }

  boolean isAsyncGenerator() {
    return async && generator;
  }

  /** Whether a {@code return} here is in tail position (sec-isintailposition). */
  boolean allowsTailCalls() {
    return tailCalls;
  }

  /** Whether statements here keep the value that a script or an eval ends with. */
  boolean hasCompletionValue() {
    return completionValue;
  }

  Exit exit(String jump) {
    return requireNonNull(exits.get(jump), jump);
  }

  /** The stack that a {@code using} declaration here adds to. */
  Term resources() {
    return variable(requireNonNull(resources));
  }

  public String temporary(String role) {
    return unit.names().temporary(role);
  }

  Local declare(String name, Local.Kind kind) {
    return scope.declare(name, kind, unit.names());
  }

  /** Evaluates a term once, and hands over a term that stands for its value. */
  public Term named(String role, Term value, Function<Term, Term> body) {
    if (value instanceof Term.Literal) {
      return body.apply(value);
    }
    String name = temporary(role);
    return let(name, value, body.apply(variable(name)));
  }

  public Term expression(Expression node) {
    return rules.expression(node, false, this);
  }

  /** If {@code tail} is set, a call that gives the value of the whole is a tail call. */
  Term expression(Expression node, boolean tail) {
    return rules.expression(node, tail, this);
  }

  Term condition(Expression node) {
    return call(TO_BOOLEAN, expression(node));
  }

  public Term statement(Statement node) {
    return Statements.desugar(node, List.of(), this);
  }

  public Term statements(List<Statement> nodes) {
    var terms = new ArrayList<Term>();
    nodes.forEach(node -> terms.add(statement(node)));
    return sequence(terms);
  }
}
