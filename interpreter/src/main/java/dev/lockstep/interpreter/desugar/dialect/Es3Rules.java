package dev.lockstep.interpreter.desugar.dialect;

import static dev.lockstep.interpreter.core.Terms.assign;
import static dev.lockstep.interpreter.core.Terms.bool;
import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.intrinsic;
import static dev.lockstep.interpreter.core.Terms.isUndefined;
import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.list;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.core.Terms.when;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Terms;
import dev.lockstep.interpreter.desugar.Context;
import dev.lockstep.interpreter.desugar.Functions;
import dev.lockstep.interpreter.desugar.Identifier;
import dev.lockstep.interpreter.desugar.References;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.desugar.scope.Unit;
import dev.lockstep.interpreter.primitive.CreationPrimitive;
import dev.lockstep.interpreter.primitive.ObjectPrimitive;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.ObjectMember;
import dev.lockstep.interpreter.syntax.tree.PropertyName;
import dev.lockstep.interpreter.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The rules of the third edition that differ from today's. The numbers are its clauses. */
final class Es3Rules {
  private Es3Rules() {}

  /** Whether ES3 can write each of its members. */
  static boolean isPlain(Expression.ObjectLiteral node) {
    return properties(node).size() == node.members().size();
  }

  static boolean isPlain(Expression.ArrayLiteral node) {
    return node.elements().stream().noneMatch(Expression.Spread.class::isInstance);
  }

  /** 11.1.5 */
  static Term objectLiteral(Expression.ObjectLiteral node, Context context) {
    return constructed("Object", properties(node), context);
  }

  private static List<Map.Entry<Expression, Expression>> properties(Expression.ObjectLiteral node) {
    var properties = new ArrayList<Map.Entry<Expression, Expression>>();
    for (ObjectMember member : node.members()) {
      switch (member) {
        case ObjectMember.Property(var span, PropertyName.Literal name, var value) ->
            properties.add(Map.entry(name.literal(), value));
        case ObjectMember.Prototype(var span, var value) ->
            properties.add(Map.entry(new Expression.StringLiteral(span, "__proto__"), value));
        default -> {}
      }
    }
    return properties;
  }

  /** 11.1.4 */
  static Term arrayLiteral(Expression.ArrayLiteral node, Context context) {
    List<Expression> elements = node.elements();
    var properties = new ArrayList<Map.Entry<Expression, Expression>>();
    for (int index = 0; index < elements.size(); index++) {
      if (!(elements.get(index) instanceof Expression.Elision)) {
        properties.add(
            Map.entry(new Expression.NumberLiteral(node.span(), index), elements.get(index)));
      }
    }
    if (!elements.isEmpty() && elements.getLast() instanceof Expression.Elision) {
      properties.add(
          Map.entry(
              new Expression.StringLiteral(node.span(), "length"),
              new Expression.NumberLiteral(node.span(), elements.size())));
    }
    return constructed("Array", properties, context);
  }

  private static Term constructed(
      String constructor, List<Map.Entry<Expression, Expression>> properties, Context context) {
    return context.named(
        "object",
        call(
            Op.EVALUATE_NEW,
            new Identifier(constructor, context).read(),
            list(),
            string(constructor)),
        object -> {
          var steps = new ArrayList<Term>();
          for (var property : properties) {
            Term key = context.expression(property.getKey());
            steps.add(
                call(
                    Op.PUT_VALUE,
                    object,
                    key,
                    context.expression(property.getValue()),
                    bool(false)));
          }
          steps.add(object);
          return sequence(steps);
        });
  }

  /** 7.8.5 and 15.10.7 */
  static Term regExpLiteral(Expression.RegExpLiteral node, Unit unit) {
    String site = unit.newTemplate();
    Term created =
        primitive(CreationPrimitive.NEW_REGEXP, string(node.pattern()), string(node.flags()));
    var steps = new ArrayList<>(List.of(assign(site, created)));
    steps.add(fix(site, "source", string(node.pattern())));
    steps.add(fix(site, "global", bool(node.flags().contains("g"))));
    steps.add(fix(site, "ignoreCase", bool(node.flags().contains("i"))));
    steps.add(fix(site, "multiline", bool(node.flags().contains("m"))));
    return sequence(when(isUndefined(variable(site)), sequence(steps)), variable(site));
  }

  private static Term fix(String holder, String name, Term value) {
    return primitive(
        ObjectPrimitive.DEFINE_OWN_PROPERTY,
        variable(holder),
        string(name),
        Terms.record(List.of("value"), value));
  }

  /** 11.2.1 */
  static Term assignment(Expression.Member target, Expression value, Context context) {
    return References.evaluate(
        target,
        References.Use.READ_AND_WRITE,
        context,
        place ->
            sequence(
                call(Op.REQUIRE_OBJECT_COERCIBLE, place.thisValue()),
                place.put(context.expression(value))));
  }

  /** 13 */
  static Term namedFunction(FunctionNode function, String name, Context context) {
    return inObjectScope(
        context,
        (scope, inner) ->
            inner.named(
                "function",
                Functions.declaration(function, inner),
                created -> sequence(bind(scope, name, created, false), created)));
  }

  /** 12.14 */
  static Term catchClause(String name, Term thrown, Statement body, Context context) {
    return inObjectScope(
        context,
        (scope, inner) -> sequence(bind(scope, name, thrown, true), inner.statement(body)));
  }

  /** A plain object joins the scope chain, as under {@code with}. So a call can get it as this. */
  private static Term inObjectScope(Context context, BiFunction<Term, Context, Term> body) {
    String scope = context.temporary("scope");
    return let(
        scope,
        primitive(CreationPrimitive.NEW_OBJECT, intrinsic(Intrinsic.OBJECT_PROTOTYPE)),
        body.apply(variable(scope), context.in(context.scope().inner(Scope.Kind.WITH, scope))));
  }

  private static Term bind(Term scope, String name, Term value, boolean writable) {
    return primitive(
        ObjectPrimitive.DEFINE_OWN_PROPERTY,
        scope,
        string(name),
        Terms.record(
            List.of("value", "writable", "enumerable"), value, bool(writable), bool(true)));
  }
}
