package dev.lockstep.interpreter.desugar.dialect;

import static dev.lockstep.interpreter.core.Terms.at;
import static dev.lockstep.interpreter.core.Terms.intrinsic;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.core.Terms.when;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.ARRAY_LITERAL_OPERATION;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.CLOSED_EVAL;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.EARLY_REFERENCE_CHECKS;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.INDIRECT_EVAL_PARSES_AS_CALLER;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.KEYS_CONVERT_TWICE;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.LITERALS_CALL_CONSTRUCTORS;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.NO_TAIL_CALLS;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.PROPERTY_ANNOTATIONS;
import static dev.lockstep.interpreter.desugar.dialect.DesugarOption.SHARED_REGEXP_LITERALS;
import static dev.lockstep.interpreter.primitive.AgentPrimitive.COMPILE_EVAL;
import static dev.lockstep.interpreter.primitive.ValuePrimitive.CONCAT;
import static dev.lockstep.interpreter.primitive.ValuePrimitive.IS_STRING;
import static dev.lockstep.interpreter.primitive.ValuePrimitive.SAME;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.Context;
import dev.lockstep.interpreter.desugar.dialect.grammar.SesLightGrammar;
import dev.lockstep.interpreter.runtime.Intrinsic;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import java.util.function.BiFunction;

/** Departures in expressions. */
interface VariedExpressions extends Departures {
  @Override
  default Term expression(Expression expression, boolean tail, Context context) {
    return switch (expression) {
      case Expression.ObjectLiteral node
          when Es3Rules.isPlain(node) && has(LITERALS_CALL_CONSTRUCTORS) ->
          Es3Rules.objectLiteral(node, context);
      case Expression.ArrayLiteral node
          when Es3Rules.isPlain(node) && has(LITERALS_CALL_CONSTRUCTORS) ->
          Es3Rules.arrayLiteral(node, context);
      case Expression.RegExpLiteral node when has(SHARED_REGEXP_LITERALS) ->
          Es3Rules.regExpLiteral(node, context.unit());
      case Expression.Assignment(
              var span,
              Pattern.Target(var place, Expression.Member target),
              var value)
          when has(EARLY_REFERENCE_CHECKS) ->
          Es3Rules.assignment(target, value, context);
      case Expression.ArrayLiteral node when has(ARRAY_LITERAL_OPERATION) ->
          SesLightRules.arrayLiteral(node, context);
      case Expression.Comma node
          when SesLightGrammar.isAnnotated(node) && has(PROPERTY_ANNOTATIONS) ->
          SesLightRules.annotatedKey(node, context);
      case Expression.Call node when SesLightGrammar.isRestrictedEval(node) && has(CLOSED_EVAL) ->
          SesLightRules.restrictedEval(node.arguments(), context);
      default -> Departures.super.expression(expression, tail && !has(NO_TAIL_CALLS), context);
    };
  }

  @Override
  default Term plainCall(
      Term function, Term arguments, Context context, BiFunction<Term, Term, Term> ordinaryCall) {
    return context.isStrict() && has(INDIRECT_EVAL_PARSES_AS_CALLER)
        ? afterStrictParse(function, arguments, context, ordinaryCall)
        : Departures.super.plainCall(function, arguments, context, ordinaryCall);
  }

  @Override
  default Term referenceKey(Term base, Term name) {
    return has(KEYS_CONVERT_TWICE) ? name : Departures.super.referenceKey(base, name);
  }

  /** If the callee is eval, its source is first compiled as strict code, for the early errors. */
  private static Term afterStrictParse(
      Term callee, Term argumentList, Context context, BiFunction<Term, Term, Term> ordinaryCall) {
    return context.named(
        "function",
        callee,
        function ->
            context.named(
                "arguments",
                argumentList,
                arguments -> {
                  Term source = at(arguments, 0);
                  Term strictSource = primitive(CONCAT, string("'use strict';"), source);
                  Term parse = primitive(COMPILE_EVAL, strictSource, undefined(), undefined());
                  Term isEval = primitive(SAME, function, intrinsic(Intrinsic.EVAL));
                  return sequence(
                      when(isEval, when(primitive(IS_STRING, source), parse)),
                      ordinaryCall.apply(function, arguments));
                }));
  }
}
