package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.branch;
import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.intrinsic;
import static dev.lockstep.interpreter.core.Terms.isUndefined;
import static dev.lockstep.interpreter.core.Terms.list;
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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * sec-destructuring-assignment and sec-runtime-semantics-bindinginitialization, which share steps.
 */
public final class Patterns {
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

  public boolean bindsParameters() {
    return ofParameters;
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
          context.rules().initializeBinding(name.name(), value.get(), declared, context);
      case Pattern.Target target ->
          References.evaluate(
              target.expression(), References.Use.ONCE, context, place -> place.put(value.get()));
      case Pattern.ArrayPattern array ->
          context.named(
              "source",
              value.get(),
              source -> sequence(context.rules().arrayPattern(array, source, this), source));
      case Pattern.ObjectPattern object ->
          context.named(
              "source",
              value.get(),
              source -> sequence(context.rules().objectPattern(object, source, this), source));
      case Pattern.Elision elision -> value.get();
    };
  }

  /** An element takes its initializer in place of undefined. */
  public Term element(Pattern.Element element, Term fetch) {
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
                            isUndefined(given),
                            context.rules().defaultValue(element.target(), initializer, context),
                            given)));
  }

  Term valueFor(Pattern target, Expression value) {
    return target instanceof Pattern.Target single
        ? Expressions.valueFor(single.expression(), value, context)
        : context.expression(value);
  }

  /** sec-runtime-semantics-iteratordestructuringassignmentevaluation */
  Term array(Pattern.ArrayPattern pattern, Term source) {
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

  /** sec-runtime-semantics-destructuringassignmentevaluation */
  Term object(Pattern.ObjectPattern pattern, Term source) {
    return sequence(call(REQUIRE_OBJECT_COERCIBLE, source), properties(pattern, source));
  }

  /** sec-runtime-semantics-propertydestructuringassignmentevaluation */
  public Term properties(Pattern.ObjectPattern pattern, Term source) {
    Pattern rest = pattern.rest();
    return context.named(
        "taken",
        rest == null ? undefined() : list(),
        taken -> {
          var steps = new ArrayList<Term>();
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
