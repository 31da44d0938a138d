import dev.lockstep.interpreter.Interpreter;
import dev.lockstep.interpreter.Session;
import dev.lockstep.interpreter.assembly.LargeStack;
import java.io.IOException;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.ScriptableObject;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/** Times a job on a JVM engine, with no host and no protocol. Arguments: the engine, the job. */
public final class BareLoop {
  private interface Runner {
    void run(String text) throws ScriptException;
  }

  public static void main(String[] arguments) throws IOException, ScriptException {
    Job job = Job.read(arguments[1]);
    switch (arguments[0]) {
      // Anywhere else, each of its runs would start a thread.
      case "reference" -> LargeStack.host(() -> time(job, reference(job.include())));
      case "graaljs" -> time(job, graal(job.include()));
      case "nashorn" -> time(job, nashorn(job.include()));
      case "rhino" -> time(job, rhino(job.include()));
      default -> throw new IllegalArgumentException("no JVM engine: " + arguments[0]);
    }
  }

  private static void time(Job job, Runner runner) {
    job.time(
        text -> {
          try {
            runner.run(text);
          } catch (ScriptException | RuntimeException | StackOverflowError | AssertionError e) {
            // A test that fails has taken its time all the same, but the empty one must run.
            if (text.isEmpty()) {
              throw new IllegalStateException(e);
            }
          }
        });
  }

  private static Runner reference(String includeText) {
    Interpreter interpreter = Interpreter.builder().build();
    var include = interpreter.script("include.js", includeText);
    return text -> {
      try (Session session = interpreter.open(line -> {})) {
        session.run(include);
        session.run(interpreter.script("test.js", text));
      }
    };
  }

  private static Runner graal(String includeText) {
    Engine engine = Engine.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build();
    Source include = Source.create("js", includeText);
    return text -> {
      try (var context = org.graalvm.polyglot.Context.newBuilder("js").engine(engine).build()) {
        context.eval(include);
        context.eval(Source.newBuilder("js", text, "test.js").cached(false).buildLiteral());
      }
    };
  }

  private static Runner nashorn(String includeText) throws ScriptException {
    ScriptEngine engine =
        new NashornScriptEngineFactory()
            .getScriptEngine(
                "--language=es6",
                "--no-java",
                "--no-syntax-extensions",
                "--optimistic-types=false");
    var include = ((Compilable) engine).compile(includeText);
    return text -> {
      Bindings realm = engine.createBindings();
      include.eval(realm);
      engine.eval(text, realm);
    };
  }

  private static Runner rhino(String includeText) {
    Context context = Context.enter();
    context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
    context.setInterpretedMode(true);
    Script include = context.compileString(includeText, "include.js", 1, null);
    return text -> {
      ScriptableObject global = context.initSafeStandardObjects();
      include.exec(context, global, global);
      context.evaluateString(global, text, "test.js", 1, null);
    };
  }
}
