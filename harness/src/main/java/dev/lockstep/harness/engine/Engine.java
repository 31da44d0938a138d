package dev.lockstep.harness.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** An installed JavaScript engine, or the reference. Safe to share between threads. */
public interface Engine {
  /** The id and the family of the reference. */
  String REFERENCE = "reference";

  /** The name that users know it by. */
  String id();

  /** The id of the built-in engine that it votes with. */
  String family();

  String version();

  /** The host functions that it cannot give. A test that needs one tells nothing about it. */
  Set<HostFunction> missingHostFunctions();

  /**
   * Starts a worker, and waits until it is ready.
   *
   * @throws LaunchException if it will not start
   */
  Worker start();

  /**
   * A POSIX shell command that runs the program without the harness, if the engine has a command
   * line that can.
   *
   * @param folder gets the files that the command names
   */
  default Optional<String> reproduction(Program program, Path folder) throws IOException {
    return Optional.empty();
  }

  default boolean isReference() {
    return family().equals(REFERENCE);
  }
}
