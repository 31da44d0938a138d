package dev.lockstep.harness.diff.feature;

import dev.lockstep.interpreter.syntax.tree.BinaryOperator;
import dev.lockstep.interpreter.syntax.tree.ClassNode;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.FunctionNode;
import dev.lockstep.interpreter.syntax.tree.LogicalOperator;
import dev.lockstep.interpreter.syntax.tree.ModuleItem;
import dev.lockstep.interpreter.syntax.tree.Node;
import dev.lockstep.interpreter.syntax.tree.ObjectMember;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import dev.lockstep.interpreter.syntax.tree.Program;
import dev.lockstep.interpreter.syntax.tree.PropertyName;
import dev.lockstep.interpreter.syntax.tree.Statement;
import dev.lockstep.interpreter.syntax.tree.Statement.Variables;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names the features after ES5 that a node itself uses. The names are those of {@code probes.yaml}.
 */
final class SyntaxFeatures {
  private static final String CODE_POINT_ESCAPE = "\\u{";

  private final String source;
  private final Set<String> found;

  SyntaxFeatures(String source, Set<String> found) {
    this.source = source;
    this.found = found;
  }

  void note(Node node) {
    switch (node) {
      case Program program -> {
        addIf(source.startsWith("#!"), "hashbang");
        addIf(program.hasTopLevelAwait(), "top-level-await");
      }
      case Expression expression -> expression(expression);
      case Statement statement -> statement(statement);
      case Pattern pattern -> pattern(pattern);
      case FunctionNode function -> function(function);
      case ObjectMember member -> member(member);
      case ClassNode definition -> found.add("class");
      case ClassNode.Element element -> classElement(element);
      case PropertyName.Computed name -> found.add("computed-property-names");
      case Statement.Catch handler -> {
        addIf(handler.parameter() == null, "optional-catch-binding");
        addIf(destructures(handler.parameter()), "catch-destructuring");
      }
      case Statement.LoopTarget target -> {
        declaration(target.kind());
        addIf(target.kind() == Variables.Kind.CONST, "const-in-for-in-of");
        addIf(destructures(target.pattern()), "destructuring-binding");
      }
      default -> {}
    }
  }

  private void expression(Expression node) {
    switch (node) {
      case Expression.Identifier name ->
          addIf(text(name).contains(CODE_POINT_ESCAPE), "code-point-escapes-in-names");
      case Expression.StringLiteral string -> {
        addIf(text(string).contains(CODE_POINT_ESCAPE), "code-point-escapes");
        hiddenIntrinsic(string.value());
      }
      case Expression.NumberLiteral number -> {
        addIf(text(number).matches("0[bBoO].*"), "binary-and-octal-literals");
        addIf(text(number).contains("_"), "numeric-separator-literal");
      }
      case Expression.BigIntLiteral number -> found.add("BigInt");
      case Expression.RegExpLiteral regExp -> regExp(regExp.pattern(), regExp.flags());
      case Expression.Template template -> found.add("template");
      case Expression.TaggedTemplate template -> found.add("tagged-templates");
      case Expression.ArrayLiteral array -> addIf(spreads(array.elements()), "spread-in-arrays");
      case Expression.Call call -> arguments(call.arguments());
      case Expression.New call -> arguments(call.arguments());
      case Expression.OptionalChain chain -> found.add("optional-chaining");
      case Expression.SuperMember member -> found.add("super");
      case Expression.NewTarget meta -> found.add("new.target");
      case Expression.ImportMeta meta -> found.add("import.meta");
      case Expression.ImportCall call -> {
        found.add("dynamic-import");
        addIf(call.options() != null, "import-attributes");
      }
      case Expression.Binary binary ->
          addIf(binary.operator() == BinaryOperator.EXPONENTIATE, "exponentiation");
      case Expression.CompoundAssignment assignment ->
          addIf(assignment.operator() == BinaryOperator.EXPONENTIATE, "exponentiation");
      case Expression.Logical logical ->
          addIf(logical.operator() == LogicalOperator.COALESCE, "coalesce-expression");
      case Expression.LogicalAssignment assignment -> found.add("logical-assignment-operators");
      case Expression.Assignment assignment ->
          addIf(destructures(assignment.target()), "destructuring-assignment");
      case Expression.PrivateIn test -> found.add("class-fields-private-in");
      default -> {}
    }
  }

  /**
   * A name such as %AsyncFunction% asks test262's helper for an object that only syntax can reach.
   */
  private void hiddenIntrinsic(String name) {
    addIf(name.startsWith("%Generator"), "GeneratorFunction");
    addIf(name.startsWith("%AsyncFunction"), "AsyncFunction");
    addIf(name.startsWith("%AsyncGenerator"), "AsyncGeneratorFunction");
  }

  private void statement(Statement node) {
    switch (node) {
      case Variables variables -> {
        declaration(variables.kind());
        addIf(
            variables.declarators().stream().anyMatch(each -> destructures(each.target())),
            "destructuring-binding");
      }
      case Statement.Block block ->
          addIf(
              block.body().stream().anyMatch(Statement.FunctionDeclaration.class::isInstance),
              "block-level-functions");
      case Statement.If branch ->
          addIf(
              isBareFunction(branch.then()) || isBareFunction(branch.otherwise()),
              "functions-in-if");
      case Statement.Switch cases ->
          addIf(
              cases.cases().stream()
                  .flatMap(each -> each.body().stream())
                  .anyMatch(SyntaxFeatures::isLexical),
              "declarations-in-switch");
      case Statement.For loop ->
          addIf(
              loop.start() instanceof Variables start && start.kind() == Variables.Kind.CONST,
              "const-in-for");
      case Statement.ForOf loop -> found.add(loop.await() ? "async-iteration" : "for-of");
      case ModuleItem.Import item ->
          addIf(!item.from().attributes().isEmpty(), "import-attributes");
      case ModuleItem.ExportAll item ->
          addIf(item.exportName() != null, "export-star-as-namespace-from-module");
      default -> {}
    }
  }

