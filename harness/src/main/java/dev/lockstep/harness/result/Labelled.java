package dev.lockstep.harness.result;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** An enum constant that files, pages and options spell in lower case, with hyphens. */
public interface Labelled {
  String name();

  @JsonValue
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
