package dev.lockstep.harness.model;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.engine.Source;
import dev.lockstep.interpreter.Ending;
import dev.lockstep.interpreter.Interpreter;
import dev.lockstep.interpreter.Model;
import dev.lockstep.interpreter.Profile;
import dev.lockstep.interpreter.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each model gives the result that the paper reports, on the paper's program and on its entry. */
class EnginesOf2008Test {
  private static final Path QUIRKS = Path.of("../corpora/quirks");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rhino-2008-assigns-function-statements | 1 0 undefined | scope/block-function-replaces-when-reached | block outer undefined
          spidermonkey-2008-late-var | 0 1 | scope/unreachable-var-changes-nothing | if hoisted
          spidermonkey-2008-eval-functions-persist | true false | eval/declared-function-is-deletable | true false undefined function
          jscript-2008-hoists-function-statements | 0 | scope/function-in-untaken-branch | function else
          jscript-2008-function-names-leak | function number | functions/expression-name-stays-inside | function TypeError
          engines-2008-construct-built-ins | [object Object] [object Object] | functions/built-ins-are-no-constructors | object object object object object
          engines-2008-literals-call-constructors | 0 | objects/literal-ignores-global-object | 2 false
          rhino-2008-catch-scope-is-this | true 0 | scope/catch-scope-is-no-object | false
          rhino-2008-converts-right-first | 1 | operators/comparison-converts-left-first | LRRLRLLR
          no-update-empty | 1 2 | statements/unfolded-while-value | body body
          """)
  void departsFromToday(String name, String reported, String quirk, String printed)
      throws IOException {
    QuirkModel model = model(name);
    String witness = requireNonNull(model.witness()).source().text();
    assertThat(run(Profile.CURRENT, model.parts(), witness))
        .isEqualTo(reported)
        .isNotEqualTo(run(Profile.CURRENT, List.of(), witness));
    if (name.contains("2008")) {
      assertThat(run(Profile.ES3, model.parts(), witness)).isEqualTo(reported);
    }
    assertThat(run(Profile.CURRENT, model.parts(), entry(quirk)))
        .isEqualTo(printed)
        .isNotEqualTo(run(Profile.CURRENT, List.of(), entry(quirk)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spidermonkey-2008-catch-scope-is-hidden | scope/catch-scope-is-no-object | false | true
          spidermonkey-2008-function-statements | syntax/block-that-looks-like-an-object | SyntaxError | a function
          spidermonkey-2008-accessors | objects/getter-runs-on-each-read | SyntaxError | 1 2 false
          """)
  void departsFromEs3(String name, String quirk, String then, String today) throws IOException {
    assertThat(run(Profile.ES3, List.of(), entry(quirk))).isEqualTo(then);
    assertThat(run(Profile.ES3, model(name).parts(), entry(quirk))).isEqualTo(today);
    assertThat(run(Profile.CURRENT, List.of(), entry(quirk))).isEqualTo(today);
  }

  private static QuirkModel model(String name) {
    return QuirkModel.read(QUIRKS.resolve("models/" + name + ".yaml"));
  }

  private static String entry(String quirk) throws IOException {
    return Files.readString(QUIRKS.resolve(quirk + ".js"));
  }

  private static String run(Profile profile, List<Source> models, String source) {
    Interpreter.Builder builder = Interpreter.builder().profile(profile);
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
