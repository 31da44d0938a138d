package dev.lockstep.interpreter.library.temporal.zone;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.util.TimeZone;
import dev.lockstep.interpreter.library.temporal.iso.RangeViolation;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names of the IANA database. They are loaded when a program first uses one other than UTC. */
final class ZoneNames {
  /** The links that the JDK leaves out, each with its target. */
  private static final Map<String, String> MISSING_LINKS =
      Map.of(
          "EST", "America/Panama",
          "HST", "Pacific/Honolulu",
          "MST", "America/Phoenix",
          "ROC", "Asia/Taipei",
          "GMT+0", "Etc/GMT",
          "GMT-0", "Etc/GMT");

  private static final Map<String, String> BY_LOWER_CASE =
      Stream.concat(ZoneId.getAvailableZoneIds().stream(), MISSING_LINKS.keySet().stream())
          .filter(name -> !name.startsWith("SystemV/"))
          .distinct()
          .collect(Collectors.toUnmodifiableMap(ZoneNames::lowerCase, name -> name));

  private ZoneNames() {}

  /** GetAvailableNamedTimeZoneIdentifier */
  static NamedZone find(String name) {
    String id = BY_LOWER_CASE.get(lowerCase(name));
    if (id == null) {
      throw RangeViolation.isNot(name, "a time zone of the IANA database");
    }
    return new NamedZone(id, ZoneId.of(MISSING_LINKS.getOrDefault(id, id)).getRules());
  }

  /** One name for all the names of a zone. The JDK does not tell links from zones, and ICU does. */
  static String primary(String id) {
    String canonical = requireNonNullElse(TimeZone.getCanonicalID(id), id);
    return canonical.equals("Etc/GMT") ? "Etc/UTC" : canonical;
  }

  private static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
