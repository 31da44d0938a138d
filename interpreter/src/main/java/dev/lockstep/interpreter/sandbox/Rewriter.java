package dev.lockstep.interpreter.sandbox;

import dev.lockstep.interpreter.syntax.Parser;
import dev.lockstep.interpreter.syntax.Position;
import dev.lockstep.interpreter.syntax.lexical.Lexer;
import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.Node;
import dev.lockstep.interpreter.syntax.tree.Pattern;
import dev.lockstep.interpreter.syntax.tree.Program;
import dev.lockstep.interpreter.syntax.tree.PropertyName;
import dev.lockstep.interpreter.syntax.tree.Span;
import dev.lockstep.interpreter.syntax.tree.Statement;
import dev.lockstep.interpreter.syntax.tree.Trees;
import dev.lockstep.interpreter.syntax.tree.UnaryOperator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Passes each key that the checker doubts through a guard. The guard wraps the key and not the
 * lookup, so that a call keeps its receiver and {@code o[k]++} stays a place.
 */
public final class Rewriter {
  private record Edit(int start, int end, String text) {}

  private final String source;
  private final String forbidden;
  private final String guard;
  private final int[] lineStarts;
  private final Set<Position> doubted;
  private final List<Edit> edits = new ArrayList<>();

  private Rewriter(String source, String forbidden) {
    this.source = source;
    this.forbidden = forbidden;
    this.lineStarts = Position.lineStarts(source);
    // The guard is a global constant, which must not meet that of another script in the realm.
    String name = "safeKey_" + Integer.toHexString(source.hashCode());
    while (source.contains(name)) {
      name += "_";
    }
    this.guard = name;
    Report report = TypeChecker.check(source, forbidden);
    doubted = new HashSet<>(report.faults().keySet());
    doubted.addAll(report.openLookups());
  }

  /** What cannot be wrapped stays as it is, so check the result. */
  public static String rewrite(String source, String forbidden) {
    return new Rewriter(source, forbidden).rewrite(Parser.parseScript(source));
  }

  private String rewrite(Program program) {
    var unread = new HashSet<Span>();
    for (Node node : Trees.all(program)) {
      switch (node) {
        case Pattern.Target target -> unread.add(target.expression().span());
        case Expression.Unary unary when unary.operator() == UnaryOperator.DELETE ->
            unread.add(unary.operand().span());
        case Expression.Member member when !unread.contains(member.span()) -> wrapMember(member);
        case Expression.SuperMember member -> wrapIfDoubted(member.key());
        case PropertyName.Computed name -> wrapIfDoubted(name.expression());
        default -> {}
      }
    }
    if (edits.isEmpty()) {
      return source;
    }
    int start = afterDirectives(program);
    edits.add(new Edit(start, start, guardDefinition()));
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    var text = new StringBuilder(source);
    edits.reversed().forEach(edit -> text.replace(edit.start(), edit.end(), edit.text()));
    return text.toString();
  }

  private void wrapMember(Expression.Member member) {
    Span key = member.key().span();
    if (!(member.key() instanceof Expression.StringLiteral literal)) {
      wrapIfDoubted(member.key());
    } else if (literal.value().equals(forbidden) && key.end() < member.span().end()) {
      wrap(member.key());
    } else if (literal.value().equals(forbidden)) {
      int dot = new Lexer(source, true).tokenFrom(member.object().span().end()).start();
      String lookup = (member.optional() ? "?.[" : "[") + guard + "(" + quoted(forbidden) + ")]";
      edits.add(new Edit(dot, key.end(), lookup));
    }
  }

  private void wrapIfDoubted(Expression key) {
    if (doubted.contains(Position.of(lineStarts, key.span().start()))) {
      wrap(key);
    }
  }

  private void wrap(Expression key) {
    boolean isList = key instanceof Expression.Comma;
    edits.add(new Edit(key.span().start(), key.span().start(), guard + (isList ? "((" : "(")));
    edits.add(new Edit(key.span().end(), key.span().end(), isList ? "))" : ")"));
  }

  private String guardDefinition() {
    String isBlocked =
        Stream.concat(Stream.of(forbidden), BuiltInRoutes.to(forbidden).stream())
            .map(name -> "key === " + quoted(name))
            .collect(Collectors.joining(" || "));
    return """
        const %s = (value) => { if (typeof value === "symbol") return value; \
        const key = `${value}`; return %s ? %s : key; };
        """
        .formatted(guard, isBlocked, quoted("(not " + forbidden + ")"));
  }

  private static int afterDirectives(Program program) {
    return program.body().stream()
        .dropWhile(
            each ->
                each
                    instanceof
                    Statement.ExpressionStatement(var span, Expression.StringLiteral directive))
        .findFirst()
        .orElseThrow()
        .span()
        .start();
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || c == '"' || c == '\\'
                    ? "\\u%04x".formatted(c)
                    : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
