package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.assign;
import static dev.lockstep.interpreter.core.Terms.bool;
import static dev.lockstep.interpreter.core.Terms.branch;
import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.cellOf;
import static dev.lockstep.interpreter.core.Terms.intrinsic;
import static dev.lockstep.interpreter.core.Terms.isUndefined;
import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.list;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.core.Terms.uninitialized;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.desugar.DesugarOption.ARRAY_LITERAL_OPERATION;
import static dev.lockstep.interpreter.desugar.DesugarOption.CLOSED_EVAL;
import static dev.lockstep.interpreter.desugar.DesugarOption.EARLY_REFERENCE_CHECKS;
import static dev.lockstep.interpreter.desugar.DesugarOption.FUNCTION_STATEMENTS_PERSIST;
import static dev.lockstep.interpreter.desugar.DesugarOption.LITERALS_CALL_CONSTRUCTORS;
import static dev.lockstep.interpreter.desugar.DesugarOption.OBJECT_SCOPES;
import static dev.lockstep.interpreter.desugar.DesugarOption.PROPERTY_ANNOTATIONS;
import static dev.lockstep.interpreter.desugar.DesugarOption.SHARED_REGEXP_LITERALS;
import static dev.lockstep.interpreter.desugar.DesugarOption.UNSET_VARIABLES;

import dev.lockstep.interpreter.core.Subterms;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Terms;
import dev.lockstep.interpreter.desugar.dialect.SesLightGrammar;
import dev.lockstep.interpreter.desugar.scope.EvalSite;
import dev.lockstep.interpreter.desugar.scope.Local;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.desugar.scope.ThisBinding;
import dev.lockstep.interpreter.primitive.CreationPrimitive;
import dev.lockstep.interpreter.primitive.ObjectPrimitive;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.ObjectMember;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import dev.lockstep.interpreter.syntax.tree.PropertyName;
import dev.lockstep.interpreter.syntax.tree.Statement;
import dev.lockstep.interpreter.value.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules that an option puts in place of the standard's. Each method gives null where the
 * standard's rule applies.
 */
final class Variations {
  private Variations() {}

  static @Nullable Term expression(Expression expression, Context context) {
    Unit unit = context.unit();
    return switch (expression) {
      case Expression.ObjectLiteral node when unit.has(LITERALS_CALL_CONSTRUCTORS) ->
          constructedObject(node, context);
      case Expression.ArrayLiteral node when unit.has(LITERALS_CALL_CONSTRUCTORS) ->
          constructedArray(node, context);
      case Expression.ArrayLiteral node when unit.has(ARRAY_LITERAL_OPERATION) ->
          new Term.Operation(
              "EvaluateArrayLiteral", List.of(Initializers.elements(node.elements(), context)));
      case Expression.Comma node
          when SesLightGrammar.isAnnotated(node) && unit.has(PROPERTY_ANNOTATIONS) ->
          new Term.Operation(
              "CheckAnnotation",
              List.of(
                  context.expression(node.operands().getFirst()),
                  unit.text(node.operands().getLast().span())));
      case Expression.Call node
          when SesLightGrammar.isRestrictedEval(node) && unit.has(CLOSED_EVAL) ->
          restrictedEval(node.arguments(), context);
      case Expression.RegExpLiteral node when unit.has(SHARED_REGEXP_LITERALS) ->
          sharedRegExp(node, unit);
      case Expression.FunctionExpression(var span, var function)
          when function.name() != null && unit.has(OBJECT_SCOPES) ->
          functionInObjectScope(function, function.name(), context);
      case Expression.Assignment(
              var span,
              Pattern.Target(var place, Expression.Member target),
              var value)
          when unit.has(EARLY_REFERENCE_CHECKS) ->
          checkedAssignment(target, value, context);
      default -> null;
    };
  }

  static @Nullable Term catchClause(Statement.Catch node, Term thrown, Context context) {
    if (!(node.parameter() instanceof Pattern.Target(var span, Expression.Identifier name))
        || !context.unit().has(OBJECT_SCOPES)) {
      return null;
    }
    return inObjectScope(
        context,
        (scope, inner) ->
            sequence(bind(scope, name.name(), thrown, true), inner.statement(node.body())));
  }

