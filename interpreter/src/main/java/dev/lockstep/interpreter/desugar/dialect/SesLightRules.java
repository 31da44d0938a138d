package dev.lockstep.interpreter.desugar.dialect;

import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.string;

import dev.lockstep.interpreter.core.Subterms;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.Context;
import dev.lockstep.interpreter.desugar.Initializers;
import dev.lockstep.interpreter.desugar.scope.EvalSite;
import dev.lockstep.interpreter.desugar.scope.Local;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.desugar.scope.ScopeRecord;
import dev.lockstep.interpreter.desugar.scope.ThisBinding;
import dev.lockstep.interpreter.desugar.scope.Unit;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.value.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The constructs to which SES-light gives a meaning of its own. */
final class SesLightRules {
  private SesLightRules() {}

  static Term arrayLiteral(Expression.ArrayLiteral node, Context context) {
    return new Term.Operation(
        "EvaluateArrayLiteral", List.of(Initializers.elements(node.elements(), context)));
  }

  static Term annotatedKey(Expression.Comma node, Context context) {
    Term annotation = context.unit().text(node.operands().getLast().span());
    return new Term.Operation(
        "CheckAnnotation", List.of(context.expression(node.operands().getFirst()), annotation));
  }

  /** The code runs as the body of a function would, with the variables for its parameters. */
  static Term restrictedEval(List<Expression> arguments, Context context) {
    Unit unit = context.unit();
    Scope scope = Scope.global().inner(Scope.Kind.VARIABLES);
    var copies = new ArrayList<Term.Binding>();
    for (Expression argument : arguments.subList(1, arguments.size())) {
      if (argument instanceof Expression.Identifier(var span, var name)
          && !scope.locals().containsKey(name)) {
        Local copy = scope.declare(name, Local.Kind.MUTABLE, unit.names());
        copies.add(new Term.Binding(copy.variable(), context.expression(argument)));
      }
    }
    var site =
        new EvalSite(new ThisBinding(ThisBinding.Kind.MODULE), true, unit.names(), unit.name());
    return call(
        Op.PERFORM_EVAL,
        call(Op.TO_STRING, context.expression(arguments.getFirst())),
        string(site.encode()),
        let(copies, ScopeRecord.none().inner(scope).create(unit.names())));
  }

  /** The code of an eval, or a TypeError if it mentions a variable that it was not given. */
  static Term closed(Term code) {
    return globalsIn(code)
        .findFirst()
        .map(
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
    return Subterms.of(term).stream().flatMap(SesLightRules::globalsIn);
  }
}
