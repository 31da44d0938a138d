package dev.lockstep.interpreter.regexp;

/** The test in sec-runtime-semantics-charactersetmatcher-abstract-operation. */
final class CharacterTest {
  private final CodePointSet set;
  private final boolean invert;
  private final CaseRule rule;
  private final Outlook outlook;

  CharacterTest(CodePointSet set, boolean invert, CaseRule rule) {
    this.set = set;
    this.invert = invert;
    this.rule = rule;
    long low = set.bitsFrom(0);
    long high = set.bitsFrom(Long.SIZE);
    for (int letter = 'a'; rule != CaseRule.EXACT && letter <= 'z'; letter++) {
      if (rule.matches(set, letter)) {
        high |= (1L << (letter - Long.SIZE)) | (1L << (Character.toUpperCase(letter) - Long.SIZE));
      }
    }
    this.outlook =
        invert
            ? new Outlook(~low, ~high, true, false, false)
            : new Outlook(low, high, rule.reachesBeyondAscii(set), false, false);
  }

  boolean accepts(int character) {
    return character < 0x80
        ? outlook.admitsAscii(character)
        : rule.matches(set, character) != invert;
  }

  /** Characters that get the same answer as this one, where they are worth finding. */
  CodePointSet.Stretch alike(int character) {
    return character < 0x80 || rule != CaseRule.EXACT
        ? CodePointSet.Stretch.NONE
        : set.stretchAround(character);
  }

  /** Exact for ASCII. */
  Outlook outlook() {
    return outlook;
  }
}
