package dev.lockstep.harness.config;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry under {@code engines}.
 *
 * @param type the built-in engine whose adapter runs it
 * @param path a shell's executable; without one it is looked for on the PATH
 * @param classpath a JVM engine's jars, which take the place of the bundled ones
 * @param args more arguments for the shell, or for the JVM
 * @param prelude a script that runs in each realm before the test
 */
public record EngineDefinition(
    String id,
    String type,
    @Nullable Path path,
    List<Path> classpath,
    List<String> args,
    @Nullable Path prelude) {
  public EngineDefinition {
    classpath = List.copyOf(classpath);
    args = List.copyOf(args);
  }

  /** A built-in engine as it comes. */
  public static EngineDefinition builtIn(String type) {
    return new EngineDefinition(type, type, null, List.of(), List.of(), null);
  }
}
