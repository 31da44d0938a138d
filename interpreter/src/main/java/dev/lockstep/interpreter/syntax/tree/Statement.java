package dev.lockstep.interpreter.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** sec-ecmascript-language-statements-and-declarations */
public sealed interface Statement extends Node
    permits ModuleItem,
        Statement.Empty,
        Statement.Debugger,
        Statement.ExpressionStatement,
        Statement.Block,
        Statement.Variables,
        Statement.FunctionDeclaration,
        Statement.ClassDeclaration,
        Statement.If,
        Statement.DoWhile,
        Statement.While,
        Statement.For,
        Statement.ForIn,
        Statement.ForOf,
        Statement.Continue,
        Statement.Break,
        Statement.Return,
        Statement.With,
        Statement.Switch,
        Statement.Labelled,
        Statement.Throw,
        Statement.Try {
  record Empty(Span span) implements Statement {}

  record Debugger(Span span) implements Statement {}

  /** Directives are expression statements too. */
  record ExpressionStatement(Span span, Expression expression) implements Statement {}

  record Block(Span span, List<Statement> body) implements Statement {}

  record Variables(Span span, Kind kind, List<Pattern.Element> declarators) implements Statement {
    public enum Kind {
      VAR,
      LET,
      CONST,
      USING,
      AWAIT_USING
    }
  }

  /** Only a default export may lack a name. */
  record FunctionDeclaration(Span span, FunctionNode function) implements Statement {}

  /** Only a default export may lack a name. */
  record ClassDeclaration(Span span, ClassNode definition) implements Statement {}

  /** A bare function declaration as a branch is wrapped in a block, as Annex B reads it. */
  record If(Span span, Expression test, Statement then, @Nullable Statement otherwise)
      implements Statement {}

  record DoWhile(Span span, Statement body, Expression test) implements Statement {}

  record While(Span span, Expression test, Statement body) implements Statement {}

  /** {@code start} is empty, an expression statement or a declaration of variables. */
  record For(
      Span span,
      Statement start,
      @Nullable Expression test,
      @Nullable Expression update,
      Statement body)
      implements Statement {}

  record ForIn(Span span, LoopTarget target, Expression object, Statement body)
      implements Statement {}

  record ForOf(Span span, LoopTarget target, Expression iterable, Statement body, boolean await)
      implements Statement {}

  record Continue(Span span, @Nullable String label) implements Statement {}

  record Break(Span span, @Nullable String label) implements Statement {}

  record Return(Span span, @Nullable Expression value) implements Statement {}

  record With(Span span, Expression object, Statement body) implements Statement {}

  record Switch(Span span, Expression discriminant, List<Case> cases) implements Statement {}

  record Labelled(Span span, String label, Statement body) implements Statement {}

  record Throw(Span span, Expression value) implements Statement {}

  record Try(Span span, Block body, @Nullable Catch handler, @Nullable Block finalizer)
      implements Statement {}

  /** The default clause has no test. */
  record Case(Span span, @Nullable Expression test, List<Statement> body) implements Node {}

  record Catch(Span span, @Nullable Pattern parameter, Block body) implements Node {}

  /**
   * What each turn of a for-in or for-of loop declares, or assigns to if {@code kind} is null. Only
   * Annex B's {@code for (var x = 1 in y)} has an initializer.
   */
  record LoopTarget(
      Span span, Variables.@Nullable Kind kind, Pattern pattern, @Nullable Expression initializer)
      implements Node {}
}
