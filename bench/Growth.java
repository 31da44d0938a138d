import com.sun.management.ThreadMXBean;
import dev.lockstep.interpreter.Ending;
import dev.lockstep.interpreter.Interpreter;
import dev.lockstep.interpreter.Session;
import dev.lockstep.interpreter.assembly.LargeStack;
import java.lang.management.ManagementFactory;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints how the reference's CPU time and allocation grow when a source is ten times the size. */
public final class Growth {
  /** A name, a size, and a source. In that, «text» is repeated, with § as its number. */
  private static final String SHAPES =
      """
      statements       | 3000  | var x = 0; «x += §;»
      global variables | 3000  | «var v§ = §;»
      global functions | 3000  | «function f§() { return § }»
      local variables  | 3000  | (function () { «var v§ = §;» })()
      closures         | 3000  | (function () { «let v§ = §; function f§() { return v§ }» })()
      parameters       | 3000  | (function («p§,») { return arguments })(«§,»)
      array            | 3000  | [«§,»]
      object           | 3000  | ({«k§: §,»})
      class            | 3000  | new class { «m§() {} #p§ = §;» }
      switch           | 3000  | switch (-1) { «case §: break;» }
      operators        | 3000  | var x = 1; x «+ x»
      else if          | 3000  | var x = -1; «if (x == §) x++; else » ;
      template         | 3000  | `«a${§}»`
      yields           | 3000  | [...function* () { «yield §;» }()]
      exports          | 3000  | «export let v§ = §;»
      pattern          | 3000  | /«(?<g§>a)|»b/.test("b")
      hexadecimal      | 30000 | 0x«7»
      decimal BigInt   | 30000 | «7»n
      output           | 20000 | for (var i = "«.»".length; i--;) print("line", i)
      variables, evals | 3000  | (function () { «var v§ = eval("§");» })()
      functions, evals | 3000  | (function () { «function f§() { eval("v§") } let v§; f§();» })()
      nested brackets  | 60    | «[»«]»
      nested blocks    | 60    | «{ let v§ = 1;»«}»
      nested loops     | 60    | «for (let v§ of [1]) »;
      nested pattern   | 45    | /«(?:»a«)+»/.test("a")
      nested functions | 60    | «(function (a§) { return » a0 «})()»
      nested with      | 60    | var x; «with ({}) { x = x;»«}»
      """;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private record Cost(double milliseconds, double megabytes) {}

  private Growth() {}

  public static void main(String[] arguments) {
    LargeStack.host(() -> SHAPES.lines().forEach(Growth::report));
  }

  private static void report(String shape) {
    String[] cells = shape.split(" +\\| ", 3);
    int size = Integer.parseInt(cells[1]);
    // The first run pays for loading and compiling classes.
    measure(expand(cells[2], size));
    Cost usual = measure(expand(cells[2], size));
    Cost large = measure(expand(cells[2], 10 * size));
    System.out.printf(
        "%-17s %,7d: %6.0f ms (x %4.1f), %6.0f MB allocated (x %4.1f)%n",
        cells[0],
        10 * size,
        large.milliseconds(),
        large.milliseconds() / usual.milliseconds(),
        large.megabytes(),
        large.megabytes() / usual.megabytes());
  }

  private static String expand(String source, int size) {
    String[] parts = source.split("[«»]");
    for (int part = 1; part < parts.length; part += 2) {
      String repeated = parts[part];
      parts[part] =
          IntStream.range(0, size)
              .mapToObj(number -> repeated.replace("§", Integer.toString(number)))
              .collect(Collectors.joining());
    }
    return String.join("", parts);
  }

  private static Cost measure(String source) {
    Interpreter interpreter = Interpreter.builder().build();
    long time = THREADS.getCurrentThreadCpuTime();
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    try (Session session = interpreter.open(line -> {})) {
      Ending ending =
          session.run(
              source.startsWith("export")
                  ? interpreter.module("growth", source)
                  : interpreter.script("growth", source));
      if (!(ending instanceof Ending.Completed)) {
        throw new IllegalStateException(ending.toString());
      }
    }
    return new Cost(
        (THREADS.getCurrentThreadCpuTime() - time) / 1e6,
        (THREADS.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
  }
}
