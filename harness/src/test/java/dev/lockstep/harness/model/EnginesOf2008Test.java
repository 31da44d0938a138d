package dev.lockstep.harness.model;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.engine.Source;
import dev.lockstep.interpreter.Ending;
import dev.lockstep.interpreter.Interpreter;
import dev.lockstep.interpreter.Model;
import dev.lockstep.interpreter.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each model gives the result that the paper reports, and so fails its entry among the quirks. */
class EnginesOf2008Test {
  private static final Path QUIRKS = Path.of("../corpora/quirks");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rhino-2008-assigns-function-statements | scope/block-function-replaces-when-reached | 1 0 undefined
          spidermonkey-2008-late-var | scope/unreachable-var-changes-nothing | 0 1
          spidermonkey-2008-eval-functions-persist | eval/declared-function-is-deletable | true false
          jscript-2008-hoists-function-statements | scope/function-in-untaken-branch | 0
          jscript-2008-function-names-leak | functions/expression-name-stays-inside | function number
          engines-2008-construct-built-ins | functions/built-ins-are-no-constructors | [object Object] [object Object]
          engines-2008-literals-call-constructors | objects/literal-ignores-global-object | 0
          rhino-2008-catch-scope-is-this | scope/catch-scope-is-no-object | true 0
          rhino-2008-converts-right-first | operators/comparison-converts-left-first | 1
          no-update-empty | statements/unfolded-while-value | 1 2
          """)
  void reproducesThePaper(String name, String quirk, String reported) throws IOException {
    QuirkModel model = QuirkModel.read(QUIRKS.resolve("models/" + name + ".yaml"));
    String witness = requireNonNull(model.witness()).source().text();
    assertThat(run(model.parts(), witness))
        .isEqualTo(reported)
        .isNotEqualTo(run(List.of(), witness));
    String entry = Files.readString(QUIRKS.resolve(quirk + ".js"));
    assertThat(run(model.parts(), entry)).isNotEqualTo(run(List.of(), entry));
  }

  private static String run(List<Source> models, String source) {
    Interpreter.Builder builder = Interpreter.builder();
    models.forEach(part -> builder.model(Model.parse(part.name(), part.text())));
    Interpreter interpreter = builder.build();
    var lines = new ArrayList<String>();
    try (Session session = interpreter.open(lines::add)) {
      if (session.run(interpreter.script("t.js", source)) instanceof Ending.Threw error) {
        lines.add(error.name());
      }
    }
    return String.join(" ", lines);
  }
}
