package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.call;
import static dev.lockstep.interpreter.core.Terms.lambda;
import static dev.lockstep.interpreter.core.Terms.let;
import static dev.lockstep.interpreter.core.Terms.number;
import static dev.lockstep.interpreter.core.Terms.string;
import static dev.lockstep.interpreter.core.Terms.variable;
import static dev.lockstep.interpreter.runtime.Op.MAKE_ASYNC_FUNCTION;
import static dev.lockstep.interpreter.runtime.Op.MAKE_ASYNC_GENERATOR_FUNCTION;
import static dev.lockstep.interpreter.runtime.Op.MAKE_GENERATOR_FUNCTION;
import static dev.lockstep.interpreter.runtime.Op.MAKE_METHOD;
import static dev.lockstep.interpreter.runtime.Op.MAKE_SLOPPY_FUNCTION;
import static dev.lockstep.interpreter.runtime.Op.MAKE_STRICT_FUNCTION;
import static dev.lockstep.interpreter.runtime.Op.ORDINARY_CALL_BIND_THIS;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.Local;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.desugar.scope.ThisBinding;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** sec-ecmascript-language-functions-and-classes: the terms that make function objects. */
public final class Functions {
  private Functions() {}

  /** sec-runtime-semantics-instantiatefunctionobject */
  public static Term declaration(FunctionNode node, Context context) {
    return function(
        node, string(Objects.requireNonNullElse(node.name(), "default")), context, null);
  }

  /** The name is for a function that has none of its own. */
  static Term expression(FunctionNode node, Term name, Context context) {
    return node.name() == null
        ? function(node, name, context, null)
        : namedExpression(node, node.name(), Local.Kind.FUNCTION_NAME, context);
  }

  /** sec-runtime-semantics-instantiateordinaryfunctionexpression */
  public static Term namedExpression(
      FunctionNode node, String name, Local.Kind binding, Context context) {
    Context named = context.inNew(Scope.Kind.LEXICAL);
    Local self = named.declare(name, binding);
    self.markInitialized();
    return function(node, string(name), named, self);
  }

  private static Term function(
      FunctionNode node, Term name, Context context, @Nullable Local self) {
    boolean arrow = node.kind() == FunctionNode.Kind.ARROW;
    Context inner =
        context.entering(
            node, arrow ? context.thisBinding() : new ThisBinding(ThisBinding.Kind.FUNCTION));
    Term body = FunctionBody.desugar(node, inner);
    if (self != null && self.isUsed()) {
      body = let(self.variable(), variable(ThisBinding.CALLEE), body);
    }
    return create(node, name, body, inner);
  }

  /** sec-runtime-semantics-methoddefinitionevaluation */
  static Term method(FunctionNode node, Term key, Term home, Context context) {
    String prefix =
        switch (node.kind()) {
          case GETTER -> "get ";
          case SETTER -> "set ";
          default -> "";
        };
    Term name = Initializers.functionName(key, prefix);
    return withHome(
        node,
        ThisBinding.Kind.METHOD,
        name,
        home,
        context,
        inner -> FunctionBody.desugar(node, inner));
  }

  /** How the prelude tells a method from the two halves of an accessor. */
  static Term methodKind(FunctionNode node) {
    return string(
        switch (node.kind()) {
          case GETTER -> "get";
          case SETTER -> "set";
          default -> "method";
        });
  }

  /** sec-makemethod: the home object is a variable that the function closes over. */
  static Term withHome(
      FunctionNode node,
      ThisBinding.Kind kind,
      Term name,
      Term home,
      Context context,
      Function<Context, Term> body) {
    Context inner = context.entering(node, new ThisBinding(kind));
    Term function = create(node, name, body.apply(inner), inner);
    return inner.thisBinding().usesHome() ? let(ThisBinding.HOME, home, function) : function;
  }

  /** sec-ordinaryfunctioncreate */
  private static Term create(FunctionNode node, Term name, Term body, Context inner) {
    inner.unit().noteCapture();
    return call(
        maker(node, inner.isStrict()),
        name,
        number(expectedArgumentCount(node)),
        inner.unit().text(node.span()),
        code(node, body, inner));
  }

  /** An arrow function ignores its own receiver, and so sees that of the code around it. */
  private static Term code(FunctionNode node, Term body, Context inner) {
    if (node.kind() == FunctionNode.Kind.ARROW) {
      return lambda(List.of("%_", "%_", "%_", FunctionBody.ARGUMENTS), body);
    }
    return lambda(
        List.of(
            ThisBinding.CALLEE, ThisBinding.THIS, ThisBinding.NEW_TARGET, FunctionBody.ARGUMENTS),
        inner.thisBinding().usesThis() ? inner.rules().bindThis(body, inner) : body);
  }

  /** sec-ordinarycallbindthis */
  static Term bindThis(Term body, Context inner) {
    return inner.isStrict()
        ? body
        : let(ThisBinding.THIS, call(ORDINARY_CALL_BIND_THIS, variable(ThisBinding.THIS)), body);
  }

  private static Op maker(FunctionNode node, boolean strict) {
    if (node.generator()) {
      return node.async() ? MAKE_ASYNC_GENERATOR_FUNCTION : MAKE_GENERATOR_FUNCTION;
    }
    if (node.async()) {
      return MAKE_ASYNC_FUNCTION;
    }
    if (node.kind() == FunctionNode.Kind.FUNCTION) {
      return strict ? MAKE_STRICT_FUNCTION : MAKE_SLOPPY_FUNCTION;
    }
    return MAKE_METHOD;
  }

  /** sec-static-semantics-expectedargumentcount */
  private static int expectedArgumentCount(FunctionNode node) {
    int count = 0;
    while (count < node.parameters().size() && node.parameters().get(count).initializer() == null) {
      count++;
    }
    return count;
  }
}
