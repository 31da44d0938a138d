import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Programs that each run after the include, in a fresh realm. */
public record Job(String include, List<String> programs) {
  static Job read(String file) throws IOException {
    return new ObjectMapper().readValue(new File(file), Job.class);
  }

  /** Prints the milliseconds that the programs take, once the engine has loaded. */
  void time(Consumer<String> engine) {
    engine.accept("");
    long start = System.nanoTime();
    programs.forEach(engine);
    System.out.println((System.nanoTime() - start) / 1e6);
  }
}
