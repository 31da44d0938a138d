package dev.lockstep.interpreter.desugar.dialect.grammar;

import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.desugar.scope.DeclaredNames;
import dev.lockstep.interpreter.syntax.tree.ClassNode;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.Expression.FunctionExpression;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.Node;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import dev.lockstep.interpreter.syntax.tree.Program;
import dev.lockstep.interpreter.syntax.tree.Span;
import dev.lockstep.interpreter.syntax.tree.Statement;
import dev.lockstep.interpreter.syntax.tree.Statement.FunctionDeclaration;
import dev.lockstep.interpreter.syntax.tree.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What engines made of functions that ES3 has no place for (Maffeis, Mitchell and Taly, section
 * 3.1). Each constant rewrites the body of a program or function, and leaves inner functions alone.
 */
public enum EnginesOf2008 {
  RHINO_ASSIGNS,
  JSCRIPT_HOISTS,
  JSCRIPT_LEAKS_NAMES,
  SPIDERMONKEY_PINS;

  /** Rewrites every body in the tree. */
  public <T extends Node> T applyTo(T root) {
    return Trees.rewrite(
        root,
        node ->
            switch (node) {
              case Program program ->
                  new Program(
                      program.span(),
                      body(program.body()),
                      program.strict(),
                      program.hasTopLevelAwait());
              case FunctionNode function ->
                  changed(function, function.name(), body(function.body()));
              default -> node;
            });
  }

  private List<Statement> body(List<Statement> body) {
    List<Node> own = body.stream().flatMap(EnginesOf2008::outsideFunctions).toList();
    List<FunctionDeclaration> declarations = only(FunctionDeclaration.class, own).toList();
    List<FunctionDeclaration> nested =
        declarations.stream().filter(each -> !body.contains(each)).toList();
    return switch (this) {
      case RHINO_ASSIGNS -> replacing(body, nested, EnginesOf2008::asVariable);
      case JSCRIPT_HOISTS ->
          declaring(replacing(body, declarations, EnginesOf2008::nothing), declarations);
      case JSCRIPT_LEAKS_NAMES -> leakingNames(body, own);
      case SPIDERMONKEY_PINS ->
          replacing(
              body,
              nested.stream().filter(each -> isPinned(each.function().name(), body)).toList(),
              EnginesOf2008::nothing);
    };
  }

  private static List<Statement> leakingNames(List<Statement> body, List<Node> own) {
    List<FunctionExpression> named =
        only(FunctionExpression.class, own).filter(each -> each.function().name() != null).toList();
    return declaring(
        replacing(body, named, each -> anonymous(each.function())),
        named.stream().map(each -> new FunctionDeclaration(each.span(), each.function())).toList());
  }

  private static boolean isPinned(@Nullable String name, List<Statement> body) {
    boolean declared = false;
    boolean pinned = false;
    for (Statement statement : body) {
      if (statement instanceof FunctionDeclaration(var span, var function)
          && Objects.equals(name, function.name())) {
        declared = true;
        pinned = false;
      } else if (statement instanceof Statement.Variables variables) {
        pinned |= declared && DeclaredNames.boundNames(variables.declarators()).contains(name);
      }
    }
    return pinned;
  }

  private static Node asVariable(FunctionDeclaration declaration) {
    Span span = declaration.span();
    var name = new Expression.Identifier(span, requireNonNull(declaration.function().name()));
    var declarator =
        new Pattern.Element(
            span, new Pattern.Target(span, name), anonymous(declaration.function()));
    return new Statement.Variables(span, Statement.Variables.Kind.VAR, List.of(declarator));
  }

  private static Node nothing(FunctionDeclaration declaration) {
    return new Statement.Empty(declaration.span());
  }

  private static FunctionExpression anonymous(FunctionNode function) {
    return new FunctionExpression(function.span(), changed(function, null, function.body()));
  }

  private static FunctionNode changed(
      FunctionNode old, @Nullable String name, List<Statement> body) {
    return new FunctionNode(
        old.span(),
        old.kind(),
        name,
        old.parameters(),
        old.rest(),
        body,
        old.async(),
        old.generator(),
        old.strict(),
        old.mayEval());
  }

  private static List<Statement> declaring(
      List<Statement> body, List<FunctionDeclaration> functions) {
    return Stream.concat(functions.stream(), body.stream()).toList();
  }

  private static <T extends Node> List<Statement> replacing(
      List<Statement> body, List<T> targets, Function<T, Node> replacement) {
    Map<Node, Node> replacements = new HashMap<>();
    targets.forEach(target -> replacements.put(target, replacement.apply(target)));
    return targets.isEmpty()
        ? body
        : body.stream()
            .map(each -> Trees.rewrite(each, node -> replacements.getOrDefault(node, node)))
            .toList();
  }

  private static Stream<Node> outsideFunctions(Node node) {
    return node instanceof FunctionNode || node instanceof ClassNode
        ? Stream.empty()
        : Stream.concat(
            Stream.of(node),
            Trees.children(node).stream().flatMap(EnginesOf2008::outsideFunctions));
  }

  private static <T> Stream<T> only(Class<T> type, List<Node> nodes) {
    return nodes.stream().filter(type::isInstance).map(type::cast);
  }
}
