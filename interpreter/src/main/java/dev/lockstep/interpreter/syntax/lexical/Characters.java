package dev.lockstep.interpreter.syntax.lexical;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;

/** The character classes of the lexical grammar. ASCII never loads the Unicode tables. */
public final class Characters {
  /** What a {@link Cursor} reads past the end of the source. */
  static final int END = -1;

  private static final int FIRST_NON_ASCII = 0x80;
  private static final int ZERO_WIDTH_NO_BREAK_SPACE = 0xFEFF;
  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  private Characters() {}

  /** sec-line-terminators */
  public static boolean isLineTerminator(int c) {
    return c == '\n' || c == '\r' || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR;
  }

  /** sec-white-space. The space separators are the same in the JDK's Unicode and in ICU's. */
  static boolean isWhiteSpace(int c) {
    if (c < FIRST_NON_ASCII) {
      return c == ' ' || c == '\t' || c == 0x0B || c == '\f';
    }
    return c == ZERO_WIDTH_NO_BREAK_SPACE || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  /** sec-names-and-keywords */
  static boolean isIdentifierStart(int c) {
    if (c < FIRST_NON_ASCII) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '$' || c == '_';
    }
    return UCharacter.hasBinaryProperty(c, UProperty.ID_START);
  }

  static boolean isIdentifierPart(int c) {
    if (c < FIRST_NON_ASCII) {
      return isIdentifierStart(c) || isDigit(c, 10);
    }
    return UCharacter.hasBinaryProperty(c, UProperty.ID_CONTINUE);
  }

  static boolean isDigit(int c, int radix) {
    return c < FIRST_NON_ASCII && Character.digit(c, radix) >= 0;
  }
}
