import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** Runs a file in Rhino's interpreter, with {@code print}. */
public final class RhinoShell {
  public static void main(String[] arguments) throws IOException {
    try (Context context = Context.enter()) {
      context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
      context.setInterpretedMode(true);
      ScriptableObject global = context.initSafeStandardObjects();
      var print =
          new LambdaFunction(
              global,
              1,
              (current, scope, receiver, values) -> {
                System.out.println(Context.toString(values[0]));
                return Undefined.instance;
              });
      global.put("print", global, print);
      context.evaluateString(global, Files.readString(Path.of(arguments[0])), "program", 1, null);
    }
  }
}
