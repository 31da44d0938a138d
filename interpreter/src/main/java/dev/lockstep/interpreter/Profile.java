package dev.lockstep.interpreter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A named set of models, which together give another language than today's. */
public enum Profile {
  /** ECMA-262 as it stands. */
  CURRENT(),
  /** The third edition, as Maffeis, Mitchell and Taly give its semantics. */
  ES3("es3/language.core", "es3/library.js"),
  /** Taly's strict language with annotations, a closed eval and frozen natives. */
  SES_LIGHT("ses-light/language.core", "ses-light/natives.js"),
  /** The same, with the mistakes of its printed rules. */
  SES_LIGHT_PUBLISHED(
      "ses-light/language.core",
      "ses-light/published.core",
      "ses-light/published.js",
      "ses-light/natives.js");

  private final String files;

  Profile(String... files) {
    this.files = String.join(" ", files);
  }

  /** Its name on the command line, such as {@code es3}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Optional<Profile> withId(String id) {
    return Stream.of(values()).filter(each -> each.id().equals(id)).findFirst();
  }

  List<Model> models() {
    return files.isEmpty() ? List.of() : Stream.of(files.split(" ")).map(Profile::read).toList();
  }

  private static Model read(String file) {
    try (InputStream in =
        requireNonNull(Profile.class.getResourceAsStream("profiles/" + file), file)) {
      return Model.parse(file, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
