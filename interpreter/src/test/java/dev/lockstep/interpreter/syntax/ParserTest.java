package dev.lockstep.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.interpreter.syntax.tree.ClassNode;
import dev.lockstep.interpreter.syntax.tree.Program;
import dev.lockstep.interpreter.syntax.tree.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "trees.txt", delimiter = '→', quoteCharacter = '§')
  void buildsTheTree(String source, String outline) {
    assertThat(Outline.of(parse(source).body())).isEqualTo("[" + outline + "]");
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "early-errors.txt", delimiter = '→', quoteCharacter = '§')
  void reportsTheEarlyErrorAtItsPlace(String marked, String message) {
    var error = catchThrowableOfType(EarlyError.class, () -> parse(marked.replace("▸", "")));

    assertThat(error).hasMessageContaining(message);
    assertThat(error.offset()).isEqualTo(marked.replace("module: ", "").indexOf('▸'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "with (a) b",
        "010",
        "'\\01'",
        "delete a",
        "eval = 1",
        "var yield, let, static",
        "function f(a, a) {}",
        "{ function f() {} function f() {} }",
        "if (a) function f() {}",
        "label: function f() {}",
        "for (var a = 1 in b);",
        "f() = 1"
      })
  void onlySloppyCodeMayHold(String source) {
    assertThat(Parser.parseScript(source).body()).hasSize(1);
    assertThatThrownBy(() -> Parser.parseScript("'use strict';" + source))
        .isInstanceOf(EarlyError.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          function f() { eval(a) }                      → true
          function f(a = eval(b)) {}                    → true
          function f() { return () => (eval)(a) }       → true
          function f() { class A { x = eval(a) } }      → true
          function f() { a.eval(b); new eval(c); eval } → false
          eval(a); function f() {}                      → false
          """)
  void knowsWhetherAFunctionMayEval(String source, boolean mayEval) {
    var declaration = (Statement.FunctionDeclaration) Parser.parseScript(source).body().getLast();

    assertThat(declaration.function().mayEval()).isEqualTo(mayEval);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          await a                          → true
          for await (a of b);              → true
          await using a = b                → true
          class A { [await a]() {} }       → true
          async function f() { await a }   → false
          async () => await a              → false
          """)
  void findsTopLevelAwait(String source, boolean found) {
    assertThat(Parser.parseModule(source).hasTopLevelAwait()).isEqualTo(found);
  }

  @Test
  void aMethodsTextLeavesOutStaticAndAConstructorsIsItsClass() {
    String source = "class A { constructor() {} static async *m() { } }";
    var declaration = (Statement.ClassDeclaration) Parser.parseScript(source).body().getFirst();
    var method = (ClassNode.Method) declaration.definition().elements().getFirst();

    assertThat(method.function().span().of(source)).isEqualTo("async *m() { }");
    assertThat(declaration.definition().constructor().span().of(source)).isEqualTo(source);
  }

  @ParameterizedTest
  @ValueSource(strings = {"new.target", "super.a", "super()", "this.#a"})
  void evalCodeInheritsWhatItsCallerAllows(String source) {
    var constructor = new EvalContext(true, true, true, true, false, "#a"::equals);

    assertThat(Parser.parseEval(source, constructor).strict()).isTrue();
    assertThatThrownBy(() -> Parser.parseEval(source, EvalContext.INDIRECT))
        .isInstanceOf(EarlyError.class);
  }

  @Test
  void aDynamicFunctionHasTheTextThatTheStandardAssembles() {
    var parsed = Parser.parseDynamicFunction("a, b //", "yield await a //", true, true);

    assertThat(parsed.function().span().of(parsed.source()))
        .isEqualTo("async function* anonymous(a, b //\n) {\nyield await a //\n}");
    assertThat(parsed.function().parameterNames()).containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {"/* → */) {", "a) { (b → }", "a → }; {", "a = ` → `) {"})
  void thePartsOfADynamicFunctionMustEachBeValid(String parameters, String body) {
    assertThatThrownBy(() -> Parser.parseDynamicFunction(parameters, body, false, false))
        .isInstanceOf(EarlyError.class);
  }

  @Test
  void positionsCountEveryKindOfLineEnd() {
    assertThat(Position.of("a\r\nb\rc\u2028de", 8)).isEqualTo(new Position(4, 2));
  }

  private static Program parse(String example) {
    String source = example.replace('↵', '\n');
    return source.startsWith("module: ")
        ? Parser.parseModule(source.substring("module: ".length()))
        : Parser.parseScript(source);
  }
}
