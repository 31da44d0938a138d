package dev.lockstep.interpreter.regexp;

import com.ibm.icu.text.UnicodeSet;
import dev.lockstep.interpreter.regexp.ClassContents.ClassString;
import dev.lockstep.interpreter.regexp.ClassContents.Complement;
import dev.lockstep.interpreter.regexp.ClassContents.Intersection;
import dev.lockstep.interpreter.regexp.ClassContents.Property;
import dev.lockstep.interpreter.regexp.ClassContents.Range;
import dev.lockstep.interpreter.regexp.ClassContents.Shorthand;
import dev.lockstep.interpreter.regexp.ClassContents.Subtraction;
import dev.lockstep.interpreter.regexp.ClassContents.Union;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The members of a class: single characters, and strings of any other length. */
record CharSet(CodePointSet singles, Set<List<Integer>> strings) {
  static final CodePointSet LINE_TERMINATORS =
      CodePointSet.ofRanges('\n', '\n', '\r', '\r', 0x2028, 0x2029);

  /** sec-white-space and sec-line-terminators */
  static final CodePointSet SPACES =
      CodePointSet.ofRanges(
          '\t', '\r', ' ', ' ', 0xA0, 0xA0, 0x1680, 0x1680, 0x2000, 0x200A, 0x2028, 0x2029, 0x202F,
          0x202F, 0x205F, 0x205F, 0x3000, 0x3000, 0xFEFF, 0xFEFF);

  private static final CodePointSet DIGITS = CodePointSet.ofRanges('0', '9');
  private static final CodePointSet ASCII_WORD =
      CodePointSet.ofRanges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');

  /** sec-wordcharacters */
  static CodePointSet wordCharacters(RegExpFlags flags) {
    return CaseRule.of(flags).close(ASCII_WORD);
  }

  /** sec-compiletocharset */
  static CharSet compile(ClassContents contents, RegExpFlags flags) {
    return switch (contents) {
      case Range(int first, int last) -> of(CodePointSet.ofRanges(first, last)).folded(flags);
      case Shorthand.DIGIT -> of(DIGITS);
      case Shorthand.SPACE -> of(SPACES);
      case Shorthand.WORD -> of(wordCharacters(flags));
      case Property(var property) -> of(property).folded(flags);
      case ClassString(var characters) ->
          new CharSet(CodePointSet.EMPTY, Set.of(characters)).folded(flags);
      case Complement(var operand) -> of(compile(operand, flags).singles.complement());
      case Union(var operands) -> union(operands, flags);
      case Intersection(var operands) -> intersection(operands, flags);
      case Subtraction(var from, var removed) ->
          compile(from, flags).minus(compile(removed, flags));
    };
  }

  private static CharSet of(CodePointSet singles) {
    return new CharSet(singles, Set.of());
  }

  private static CharSet of(UnicodeProperty property) {
    UnicodeSet members = property.members();
    var singles = new CodePointSet.Builder();
    for (int i = 0; i < members.getRangeCount(); i++) {
      singles.add(members.getRangeStart(i), members.getRangeEnd(i));
    }
    var strings = new HashSet<List<Integer>>();
    for (String string : members.strings()) {
      strings.add(string.codePoints().boxed().toList());
    }
    return new CharSet(singles.build(), strings);
  }

  private static CharSet union(List<ClassContents> operands, RegExpFlags flags) {
    var singles = new CodePointSet.Builder();
    var strings = new HashSet<List<Integer>>();
    for (ClassContents operand : operands) {
      CharSet set = compile(operand, flags);
      singles.addAll(set.singles);
      strings.addAll(set.strings);
    }
    return new CharSet(singles.build(), strings);
  }

  private static CharSet intersection(List<ClassContents> operands, RegExpFlags flags) {
    CharSet common = compile(operands.getFirst(), flags);
    for (ClassContents operand : operands.subList(1, operands.size())) {
      CharSet set = compile(operand, flags);
      var strings = new HashSet<>(common.strings);
      strings.retainAll(set.strings);
      common = new CharSet(common.singles.intersection(set.singles), strings);
    }
    return common;
  }

  private CharSet minus(CharSet other) {
    var remaining = new HashSet<>(strings);
    remaining.removeAll(other.strings);
    return new CharSet(singles.minus(other.singles), remaining);
  }

  /**
   * sec-maybesimplecasefolding. The standard keeps one representative of each character's cases,
   * and takes complements among representatives. Keeping all the cases matches the same text, and
   * lets a complement be the plain one.
   */
  private CharSet folded(RegExpFlags flags) {
    if (!flags.unicodeSets() || !flags.ignoreCase()) {
      return this;
    }
    CaseRule rule = CaseRule.SIMPLE_FOLDING;
    var foldedStrings = new HashSet<List<Integer>>();
    for (List<Integer> string : strings) {
      foldedStrings.add(string.stream().map(rule::canonicalize).toList());
    }
    return new CharSet(rule.close(singles), foldedStrings);
  }
}