  /** The parser puts such a function in a block, so only the text tells. */
  private boolean isBareFunction(@Nullable Statement branch) {
    return branch != null && source.startsWith("function", branch.span().start());
  }

  private static boolean isLexical(Statement statement) {
    return statement instanceof Statement.FunctionDeclaration
        || (statement instanceof Variables variables && variables.kind() != Variables.Kind.VAR);
  }

  private void declaration(Variables.@Nullable Kind kind) {
    addIf(kind == Variables.Kind.LET, "let");
    addIf(kind == Variables.Kind.CONST, "const");
    addIf(
        kind == Variables.Kind.USING || kind == Variables.Kind.AWAIT_USING,
        "explicit-resource-management");
  }

  private void pattern(Pattern node) {
    switch (node) {
      case Pattern.ArrayPattern array -> {
        addIf(array.rest() != null, "array-rest");
        array.elements().forEach(this::element);
      }
      case Pattern.ObjectPattern object -> {
        addIf(object.rest() != null, "object-rest");
        for (Pattern.Property property : object.properties()) {
          addIf(property.name() instanceof PropertyName.Computed, "destructuring-computed-keys");
          element(property.element());
        }
      }
      default -> {}
    }
  }

  private void element(Pattern.Element element) {
    addIf(element.initializer() != null, "destructuring-defaults");
    addIf(
        element.initializer() != null && destructures(element.target()),
        "destructuring-nested-defaults");
  }

  private void function(FunctionNode function) {
    boolean arrow = function.kind() == FunctionNode.Kind.ARROW;
    boolean method = function.kind() == FunctionNode.Kind.METHOD;
    addIf(arrow, "arrow-function");
    addIf(function.async() && function.generator(), "async-iteration");
    addIf(function.async(), "async-functions");
    addIf(function.async() && arrow, "async-arrow-functions");
    addIf(function.async() && method, "async-methods");
    addIf(function.generator(), "generators");
    addIf(function.generator() && method, "generator-methods");
    addIf(method, "method-definitions");
    for (Pattern.Element parameter : function.parameters()) {
      addIf(destructures(parameter.target()), "destructuring-parameters");
      addIf(parameter.initializer() != null, "default-parameters");
    }
    addIf(function.rest() != null, "rest-parameters");
    addIf(function.rest() != null && arrow, "arrow-rest-parameters");
    addIf(destructures(function.rest()), "destructuring-rest-parameters");
    addIf(
        function.rest() == null && endsInComma(function.parameters()), "trailing-function-commas");
  }

  private void member(ObjectMember member) {
    switch (member) {
      case ObjectMember.Property property ->
          addIf(property.span().equals(property.value().span()), "shorthand-properties");
      case ObjectMember.Prototype prototype -> found.add("__proto__");
      case ObjectMember.Spread spread -> found.add("object-spread");
      case ObjectMember.Method method -> {}
    }
  }

  private void classElement(ClassNode.Element element) {
    switch (element) {
      case ClassNode.Field field ->
          found.add(
              classPrefix(field.isStatic())
                  + (field.name() instanceof PropertyName.Private
                      ? "fields-private"
                      : "fields-public"));
      case ClassNode.Method method ->
          addIf(
              method.name() instanceof PropertyName.Private,
              classPrefix(method.isStatic()) + "methods-private");
      case ClassNode.StaticBlock block -> found.add("class-static-block");
    }
  }

  private static String classPrefix(boolean isStatic) {
    return isStatic ? "class-static-" : "class-";
  }

  private void arguments(List<Expression> arguments) {
    addIf(spreads(arguments), "spread-in-calls");
    addIf(endsInComma(arguments), "trailing-function-commas");
  }

  private void regExp(String pattern, String flags) {
    addIf(flags.contains("u"), "regexp-unicode-flag");
    addIf(flags.contains("y"), "regexp-sticky-flag");
    addIf(flags.contains("s"), "regexp-dotall");
    addIf(flags.contains("d"), "regexp-match-indices");
    addIf(flags.contains("v"), "regexp-v-flag");
    addIf(
        flags.contains("u") && (pattern.contains("\\p{") || pattern.contains("\\P{")),
        "regexp-unicode-property-escapes");
    addIf(
        pattern.contains("{Script_Extensions=") || pattern.contains("{scx="),
        "regexp-script-extensions");
    String unescaped = pattern.replaceAll("\\\\.", "x");
    addIf(unescaped.matches(".*\\(\\?<[=!].*"), "regexp-lookbehind");
    addIf(unescaped.matches(".*\\(\\?<[^=!].*"), "regexp-named-groups");
    addIf(unescaped.matches(".*\\(\\?[ims-]+:.*"), "regexp-modifiers");
  }

  /** The tree keeps no commas, so this looks at the text after the last item. */
  private boolean endsInComma(List<? extends Node> items) {
    if (items.isEmpty()) {
      return false;
    }
    int next = items.getLast().span().end();
    while (next < source.length() && Character.isWhitespace(source.charAt(next))) {
      next++;
    }
    return source.startsWith(",", next);
  }

  private static boolean spreads(List<Expression> items) {
    return items.stream().anyMatch(Expression.Spread.class::isInstance);
  }

  private static boolean destructures(@Nullable Pattern pattern) {
    return pattern instanceof Pattern.ArrayPattern || pattern instanceof Pattern.ObjectPattern;
  }

  private String text(Node node) {
    return node.span().of(source);
  }

  private void addIf(boolean used, String feature) {
    if (used) {
      found.add(feature);
    }
  }
}
