package dev.lockstep.harness.engine.adapter;

import dev.lockstep.harness.config.Configuration;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.LaunchException;
import dev.lockstep.harness.engine.ReferenceOptions;
import java.util.List;

/** The built-in engines and the configured ones, each either installed or missing. */
public final class Engines {
  /**
   * An engine that is not installed.
   *
   * @param advice what was looked for, and how to install it
   */
  public record Missing(String id, String advice) {}

  private Engines() {}

  /** Looks for the engines, without starting any. */
  public static Engines discover(Configuration configuration) {
    return discover(configuration, ReferenceOptions.DEFAULT);
  }

  /** Looks for the engines, with the reference under these options. */
  public static Engines discover(Configuration configuration, ReferenceOptions options) {
    return new Engines();
  }

  /** The reference under these options, as a replay needs it. */
  public static Engine reference(ReferenceOptions options) {
    throw new LaunchException("reference: it has no adapter");
  }

  /** The reference, then the other built-in engines, then the configured ones. */
  public List<Engine> installed() {
    return List.of();
  }

  public List<Missing> missing() {
    return List.of();
  }

  /**
   * The engines with these ids in the order of {@link #installed}, or all of them if there is no
   * id.
   *
   * @throws dev.lockstep.harness.InputException if an id is unknown
   * @throws LaunchException if an engine is not installed
   */
  public List<Engine> select(List<String> ids) {
    return List.of();
  }
}