  /** What follows the copying of a function out of its block. */
  static Term afterFunctionStatement(String name, Context context) {
    Scope home = context.scope().variableHome(name);
    boolean isGlobal = home.kind() == Scope.Kind.GLOBAL;
    if (!(isGlobal || home.isHeldByObject()) || !context.unit().has(FUNCTION_STATEMENTS_PERSIST)) {
      return undefined();
    }
    return primitive(
        ObjectPrimitive.DEFINE_OWN_PROPERTY,
        isGlobal ? intrinsic(Intrinsic.GLOBAL_OBJECT) : variable(home.holder()),
        string(name),
        Terms.record(List.of("configurable"), bool(false)));
  }

  /** What a function's {@code var} holds at first. */
  static Term unassigned(Context context) {
    return context.unit().has(UNSET_VARIABLES) ? uninitialized() : undefined();
  }

  /** The code of an eval, or a TypeError if it must be closed and is not. */
  static Term evalCode(Term code, Unit unit) {
    Optional<String> free = unit.has(CLOSED_EVAL) ? globalsIn(code).findFirst() : Optional.empty();
    return free.map(
            name ->
                call(Op.THROW_TYPE_ERROR, string("The code of this eval cannot mention " + name)))
        .orElse(code);
  }

  private static Stream<String> globalsIn(Term term) {
    if (term instanceof Term.Operation(var operation, var operands)
        && (operation.equals(Op.GET_GLOBAL.id()) || operation.equals(Op.SET_GLOBAL.id()))
        && operands.getFirst() instanceof Term.Literal(Str name)
        && !List.of("undefined", "NaN", "Infinity").contains(name.text())) {
      return Stream.of(name.text());
    }
    return Subterms.of(term).stream().flatMap(Variations::globalsIn);
  }

  /** The code runs as the body of a function would, with the variables for its parameters. */
  private static Term restrictedEval(List<Expression> arguments, Context context) {
    Unit unit = context.unit();
    Scope scope = Scope.global().inner(Scope.Kind.VARIABLES);
    var cells = new ArrayList<Term>();
    for (Expression argument : arguments.subList(1, arguments.size())) {
      if (argument instanceof Expression.Identifier(var span, var name)
          && !scope.locals().containsKey(name)) {
        scope.declare(name, Local.Kind.MUTABLE, unit.names());
        String copy = context.temporary("copy");
        cells.add(let(copy, context.expression(argument), cellOf(copy)));
      }
    }
    var site =
        new EvalSite(
            scope, new ThisBinding(ThisBinding.Kind.MODULE), true, unit.names(), unit.name());
    return call(
        Op.PERFORM_EVAL,
        call(Op.TO_STRING, context.expression(arguments.getFirst())),
        string(site.encode()),
        list(cells));
  }

  /** ES3 11.1.5. A member that ES3 lacks leaves the literal to the standard. */
  private static @Nullable Term constructedObject(Expression.ObjectLiteral node, Context context) {
    var properties = new ArrayList<Map.Entry<Expression, Expression>>();
    for (ObjectMember member : node.members()) {
      switch (member) {
        case ObjectMember.Property(var span, PropertyName.Literal name, var value) ->
            properties.add(Map.entry(name.literal(), value));
        case ObjectMember.Prototype(var span, var value) ->
            properties.add(Map.entry(new Expression.StringLiteral(span, "__proto__"), value));
        default -> {
          return null;
        }
      }
    }
    return constructed("Object", properties, context);
  }

  /** ES3 11.1.4 */
  private static @Nullable Term constructedArray(Expression.ArrayLiteral node, Context context) {
    List<Expression> elements = node.elements();
    if (elements.stream().anyMatch(Expression.Spread.class::isInstance)) {
      return null;
    }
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

  /** ES3 7.8.5 */
  private static Term sharedRegExp(Expression.RegExpLiteral node, Unit unit) {
    String site = unit.newTemplate();
    Term created =
        primitive(CreationPrimitive.NEW_REGEXP, string(node.pattern()), string(node.flags()));
    return branch(isUndefined(variable(site)), assign(site, created), variable(site));
  }

  /** ES3 11.2.1 */
  private static Term checkedAssignment(
      Expression.Member target, Expression value, Context context) {
    return References.evaluate(
        target,
        References.Use.READ_AND_WRITE,
        context,
        place ->
            sequence(
                call(Op.REQUIRE_OBJECT_COERCIBLE, place.thisValue()),
                place.put(context.expression(value))));
  }

  /** ES3 13 */
  private static Term functionInObjectScope(FunctionNode function, String name, Context context) {
    return inObjectScope(
        context,
        (scope, inner) ->
            inner.named(
                "function",
                Functions.declaration(function, inner),
                created -> sequence(bind(scope, name, created, false), created)));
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
