package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.bool;
import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.intrinsic;
import static dev.lockstep.interpreter.core.Terms.list;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.primitive.CreationPrimitive.NEW_OBJECT;
import static dev.lockstep.interpreter.primitive.ValuePrimitive.APPEND;
import static dev.lockstep.interpreter.primitive.ValuePrimitive.CONCAT;
import static dev.lockstep.interpreter.runtime.Op.APPEND_REMAINING;
import static dev.lockstep.interpreter.runtime.Op.COPY_DATA_PROPERTIES;
import static dev.lockstep.interpreter.runtime.Op.CREATE_DATA_PROPERTY_OR_THROW;
import static dev.lockstep.interpreter.runtime.Op.DEFINE_METHOD_PROPERTY;
import static dev.lockstep.interpreter.runtime.Op.FUNCTION_NAME;
import static dev.lockstep.interpreter.runtime.Op.GET_ITERATOR;
import static dev.lockstep.interpreter.runtime.Op.SET_LITERAL_PROTOTYPE;
import static dev.lockstep.interpreter.runtime.Op.TO_PROPERTY_KEY;
import static dev.lockstep.interpreter.runtime.Op.TO_STRING;
import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.ObjectMember;
import dev.lockstep.interpreter.syntax.tree.PropertyName;
import dev.lockstep.interpreter.value.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The literals that are built from parts: lists, objects and templates. */
public final class Initializers {
  private Initializers() {}

  /** sec-runtime-semantics-argumentlistevaluation and sec-runtime-semantics-arrayaccumulation */
  public static Term elements(List<Expression> elements, Context context) {
    var leading = new ArrayList<Term>();
    while (leading.size() < elements.size()
        && !(elements.get(leading.size()) instanceof Expression.Spread)) {
      leading.add(context.expression(elements.get(leading.size())));
    }
    Term result = list(leading);
    for (Expression element : elements.subList(leading.size(), elements.size())) {
      result =
          element instanceof Expression.Spread spread
              ? call(
                  APPEND_REMAINING,
                  result,
                  call(GET_ITERATOR, context.expression(spread.operand())))
              : primitive(APPEND, result, context.expression(element));
    }
    return result;
  }

  /** sec-template-literals-runtime-semantics-evaluation */
  static Term template(Expression.Template node, Context context) {
    Term result = string(requireNonNull(node.chunks().getFirst().cooked()));
    for (int index = 1; index < node.chunks().size(); index++) {
      result =
          primitive(
              CONCAT,
              result,
              call(TO_STRING, context.expression(node.substitutions().get(index - 1))));
      String chunk = requireNonNull(node.chunks().get(index).cooked());
      result = chunk.isEmpty() ? result : primitive(CONCAT, result, string(chunk));
    }
    return result;
  }

  /** sec-object-initializer-runtime-semantics-evaluation */
  static Term object(Expression.ObjectLiteral node, Context context) {
    return context.named(
        "object",
        primitive(NEW_OBJECT, intrinsic(Intrinsic.OBJECT_PROTOTYPE)),
        object -> {
          var steps = new ArrayList<Term>();
          node.members().forEach(member -> steps.add(member(object, member, context)));
          steps.add(object);
          return sequence(steps);
        });
  }

  /** sec-runtime-semantics-propertydefinitionevaluation */
  private static Term member(Term object, ObjectMember member, Context context) {
    return switch (member) {
      case ObjectMember.Property node ->
          withKey(
              node.name(),
              context,
              key ->
                  call(
                      CREATE_DATA_PROPERTY_OR_THROW,
                      object,
                      key,
                      Expressions.withName(node.value(), functionName(key, ""), context)));
      case ObjectMember.Method(var span, var name, var function) ->
          withKey(
              name,
              context,
              key ->
                  call(
                      DEFINE_METHOD_PROPERTY,
                      object,
                      key,
                      Functions.methodKind(function),
                      Functions.method(function, key, object, context),
                      bool(true)));
      case ObjectMember.Prototype node ->
          call(SET_LITERAL_PROTOTYPE, object, context.expression(node.value()));
      case ObjectMember.Spread node ->
          call(COPY_DATA_PROPERTIES, object, context.expression(node.operand()), list());
    };
  }

  /** Evaluates a name to a property key or a private name. */
  static Term withKey(PropertyName name, Context context, Function<Term, Term> rest) {
    return switch (name) {
      case PropertyName.Literal(var span, Expression.StringLiteral text) ->
          rest.apply(string(text.value()));
      case PropertyName.Literal node ->
          context.named("key", call(TO_PROPERTY_KEY, context.expression(node.literal())), rest);
      case PropertyName.Computed node ->
          context.named("key", call(TO_PROPERTY_KEY, context.expression(node.expression())), rest);
      case PropertyName.Private node -> rest.apply(References.privateName(node.name(), context));
    };
  }

  /** sec-setfunctionname */
  static Term functionName(Term key, String prefix) {
    return key instanceof Term.Literal(Str text)
        ? string(prefix.concat(text.text()))
        : call(FUNCTION_NAME, key, string(prefix));
  }
}
