package dev.lockstep.interpreter.regexp;

import java.util.List;

/** What stands in a character class, or what a class escape such as {@code \d} stands for. */
sealed interface ClassContents {
  record Range(int first, int last) implements ClassContents {
    static Range of(int character) {
      return new Range(character, character);
    }
  }

  enum Shorthand implements ClassContents {
    DIGIT,
    SPACE,
    WORD
  }

  record Property(UnicodeProperty property) implements ClassContents {}

  /** One alternative of {@code \q{...}} that is not a single character. */
  record ClassString(List<Integer> characters) implements ClassContents {}

  record Complement(ClassContents operand) implements ClassContents {}

  record Union(List<ClassContents> operands) implements ClassContents {}

  record Intersection(List<ClassContents> operands) implements ClassContents {}

  record Subtraction(ClassContents from, Union removed) implements ClassContents {}

  /** sec-static-semantics-maycontainstrings */
  default boolean mayContainStrings() {
    return switch (this) {
      case ClassString string -> true;
      case Property(var property) -> property.isOfStrings();
      case Union(var operands) -> operands.stream().anyMatch(ClassContents::mayContainStrings);
      case Intersection(var operands) ->
          operands.stream().allMatch(ClassContents::mayContainStrings);
      case Subtraction subtraction -> subtraction.from().mayContainStrings();
      default -> false;
    };
  }
}
