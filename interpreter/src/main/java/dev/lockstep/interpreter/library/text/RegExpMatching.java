package dev.lockstep.interpreter.library.text;

import static dev.lockstep.interpreter.library.text.RegExpObject.LAST_INDEX;

import dev.lockstep.interpreter.object.BuiltinFunction;
import dev.lockstep.interpreter.regexp.CompiledPattern;
import dev.lockstep.interpreter.regexp.Match;
import dev.lockstep.interpreter.regexp.MatchTooComplex;
import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import org.jspecify.annotations.Nullable;

/** sec-abstract-operations-for-regexp-matching */
final class RegExpMatching {
  private static final Str EXEC = Str.of("exec");

  /** The function that a realm starts with as {@code RegExp.prototype.exec}. */
  static final class BuiltinExec extends BuiltinFunction {
    BuiltinExec(Realm realm, Behaviour behaviour) {
      super(realm, EXEC.text(), 1, behaviour);
    }
  }

  private final Realm realm;
  private final Operations ops;

  RegExpMatching(Realm realm) {
    this.realm = realm;
    this.ops = realm.agent().operations();
  }

  /** sec-regexpexec. Null if there is no match. */
  @Nullable ExecResult exec(JsObject regexp, String string) {
    realm.agent().step();
    Value exec = ops.get(regexp, EXEC);
    // To call this realm's own exec is to take the other branch, but for the cost of the array.
    boolean isBuiltin =
        exec instanceof BuiltinExec function && function.functionRealm().equals(realm);
    if (exec.isCallable() && !isBuiltin) {
      return customExec(exec, regexp, string);
    }
    if (!(regexp instanceof RegExpObject instance)) {
      throw ops.typeError("The object is not a RegExp, and has no exec method of its own");
    }
    return builtinExec(instance, string);
  }

  private @Nullable ExecResult customExec(Value exec, JsObject regexp, String string) {
    Value result = ops.call(exec, regexp, Str.of(string));
    if (result instanceof JsObject object) {
      return new ExecResult.Custom(ops, object);
    }
    if (!result.isNull()) {
      throw ops.typeError("exec must return an object or null");
    }
    return null;
  }

  /** sec-regexpbuiltinexec. Null if there is no match. */
  @Nullable ExecResult builtinExec(RegExpObject regexp, String string) {
    long lastIndex = lastIndex(regexp);
    CompiledPattern matcher = regexp.matcher();
    boolean usesLastIndex = matcher.flags().global() || matcher.flags().sticky();
    Match match = find(matcher, string, usesLastIndex ? lastIndex : 0);
    if (usesLastIndex) {
      setLastIndex(regexp, match == null ? 0 : match.end(0));
    }
    return match == null ? null : new MatchResult(realm.agent(), matcher, string, match);
  }

  private @Nullable Match find(CompiledPattern matcher, String string, long from) {
    try {
      return from > string.length() ? null : matcher.find(string, (int) from, realm.agent()::step);
    } catch (MatchTooComplex tooComplex) {
      throw ops.rangeError(String.valueOf(tooComplex.getMessage()));
    }
  }

  long lastIndex(JsObject regexp) {
    return ops.toLength(ops.get(regexp, LAST_INDEX));
  }

  void setLastIndex(JsObject regexp, long index) {
    ops.set(regexp, LAST_INDEX, Num.of(index));
  }

  /** The text of one match in a series. If it is empty, the series moves on by one character. */
  String passMatch(ExecResult result, JsObject regexp, String string, boolean unicode) {
    String matched = ops.toString(result.capture(0));
    if (matched.isEmpty()) {
      setLastIndex(regexp, advance(string, lastIndex(regexp), unicode));
    }
    return matched;
  }

  /** sec-advancestringindex */
  static long advance(String string, long index, boolean unicode) {
    return unicode && index < string.length()
        ? index + Character.charCount(string.codePointAt((int) index))
        : index + 1;
  }

  static boolean isFullUnicode(String flags) {
    return flags.contains("u") || flags.contains("v");
  }
}
