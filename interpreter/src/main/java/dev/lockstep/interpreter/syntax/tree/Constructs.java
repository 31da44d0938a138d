package dev.lockstep.interpreter.syntax.tree;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The constructs that have a rule of the desugaring, each with the anchor of its clause. */
public final class Constructs {
  public static final Map<String, String> CLAUSES =
      """
      Expression.Identifier sec-identifier-reference
      Expression.This sec-this-keyword
      Expression.NullLiteral sec-null-literals
      Expression.BooleanLiteral sec-boolean-literals
      Expression.NumberLiteral sec-literals-numeric-literals
      Expression.BigIntLiteral sec-literals-numeric-literals
      Expression.StringLiteral sec-literals-string-literals
      Expression.RegExpLiteral sec-primary-expression-regular-expression-literals
      Expression.Template sec-template-literals
      Expression.TaggedTemplate sec-tagged-templates
      Expression.ArrayLiteral sec-array-initializer
      Expression.Elision sec-array-initializer
      Expression.Spread sec-argument-lists
      Expression.ObjectLiteral sec-object-initializer
      Expression.FunctionExpression sec-function-definitions
      Expression.ClassExpression sec-class-definitions
      Expression.Parenthesized sec-grouping-operator
      Expression.Member sec-property-accessors
      Expression.PrivateMember sec-makeprivatereference
      Expression.SuperMember sec-super-keyword
      Expression.Call sec-function-calls
      Expression.OptionalChain sec-optional-chains
      Expression.SuperCall sec-super-keyword
      Expression.New sec-new-operator
      Expression.NewTarget sec-meta-properties
      Expression.ImportMeta sec-meta-properties
      Expression.ImportCall sec-import-calls
      Expression.Unary sec-unary-operators
      Expression.Update sec-update-expressions
      Expression.Binary sec-evaluatestringornumericbinaryexpression
      Expression.Logical sec-binary-logical-operators
      Expression.PrivateIn sec-relational-operators
      Expression.Conditional sec-conditional-operator
      Expression.Assignment sec-assignment-operators
      Expression.CompoundAssignment sec-assignment-operators
      Expression.LogicalAssignment sec-assignment-operators
      Expression.Comma sec-comma-operator
      Expression.Yield sec-yield
      Expression.YieldStar sec-generator-function-definitions
      Expression.Await sec-async-function-definitions
      Statement.Empty sec-empty-statement
      Statement.Debugger sec-debugger-statement
      Statement.ExpressionStatement sec-expression-statement
      Statement.Block sec-block
      Statement.Variables sec-declarations-and-the-variable-statement
      Statement.FunctionDeclaration sec-function-definitions
      Statement.ClassDeclaration sec-class-definitions
      Statement.If sec-if-statement
      Statement.DoWhile sec-do-while-statement
      Statement.While sec-while-statement
      Statement.For sec-for-statement
      Statement.ForIn sec-for-in-and-for-of-statements
      Statement.ForOf sec-for-in-and-for-of-statements
      Statement.Continue sec-continue-statement
      Statement.Break sec-break-statement
      Statement.Return sec-return-statement
      Statement.With sec-with-statement
      Statement.Switch sec-switch-statement
      Statement.Labelled sec-labelled-statements
      Statement.Throw sec-throw-statement
      Statement.Try sec-try-statement
      ModuleItem.Import sec-imports
      ModuleItem.ExportDeclaration sec-exports
      ModuleItem.ExportDefaultDeclaration sec-exports
      ModuleItem.ExportDefaultExpression sec-exports
      ModuleItem.ExportNames sec-exports
      ModuleItem.ExportAll sec-exports
      Pattern.Target sec-destructuring-assignment
      Pattern.ArrayPattern sec-destructuring-binding-patterns
      Pattern.ObjectPattern sec-destructuring-binding-patterns
      Pattern.Elision sec-destructuring-binding-patterns
      ObjectMember.Property sec-runtime-semantics-propertydefinitionevaluation
      ObjectMember.Prototype sec-runtime-semantics-propertydefinitionevaluation
      ObjectMember.Method sec-method-definitions
      ObjectMember.Spread sec-copydataproperties
      ClassNode.Method sec-method-definitions
      ClassNode.Field sec-runtime-semantics-classfielddefinitionevaluation
      ClassNode.StaticBlock sec-runtime-semantics-classstaticblockdefinitionevaluation
      """
          .lines()
          .map(line -> line.split(" ", 2))
          .collect(Collectors.toUnmodifiableMap(words -> words[0], words -> words[1]));

  private Constructs() {}

  /** Those that stand in a tree, such as {@code Statement.ForOf}. */
  public static List<String> in(Node root) {
    return Trees.all(root).stream()
        .map(Node::getClass)
        .distinct()
        .map(Constructs::nameOf)
        .filter(CLAUSES::containsKey)
        .toList();
  }

  static String nameOf(Class<?> type) {
    return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
  }
}
