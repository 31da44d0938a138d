package dev.lockstep.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.interpreter.check.Remark;
import dev.lockstep.interpreter.check.SesLightSubset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SesLightTest {
  private static final Interpreter CORRECTED =
      Interpreter.builder().profile(Profile.SES_LIGHT).build();
  private static final Interpreter PUBLISHED =
      Interpreter.builder().profile(Profile.SES_LIGHT_PUBLISHED).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          typeof-null              | null
          strict-equality-converts | true
          array-literal-from-one   | first
          array-class              | 0
          array-prototype          | true
          array-length-wraps       | 4294967295
          arguments-from-one       | first
          return-falls-through     | positive
          unassigned-variable      | Uncaught ReferenceError
          undeclared-assignment    | assigned
          instanceof-primitive     | Uncaught TypeError
          inherit-is-reflexive     | true true
          bitwise-not-of-object    | -2
          for-in-own-only          | nothing
          enumerable-constructor   | true
          function-length          | 0
          join-without-separator   | bc
          apply-null-list          | Uncaught TypeError
          eval-parse-error         | TypeError
          """)
  void onlyThePublishedRulesMakeEachMistake(String witness, String published) throws IOException {
    Path folder = Path.of("../corpora/ses-light");
    String source = Files.readString(folder.resolve(witness + ".js"));
    assertThat(run(CORRECTED, source))
        .isEqualTo(Files.readString(folder.resolve(witness + ".out")).strip());
    assertThat(run(PUBLISHED, source)).isEqualTo(published);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      textBlock =
          """
          print((function () { return this })()) ==> undefined
          with ({}); ==> Uncaught SyntaxError
          var o = {}; o[1, $A$Num] = 'a'; print(o['1', $A$Num], typeof o['valueOf', $A$Native]) ==> a function
          ({})['toString', $A$Num] ==> Uncaught TypeError
          ({})[0, $A$User] = 1 ==> Uncaught TypeError
          ({})[{toString: function () { print('once'); return 'a' }}, $A$User] ==> once
          var x = 1, o = {}; eval('x = 2; o.x = x; o.self = this', x, o, x); print(x, o.x, o.self) ==> 1 2 undefined
          (function (x) { eval('x') })() ==> Uncaught TypeError
          (0, eval)('y = 1') ==> Uncaught TypeError
          Object.prototype.x = 1 ==> Uncaught TypeError
          ({}).toString.x = 1 ==> Uncaught TypeError
          Array = 1 ==> Uncaught TypeError
          var o = {}; o.toString = function () { return 'own' }; print(o) ==> own
          Object.create(Object.freeze({toString: 1})).toString = 2 ==> Uncaught TypeError
          class A { static b = 1 } for (let i = 0; i < 1; i++) print(`${A.b}`) ==> 1
          """)
  void bothProfilesFollowTheDesign(String source, String expected) {
    assertThat(run(CORRECTED, source)).isEqualTo(expected);
    assertThat(run(PUBLISHED, source)).isEqualTo(expected);
  }

  @Test
  void aModelSetsTheAnnotations() {
    var model = Model.parse("a.core", "(define (AnnotationOf name) sec-topropertykey \"$A$All\")");
    assertThat(
            Outcome.of(
                Interpreter.builder().profile(Profile.SES_LIGHT).model(model),
                "print(({a: 1})['a', $A$All])"))
        .isEqualTo("1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      textBlock =
          """
          y = 010 ==> strict-code
          let y ==> es5-syntax
          y = {get a() {}} ==> no-accessors
          for (;;); ==> statement-form
          { function f() {} } ==> statement-form
          y = a ? b : c ==> expression-form
          y = /a/ ==> expression-form
          y = a + b * c ==> simple-operands
          function f() { return g() } ==> simple-operands
          y = a[b, c] ==> simple-operands
          f(a) ==> assigned-result
          y = eval(a) ==> restricted-eval
          eval(a, 1) ==> restricted-eval
          """)
  void theSubsetCheckNamesTheRule(String source, String rule) {
    assertThat(SesLightSubset.check("t.js", source))
        .singleElement()
        .extracting(Remark::text)
        .asString()
        .startsWith(rule + ": ");
  }

  @Test
  void theSubsetCheckAcceptsEveryFormOfTheGrammar() {
    String source =
        """
        "use strict";
        function f(a) { var y, z = -1; y = a in this; y = typeof a; y += 1; return y; }
        y = delete o[k]; y = o[k, $A$Num]; o[k, $A$Num] = null; y = {a: 1}; y = [y, "a"];
        y = f(1); y = o.m(y); y = new f(y); y = function g() { throw y; }; eval(code, y, o);
        if (y) { while (y) y = y && o; } else for (k in o) try {} catch (e) {} finally {}
        """;
    assertThat(SesLightSubset.check("t.js", source)).isEmpty();
  }

  private static String run(Interpreter interpreter, String source) {
    return Outcome.of(interpreter, interpreter.script("test.js", source)).strip();
  }
}
