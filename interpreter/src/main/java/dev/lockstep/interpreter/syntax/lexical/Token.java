package dev.lockstep.interpreter.syntax.lexical;

import dev.lockstep.interpreter.syntax.tree.Expression;
import dev.lockstep.interpreter.syntax.tree.Span;

/**
 * One token.
 *
 * @param text a name with its escapes decoded, a punctuator, the value of a string, or a number
 *     without its separators and suffix
 * @param irregular whether a name holds an escape, or a literal has a legacy form that strict code
 *     forbids
 */
public record Token(
    Kind kind, int start, int end, boolean afterNewline, String text, boolean irregular) {
  public enum Kind {
    NAME,
    PRIVATE_NAME,
    PUNCTUATOR,
    NUMBER,
    BIGINT,
    STRING,
    END
  }

  /**
   * The terminal of the grammar that this token can stand for, or the empty string. An escaped name
   * is never a keyword.
   */
  public String symbol() {
    return kind == Kind.PUNCTUATOR || (kind == Kind.NAME && !irregular) ? text : "";
  }

  public boolean is(String symbol) {
    return symbol().equals(symbol);
  }

  public Span span() {
    return new Span(start, end);
  }

  /** The value of a number or string token. */
  public Expression literal() {
    return switch (kind) {
      case NUMBER -> new Expression.NumberLiteral(span(), NumericLiterals.numberValue(text));
      case BIGINT -> new Expression.BigIntLiteral(span(), NumericLiterals.integerValue(text));
      default -> new Expression.StringLiteral(span(), text);
    };
  }
}
