package dev.lockstep.interpreter.check;

import dev.lockstep.interpreter.InvalidSource;
import dev.lockstep.interpreter.assembly.LargeStack;
import dev.lockstep.interpreter.syntax.EarlyError;
import java.util.function.Supplier;

/** Turns the faults of a script's text into {@link InvalidSource}. */
final class Reading {
  private Reading() {}

  /** Does work that parses and walks a script, on a stack that is large enough. */
  static <T> T of(String name, String source, Supplier<T> work) {
    try {
      return LargeStack.call(work);
    } catch (EarlyError error) {
      throw new InvalidSource(error.placeIn(name, source), error.getMessage());
    } catch (StackOverflowError overflow) {
      throw new InvalidSource(name, "the source nests too deeply");
    }
  }
}
