package dev.lockstep.harness.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;

/** For Jazzer: any text in a test's opening comment is refused as malformed, or can be read. */
public final class FrontMatterTarget {
  private FrontMatterTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, UTF_8));
  }

  /** Whether the text is front matter. */
  static boolean check(String yaml) {
    try {
      FrontMatter header = FrontMatter.of("/*---" + yaml + "---*/");
      header.list("flags");
      Optional<FrontMatter> negative = header.section("negative");
      String type = negative.orElse(header).text("type");
      if (type != null && type.contains("\n")) {
        throw new AssertionError("a text has more than one line: " + type);
      }
      return true;
    } catch (UnusableFileException refusal) {
      return false;
    }
  }
}
