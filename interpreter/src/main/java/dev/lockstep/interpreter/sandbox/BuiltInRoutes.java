package dev.lockstep.interpreter.sandbox;

import java.util.List;
import java.util.stream.Stream;

/** All that the checker assumes about the properties that the standard's built-ins read. */
public final class BuiltInRoutes {
  /**
   * Every built-in that runs code, or reads a property that its caller names, is reached only by
   * reading one of these. {@code replace} reads the group in {@code $<name>}, and a {@code species}
   * getter is handed a constructor. {@code __proto__} gives {@code Function.prototype}: with its
   * prototype changed, {@code Function} inherits a species, and {@code split} constructs that.
   */
  public static final List<String> NAMES =
      words(
          """
          eval Function constructor Object Reflect Proxy JSON species replace replaceAll zipKeyed
          __proto__ __lookupGetter__ __lookupSetter__ $262""");

  /** The members of {@code Object} that lead nowhere. */
  private static final List<String> HARMLESS_MEMBERS =
      words(
          """
          prototype keys getOwnPropertyNames hasOwn is defineProperty fromEntries freeze isFrozen
          seal isSealed preventExtensions isExtensible groupBy""");

  /** These read nothing unless they get a second argument. */
  private static final List<String> HARMLESS_WITH_ONE_ARGUMENT = words("Object.create JSON.parse");

  /** What conversions, protocols and built-ins read without being asked, besides indexes. */
  private static final List<String> READ_UNASKED =
      words(
          """
          length prototype constructor toString valueOf toLocaleString toJSON toISOString join name
          message cause then resolve next done value return throw get set writable enumerable
          configurable has keys size add raw rawJSON exec flags source lastIndex index groups global
          ignoreCase multiline dotAll unicode unicodeSets sticky hasIndices maxByteLength mode padding
          alphabet lastChunkHandling omitPadding
          era eraYear year month monthCode day hour minute second millisecond microsecond nanosecond
          years months weeks days hours minutes seconds milliseconds microseconds nanoseconds calendar
          calendarName timeZone timeZoneName offset overflow disambiguation direction relativeTo unit
          largestUnit smallestUnit roundingMode roundingIncrement fractionalSecondDigits plainTime""");

  private BuiltInRoutes() {}

  static boolean isHarmlessMember(String global, String member) {
    return global.equals("Object") && HARMLESS_MEMBERS.contains(member);
  }

  /** Whether a read of {@code Function.prototype.member} keeps that prototype from the script. */
  static boolean isMethodOfFunctions(String member) {
    return List.of("apply", "bind", "call", "toString").contains(member);
  }

  static boolean isHarmlessWithOneArgument(String global, String member) {
    return HARMLESS_WITH_ONE_ARGUMENT.contains(global + "." + member);
  }

  static boolean isReadUnasked(String name) {
    return READ_UNASKED.contains(name) || name.matches("0|[1-9][0-9]*");
  }

  /** The routes to one name. The getter of {@code flags} is the only one that reads others. */
  static List<String> to(String name) {
    return isReadUnasked(name) ? Stream.concat(NAMES.stream(), Stream.of("flags")).toList() : NAMES;
  }

  private static List<String> words(String text) {
    return List.of(text.split("\\s+"));
  }
}
