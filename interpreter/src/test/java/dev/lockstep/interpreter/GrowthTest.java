package dev.lockstep.interpreter;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.lockstep.interpreter.assembly.LargeStack;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ten times the source allocates about ten times as much, where a square would give a hundred. */
class GrowthTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** In a shape, «text» is repeated, with § as its number. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (function () { «var v§ = eval("§");» })()
          (function () { «function f§() { eval("v§") } let v§; f§();» })()
          (function («p§ = eval("§"),») {})()
          new class { «#p§ = eval("§");» }
          switch (0) { «case §: let v§ = eval("§");» }
          «(function (a§) { return » a0 «})()»
          «[...function* () { yield » 0 «}()]»
          """)
  void inProportion(String shape) {
    LargeStack.host(
        () -> {
          // The first run pays for loading classes.
          allocation(shape, 40);
          assertThat(allocation(shape, 400)).isLessThan(20 * allocation(shape, 40));
        });
  }

  private static long allocation(String shape, int size) {
    String source = expand(shape, size);
    Interpreter interpreter = Interpreter.builder().build();
    long before = THREADS.getCurrentThreadAllocatedBytes();
    try (Session session = interpreter.open(line -> {})) {
      assertThat(session.run(interpreter.script("growth", source)))
          .isInstanceOf(Ending.Completed.class);
    }
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  private static String expand(String shape, int size) {
    String[] parts = shape.split("[«»]");
    for (int part = 1; part < parts.length; part += 2) {
      String repeated = parts[part];
      parts[part] =
          IntStream.range(0, size)
              .mapToObj(number -> repeated.replace("§", Integer.toString(number)))
              .collect(joining());
    }
    return String.join("", parts);
  }
}
