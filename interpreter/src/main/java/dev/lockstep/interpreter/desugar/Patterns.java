package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.branch;
import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.intrinsic;
import static dev.lockstep.interpreter.core.Terms.isUndefined;
import static dev.lockstep.interpreter.core.Terms.list;
import static dev.lockstep.interpreter.core.Terms.number;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.primitive.CreationPrimitive.NEW_OBJECT;
import static dev.lockstep.interpreter.primitive.ValuePrimitive.APPEND;
import static dev.lockstep.interpreter.runtime.Op.APPEND_REMAINING;
import static dev.lockstep.interpreter.runtime.Op.COPY_DATA_PROPERTIES;
import static dev.lockstep.interpreter.runtime.Op.CREATE_ARRAY_FROM_LIST;
import static dev.lockstep.interpreter.runtime.Op.GET_V;
import static dev.lockstep.interpreter.runtime.Op.ITERATOR_STEP;
import static dev.lockstep.interpreter.runtime.Op.ITERATOR_STEP_VALUE;
import static dev.lockstep.interpreter.runtime.Op.REQUIRE_OBJECT_COERCIBLE;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.Local;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * sec-destructuring-assignment and sec-runtime-semantics-bindinginitialization, which share steps.
 */
final class Patterns {
  private final Context context;
  private final Local.@Nullable Kind declared;
  private final boolean ofParameters;

  private Patterns(Context context, Local.@Nullable Kind declared, boolean ofParameters) {
    this.context = context;
    this.declared = declared;
    this.ofParameters = ofParameters;
  }

  /** For assignments and {@code var}, which write through a reference. */
  static Patterns assigning(Context context) {
    return new Patterns(context, null, false);
  }

  /** For lexical declarations, which end a dead zone. */
  static Patterns initializing(Local.Kind kind, Context context) {
    return new Patterns(context, kind, false);
  }

  static Patterns ofParameters(Context context) {
    return new Patterns(context, Local.Kind.MUTABLE, true);
  }

  Term declarator(Pattern target, Expression value) {
    return bind(target, () -> valueFor(target, value));
  }

  /**
   * The value is desugared, and runs, after the target's reference. An assignment has that value.
   */
  Term bind(Pattern pattern, Supplier<Term> value) {
    return switch (pattern) {
      case Pattern.Target(var span, Expression.Identifier name) when declared != null ->
          new Identifier(name.name(), context).initialize(value.get(), declared);
      case Pattern.Target target ->
          References.evaluate(
              target.expression(), References.Use.ONCE, context, place -> place.put(value.get()));
      case Pattern.ArrayPattern array ->
          context.named("source", value.get(), source -> sequence(array(array, source), source));
      case Pattern.ObjectPattern object ->
          context.named("source", value.get(), source -> sequence(object(object, source), source));
      case Pattern.Elision elision -> value.get();
    };
  }

  /** An element takes its initializer in place of undefined. */
  Term element(Pattern.Element element, Term fetch) {
    Expression initializer = element.initializer();
    return bind(
        element.target(),
        () ->
            initializer == null
                ? fetch
                : context.named(
                    "given",
                    fetch,
                    given ->
                        branch(
                            isUndefined(given), defaultFor(element.target(), initializer), given)));
  }

  private Term defaultFor(Pattern target, Expression initializer) {
    return context.has(DesugarOption.UNNAMED_DEFAULTS)
        ? context.expression(initializer)
        : valueFor(target, initializer);
  }

  Term valueFor(Pattern target, Expression value) {
    return target instanceof Pattern.Target single
        ? Expressions.valueFor(single.expression(), value, context)
        : context.expression(value);
  }

  /** sec-runtime-semantics-iteratordestructuringassignmentevaluation */
  private Term array(Pattern.ArrayPattern pattern, Term source) {
    if (!ofParameters
        && pattern.rest() == null
        && context.has(DesugarOption.ARRAY_PATTERNS_INDEX)) {
      return byIndex(pattern.elements(), source);
    }
    return Loops.withIterator(
        source,
        false,
        context,
        iterator -> {
          var steps = new ArrayList<Term>();
          for (Pattern.Element each : pattern.elements()) {
            Op step =
                each.target() instanceof Pattern.Elision ? ITERATOR_STEP : ITERATOR_STEP_VALUE;
            steps.add(element(each, call(step, iterator)));
          }
          if (pattern.rest() != null) {
            steps.add(
                bind(
                    pattern.rest(),
                    () -> call(CREATE_ARRAY_FROM_LIST, call(APPEND_REMAINING, list(), iterator))));
          }
          return sequence(steps);
        });
  }

  private Term byIndex(List<Pattern.Element> elements, Term source) {
    var steps = new ArrayList<Term>();
    for (Pattern.Element each : elements) {
      steps.add(
          each.target() instanceof Pattern.Elision
              ? undefined()
              : element(each, call(Op.GET_VALUE, source, number(steps.size()))));
    }
    return sequence(steps);
  }

  /** sec-runtime-semantics-propertydestructuringassignmentevaluation */
  private Term object(Pattern.ObjectPattern pattern, Term source) {
    Pattern rest = pattern.rest();
    return context.named(
        "taken",
        rest == null ? undefined() : list(),
        taken -> {
          var steps = new ArrayList<Term>();
          if (!context.has(DesugarOption.OBJECT_PATTERNS_UNCHECKED)) {
            steps.add(call(REQUIRE_OBJECT_COERCIBLE, source));
          }
          for (Pattern.Property property : pattern.properties()) {
            steps.add(
                Initializers.withKey(
                    property.name(),
                    context,
                    key ->
                        sequence(
                            rest == null ? undefined() : primitive(APPEND, taken, key),
                            element(property.element(), call(GET_V, source, key)))));
          }
          if (rest != null) {
            Term empty = primitive(NEW_OBJECT, intrinsic(Intrinsic.OBJECT_PROTOTYPE));
            steps.add(bind(rest, () -> call(COPY_DATA_PROPERTIES, empty, source, taken)));
          }
          return sequence(steps);
        });
  }
}
