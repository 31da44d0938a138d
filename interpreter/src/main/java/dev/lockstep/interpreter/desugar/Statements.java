package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.assign;
import static dev.lockstep.interpreter.core.Terms.branch;
import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.number;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.raise;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.tryCatch;
import static dev.lockstep.interpreter.core.Terms.tryFinally;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.core.Terms.unless;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.runtime.Op.COMPLETION;
import static dev.lockstep.interpreter.runtime.Op.IS_STRICTLY_EQUAL;
import static dev.lockstep.interpreter.runtime.Op.TO_OBJECT;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.DeclaredNames;
import dev.lockstep.interpreter.desugar.scope.Exit;
import dev.lockstep.interpreter.desugar.scope.Local;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.primitive.NumericPrimitive;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.ModuleItem;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import dev.lockstep.interpreter.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * sec-ecmascript-language-statements-and-declarations. The value of a statement's term is unused.
 */
final class Statements {
  /** The variable that holds the completion value so far, in a script or an eval. */
  static final String COMPLETION = "%completion";

  private Statements() {}

  /** The labels are those that stand directly before the statement. */
  static Term desugar(Statement statement, List<String> labels, Context context) {
    Term term =
        switch (statement) {
          case Statement.Empty node -> undefined();
          case Statement.Debugger node -> undefined();
          case Statement.ExpressionStatement node ->
              completeWith(context.expression(node.expression()), context);
          case Statement.Block node -> context.rules().block(node.body(), context);
          case Statement.Variables node -> Declarations.variables(node, context);
          case Statement.FunctionDeclaration node ->
              Declarations.blockFunction(node.function(), context);
          case Statement.ClassDeclaration node ->
              Declarations.classDeclaration(node.definition(), context);
          case Statement.If node -> startingEmpty(ifStatement(node, context), context);
          case Statement.DoWhile node ->
              startingEmpty(new Loops(labels, context).doWhile(node), context);
          case Statement.While node ->
              startingEmpty(new Loops(labels, context).whileLoop(node), context);
          case Statement.For node ->
              startingEmpty(new Loops(labels, context).forLoop(node), context);
          case Statement.ForIn node ->
              startingEmpty(new Loops(labels, context).forIn(node), context);
          case Statement.ForOf node ->
              startingEmpty(new Loops(labels, context).forOf(node), context);
          case Statement.Continue node ->
              context.exit(Exit.labelled(Exit.CONTINUE, node.label())).take(undefined());
          case Statement.Break node ->
              context.exit(Exit.labelled(Exit.BREAK, node.label())).take(undefined());
          case Statement.Return node ->
              context.exit(Exit.RETURN).take(returned(node.value(), context));
          case Statement.With node -> startingEmpty(with(node, context), context);
          case Statement.Switch node -> startingEmpty(switchStatement(node, context), context);
          case Statement.Labelled node -> labelled(node, labels, context);
          case Statement.Throw node -> raise(context.expression(node.value()));
          case Statement.Try node -> tryStatement(node, context);
          case ModuleItem node -> Modules.item(node, context);
        };
    return statement instanceof Statement.Block
        ? term
        : context.unit().positioned(statement.span(), term);
  }

  private static Term completeWith(Term value, Context context) {
    return context.hasCompletionValue() ? assign(COMPLETION, value) : value;
  }

  /** sec-updateempty with undefined: the statement has that value unless a part gives it one. */
  private static Term startingEmpty(Term statement, Context context) {
    return context.hasCompletionValue()
        ? sequence(context.rules().resetCompletion(), statement)
        : statement;
  }

  /** sec-if-statement-runtime-semantics-evaluation */
  private static Term ifStatement(Statement.If node, Context context) {
    return branch(
        context.condition(node.test()),
        context.statement(node.then()),
        node.otherwise() == null ? undefined() : context.statement(node.otherwise()));
  }

  /** sec-return-statement-runtime-semantics-evaluation */
  private static Term returned(@Nullable Expression value, Context context) {
    if (value == null) {
      return undefined();
    }
    Term result = context.expression(value, context.allowsTailCalls());
    return context.isAsyncGenerator() ? Expressions.await(result) : result;
  }

