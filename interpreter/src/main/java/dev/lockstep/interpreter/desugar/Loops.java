package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.assign;
import static dev.lockstep.interpreter.core.Terms.at;
import static dev.lockstep.interpreter.core.Terms.bool;
import static dev.lockstep.interpreter.core.Terms.branch;
import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.delegate;
import static dev.lockstep.interpreter.core.Terms.field;
import static dev.lockstep.interpreter.core.Terms.isUndefined;
import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.list;
import static dev.lockstep.interpreter.core.Terms.loop;
import static dev.lockstep.interpreter.core.Terms.primitive;
import static dev.lockstep.interpreter.core.Terms.raise;
import static dev.lockstep.interpreter.core.Terms.sequence;
import static dev.lockstep.interpreter.core.Terms.tryCatch;
import static dev.lockstep.interpreter.core.Terms.tryFinally;
import static dev.lockstep.interpreter.core.Terms.undefined;
import static dev.lockstep.interpreter.core.Terms.unless;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.core.Terms.when;
import static dev.lockstep.interpreter.primitive.ObjectPrimitive.NEXT_KEY;
import static dev.lockstep.interpreter.runtime.Op.ASYNC_ITERATOR_STEP_VALUE;
import static dev.lockstep.interpreter.runtime.Op.ENUMERATE_OBJECT_PROPERTIES;
import static dev.lockstep.interpreter.runtime.Op.GET_ASYNC_ITERATOR;
import static dev.lockstep.interpreter.runtime.Op.GET_ITERATOR;
import static dev.lockstep.interpreter.runtime.Op.ITERATOR_STEP_VALUE;
import static dev.lockstep.interpreter.runtime.Op.RELEASE_ASYNC_ITERATOR;
import static dev.lockstep.interpreter.runtime.Op.RELEASE_ITERATOR;
import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.Exit;
import dev.lockstep.interpreter.desugar.scope.Local;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import dev.lockstep.interpreter.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** sec-iteration-statements. An instance desugars one loop. */
final class Loops {
  private final Exit end;
  private final Exit nextTurn;
  private final Context context;

  Loops(List<String> labels, Context outer) {
    end = new Exit(outer.temporary("break"));
    nextTurn = new Exit(outer.temporary("continue"));
    Context inner = outer.withExit(Exit.BREAK, end).withExit(Exit.CONTINUE, nextTurn);
    for (String name : labels) {
      inner = inner.withExit(Exit.labelled(Exit.CONTINUE, name), nextTurn);
    }
    context = inner;
  }

  /** Gets an iterator, and closes it if the work ends, in any way, before the iterator has. */
  static Term withIterator(
      Term iterable, boolean async, Context context, Function<Term, Term> work) {
    String thrown = context.temporary("thrown");
    return context.named(
        "iterator",
        call(async ? GET_ASYNC_ITERATOR : GET_ITERATOR, iterable),
        iterator ->
            tryFinally(
                tryCatch(
                    work.apply(iterator),
                    thrown,
                    release(iterator, async, true),
                    raise(variable(thrown))),
                release(iterator, async, false)));
  }

  private static Term release(Term iterator, boolean async, boolean afterThrow) {
    return async
        ? delegate(call(RELEASE_ASYNC_ITERATOR, iterator, bool(afterThrow)))
        : call(RELEASE_ITERATOR, iterator, bool(afterThrow));
  }

  /** sec-runtime-semantics-dowhileloopevaluation */
  Term doWhile(Statement.DoWhile node) {
    return end.around(loop(turn(node.body(), context), endUnless(node.test(), context)));
  }

  /** sec-runtime-semantics-whileloopevaluation */
  Term whileLoop(Statement.While node) {
    return end.around(loop(endUnless(node.test(), context), turn(node.body(), context)));
  }

  /** sec-runtime-semantics-forloopevaluation */
  Term forLoop(Statement.For node) {
    // The head shares no record of its scope, since each turn may bind the variables anew.
    List<Statement> head = List.of(node.start());
    Context scoped = context.inNew(Scope.Kind.LEXICAL);
    return let(
        Declarations.lexicals(head, scoped),
        Declarations.disposing(head, scoped, inner -> forBody(node, inner)));
  }

