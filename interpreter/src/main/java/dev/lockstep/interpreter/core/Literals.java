package dev.lockstep.interpreter.core;

import static dev.lockstep.interpreter.value.Null.NULL;
import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;
import static dev.lockstep.interpreter.value.spec.Uninitialized.UNINITIALIZED;
import static java.util.Objects.requireNonNull;

import dev.lockstep.interpreter.value.BigInt;
import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.NumberText;
import dev.lockstep.interpreter.value.Sym;
import dev.lockstep.interpreter.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The spelling of the literals that are written as one word. */
public final class Literals {
  private static final Map<String, Value> NAMED = named();

  private Literals() {}

  /** Whether a variable cannot have this name. */
  public static boolean isReserved(String word) {
    return NAMED.containsKey(word);
  }

  static String spell(Value value) {
    return switch (value) {
      case Num number when number.equals(Num.of(-0.0)) -> "-0";
      case BigInt integer -> integer + "n";
      case Sym symbol -> requireNonNull(symbol.description()).replace("Symbol.", "@@");
      default -> value.toString();
    };
  }

  /** Null if the word is the name of a variable. */
  static @Nullable Value read(Datum.Word word) {
    String text = word.text();
    if (isReserved(text) || "-0123456789@".indexOf(text.charAt(0)) < 0) {
      return NAMED.get(text);
    }
    if (NumberText.decimalPrefixLength(text) == text.length()) {
      return Num.of(NumberText.parse(text));
    }
    BigInteger integer =
        text.endsWith("n") ? NumberText.parseBigInt(text.substring(0, text.length() - 1)) : null;
    if (integer == null) {
      throw word.error(text + " is neither a literal nor a name");
    }
    return BigInt.of(integer);
  }

  private static Map<String, Value> named() {
    var values = new ArrayList<Value>(Sym.WELL_KNOWN);
    Collections.addAll(values, UNDEFINED, NULL, UNINITIALIZED, Bool.TRUE, Bool.FALSE, Num.NAN);
    values.add(Num.of(Double.POSITIVE_INFINITY));
    var named = new HashMap<String, Value>();
    for (Value value : values) {
      named.put(spell(value), value);
    }
    return Map.copyOf(named);
  }
}
