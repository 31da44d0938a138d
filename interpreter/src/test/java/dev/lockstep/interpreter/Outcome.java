package dev.lockstep.interpreter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a program printed, followed by a line for any ending but a normal one. */
final class Outcome {
  private Outcome() {}

  static String of(Interpreter interpreter, Script script) {
    var output = new StringBuilder();
    Host host =
        new Host() {
          @Override
          public void print(String line) {
            output.append(line).append('\n');
          }

          @Override
          public String resolveModule(String referrer, String specifier) {
            return Path.of(referrer).resolveSibling(specifier).normalize().toString();
          }

          @Override
          public String readModule(String name) throws IOException {
            return Files.readString(Path.of(name));
          }
        };
    try (Session session = interpreter.open(host)) {
      return switch (session.run(script)) {
        case Ending.Completed completed -> output.toString();
        case Ending.Threw threw -> output + "Uncaught " + threw.name() + "\n";
        case Ending other -> output + other.toString() + "\n";
      };
    }
  }

  static String of(Interpreter.Builder builder, String source) {
    Interpreter interpreter = builder.build();
    return of(interpreter, interpreter.script("test.js", source));
  }
}