  /** sec-forbodyevaluation */
  private Term forBody(Statement.For node, Context inner) {
    int capturesBefore = inner.unit().captures();
    Term start =
        node.start() instanceof Statement.ExpressionStatement plain
            ? inner.expression(plain.expression())
            : inner.statement(node.start());
    Term turn = sequence(endUnless(node.test(), inner), turn(node.body(), inner));
    Term update = Expressions.orUndefined(node.update(), inner);
    boolean copiesAreVisible =
        node.start() instanceof Statement.Variables declaration
            && declaration.kind() == Statement.Variables.Kind.LET
            && inner.unit().captures() > capturesBefore;
    return sequence(
        start,
        end.around(
            copiesAreVisible
                ? inner.rules().loopWithCopies(turn, update, inner)
                : loop(turn, update)));
  }

  /** sec-createperiterationenvironment: each turn has its own locations, and updates those. */
  static Term withCopies(Term turn, Term update, Context inner) {
    String first = inner.temporary("first");
    String carried = inner.temporary("carried");
    var copies = new ArrayList<Term.Binding>();
    var values = new ArrayList<Term>();
    for (Local local : inner.scope().locals().values()) {
      copies.add(new Term.Binding(local.variable(), at(variable(carried), copies.size())));
      values.add(variable(local.variable()));
    }
    Term body =
        sequence(
            branch(variable(first), assign(first, bool(false)), update),
            turn,
            assign(carried, list(values)));
    return let(first, bool(true), let(carried, list(values), loop(let(copies, body))));
  }

  /** sec-runtime-semantics-forinofloopevaluation, for {@code in}. */
  Term forIn(Statement.ForIn node) {
    Statement.LoopTarget target = node.target();
    Term start =
        target.initializer() == null
            ? undefined()
            : Patterns.assigning(context).declarator(target.pattern(), target.initializer());
    Term keys = call(ENUMERATE_OBJECT_PROPERTIES, head(target, node.object()));
    return sequence(
        start,
        context.named(
            "keys",
            keys,
            each ->
                turns(
                    primitive(NEXT_KEY, each),
                    key -> isUndefined(key),
                    target,
                    node.body(),
                    context)));
  }

  /** sec-runtime-semantics-forinofloopevaluation, for {@code of}. */
  Term forOf(Statement.ForOf node) {
    return withIterator(
        head(node.target(), node.iterable()),
        node.await(),
        context,
        iterator -> {
          Term step =
              node.await()
                  ? delegate(call(ASYNC_ITERATOR_STEP_VALUE, iterator))
                  : call(ITERATOR_STEP_VALUE, iterator);
          return turns(
              step,
              value -> field(iterator, "done"),
              node.target(),
              node.body(),
              context.withoutTailCalls());
        });
  }

  /** sec-runtime-semantics-forinofheadevaluation: the loop's own names are in their dead zone. */
  private Term head(Statement.LoopTarget target, Expression source) {
    Context inner = context.inNew(Scope.Kind.LEXICAL);
    List<String> names = isLexical(target) ? target.pattern().boundNames() : List.of();
    return let(Declarations.deadZone(names, Local.Kind.MUTABLE, inner), inner.expression(source));
  }

  /** sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset */
  private Term turns(
      Term step,
      Function<Term, Term> isEnd,
      Statement.LoopTarget target,
      Statement body,
      Context outer) {
    Term turn =
        outer.named(
            "next",
            step,
            next ->
                sequence(
                    when(isEnd.apply(next), end.take(undefined())),
                    boundTurn(target, next, body, outer)));
    return end.around(loop(turn));
  }

  private Term boundTurn(Statement.LoopTarget target, Term value, Statement body, Context outer) {
    if (!isLexical(target)) {
      return sequence(
          Patterns.assigning(outer).bind(target.pattern(), () -> value), turn(body, outer));
    }
    var kind = requireNonNull(target.kind());
    var declarator = new Pattern.Element(target.span(), target.pattern(), null);
    return Declarations.scoped(
        List.of(new Statement.Variables(target.span(), kind, List.of(declarator))),
        outer.inNew(Scope.Kind.LEXICAL),
        inner ->
            sequence(
                Declarations.initialize(kind, target.pattern(), () -> value, inner),
                turn(body, inner)));
  }

  private static boolean isLexical(Statement.LoopTarget target) {
    return target.kind() != null && target.kind() != Statement.Variables.Kind.VAR;
  }

  private Term turn(Statement body, Context inner) {
    return nextTurn.around(inner.statement(body));
  }

  private Term endUnless(@Nullable Expression test, Context inner) {
    return test == null ? undefined() : unless(inner.condition(test), end.take(undefined()));
  }
}
