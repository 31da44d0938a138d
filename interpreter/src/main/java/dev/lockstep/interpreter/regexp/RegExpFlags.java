package dev.lockstep.interpreter.regexp;

/** The flags of a regular expression, or those in force inside a group with modifiers. */
public record RegExpFlags(
    boolean hasIndices,
    boolean global,
    boolean ignoreCase,
    boolean multiline,
    boolean dotAll,
    boolean unicode,
    boolean unicodeSets,
    boolean sticky) {
  private static final String LETTERS = "dgimsuvy";

  static RegExpFlags parse(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (!has(LETTERS, letter)) {
        throw invalid(text, "'" + letter + "' is not one of " + LETTERS);
      }
      if (text.indexOf(letter) < i) {
        throw invalid(text, "'" + letter + "' is repeated");
      }
    }
    if (has(text, 'u') && has(text, 'v')) {
      throw invalid(text, "'u' and 'v' exclude each other");
    }
    return new RegExpFlags(
        has(text, 'd'),
        has(text, 'g'),
        has(text, 'i'),
        has(text, 'm'),
        has(text, 's'),
        has(text, 'u'),
        has(text, 'v'),
        has(text, 'y'));
  }

  /** Whether a character is a code point. Otherwise it is a code unit. */
  public boolean eitherUnicode() {
    return unicode || unicodeSets;
  }

  /** sec-updatemodifiers */
  RegExpFlags updateModifiers(String add, String remove) {
    return new RegExpFlags(
        hasIndices,
        global,
        has(add, 'i') || (ignoreCase && !has(remove, 'i')),
        has(add, 'm') || (multiline && !has(remove, 'm')),
        has(add, 's') || (dotAll && !has(remove, 's')),
        unicode,
        unicodeSets,
        sticky);
  }

  private static boolean has(String letters, char letter) {
    return letters.indexOf(letter) >= 0;
  }

  private static InvalidRegExp invalid(String text, String cause) {
    return new InvalidRegExp("Invalid regular expression flags '" + text + "': " + cause);
  }
}
