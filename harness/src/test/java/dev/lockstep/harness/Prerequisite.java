package dev.lockstep.harness;

import java.util.function.Function;

/** Something from outside the checkout that a test needs: a suite, an engine or a package. */
public final class Prerequisite {
  private Prerequisite() {}

  /**
   * What to throw when it is missing: a skip, except in CI, which installs everything.
   *
   * @param skip makes the test framework's exception for a skip
   */
  public static RuntimeException missing(String reason, Function<String, RuntimeException> skip) {
    return "true".equals(System.getenv("CI"))
        ? new IllegalStateException(reason)
        : skip.apply(reason);
  }
}