  /** sec-with-statement-runtime-semantics-evaluation */
  private static Term with(Statement.With node, Context context) {
    String object = context.temporary("with");
    Context inner = context.in(context.scope().inner(Scope.Kind.WITH, object));
    return let(
        object, call(TO_OBJECT, context.expression(node.object())), inner.statement(node.body()));
  }

  /** sec-runtime-semantics-labelledevaluation */
  private static Term labelled(Statement.Labelled node, List<String> outerLabels, Context context) {
    var labels = new ArrayList<>(outerLabels);
    labels.add(node.label());
    var end = new Exit(node.label());
    return end.around(
        desugar(
            node.body(), labels, context.withExit(Exit.labelled(Exit.BREAK, node.label()), end)));
  }

  /** sec-switch-statement-runtime-semantics-evaluation */
  private static Term switchStatement(Statement.Switch node, Context context) {
    var end = new Exit(context.temporary("break"));
    Context inner = context.withExit(Exit.BREAK, end).inNew(Scope.Kind.CASES);
    return context.named(
        "input",
        context.expression(node.discriminant()),
        input ->
            end.around(
                Declarations.scoped(
                    DeclaredNames.statementsOf(node.cases()),
                    inner,
                    scoped -> clauses(node.cases(), input, scoped))));
  }

  /** sec-runtime-semantics-caseblockevaluation: find the clause to start at, and fall through. */
  private static Term clauses(List<Statement.Case> cases, Term input, Context context) {
    Term selection = number(cases.size());
    for (int index = 0; index < cases.size(); index++) {
      selection = cases.get(index).test() == null ? number(index) : selection;
    }
    for (int index = cases.size() - 1; index >= 0; index--) {
      Expression test = cases.get(index).test();
      if (test != null) {
        selection =
            branch(
                call(IS_STRICTLY_EQUAL, input, context.expression(test)), number(index), selection);
      }
    }
    return context.named(
        "start",
        selection,
        start -> {
          var steps = new ArrayList<Term>();
          for (Statement.Case clause : cases) {
            Term skipped = primitive(NumericPrimitive.LESS, number(steps.size()), start);
            steps.add(unless(skipped, context.statements(clause.body())));
          }
          return sequence(steps);
        });
  }

  /** sec-try-statement-runtime-semantics-evaluation */
  private static Term tryStatement(Statement.Try node, Context context) {
    Term result = startingEmpty(context.withoutTailCalls().statement(node.body()), context);
    if (node.handler() != null) {
      String thrown = context.temporary("thrown");
      Context inner = node.finalizer() == null ? context : context.withoutTailCalls();
      result =
          tryCatch(
              result,
              thrown,
              startingEmpty(
                  context.rules().catchClause(node.handler(), variable(thrown), inner), context));
    }
    return node.finalizer() == null
        ? result
        : tryFinally(result, finalizer(node.finalizer(), context));
  }

  /** sec-runtime-semantics-catchclauseevaluation */
  static Term catchClause(Statement.Catch node, Term thrown, Context context) {
    Pattern parameter = node.parameter();
    if (parameter == null) {
      return context.statement(node.body());
    }
    Context inner = context.inNew(Scope.Kind.CATCH);
    return let(
        Declarations.deadZone(parameter.boundNames(), Local.Kind.MUTABLE, inner),
        sequence(
            Patterns.initializing(Local.Kind.MUTABLE, inner).bind(parameter, () -> thrown),
            inner.statement(node.body())));
  }

  private static Term finalizer(Statement.Block block, Context context) {
    Term body = startingEmpty(context.statement(block), context);
    return context.hasCompletionValue() ? context.rules().keepingCompletion(body, context) : body;
  }

  /** A finalizer that ends normally leaves the completion value as it found it. */
  static Term keepingCompletion(Term finalizer, Context context) {
    return context.named(
        "kept", variable(COMPLETION), kept -> sequence(finalizer, assign(COMPLETION, kept)));
  }
}
