package dev.lockstep.harness.diff;

import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Names the cause of a divergence that no probe or replay explains, so that like ones fall into one
 * group.
 */
final class Causes {
  /** Quoted values and numbers, in which the messages of one cause differ. */
  private static final Pattern PARTICULARS =
      Pattern.compile("«[^»]*»|\"[^\"]*\"|(?<!\\w)'[^']*'|(?<![\\w.])-?\\d[\\w.+-]*");

  private Causes() {}

  /** What the test is about: a suite's folder, or a plain program's title or name. */
  static String subjectOf(Dispute dispute) {
    String test = dispute.file().test();
    if (!dispute.scenario().comparesByVerdict()) {
      return Objects.requireNonNullElse(dispute.scenario().info().title(), test);
    }
    return test.contains("/") ? test.substring(0, test.lastIndexOf('/')) : test;
  }

  static String ofAnswer(Dispute dispute, Observation wrong) {
    return subjectOf(dispute);
  }

  static String ofCrash(Observation crashed) {
    return pattern(Wording.clip(crashed.detail()));
  }

  /** The message without its particulars. */
  static String pattern(String message) {
    return PARTICULARS.matcher(message).replaceAll("…");
  }
}
