package dev.lockstep.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Es3ProfileTest {
  private static final Interpreter TODAY = Interpreter.builder().build();
  private static final Interpreter ES3 = Interpreter.builder().profile(Profile.ES3).build();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      textBlock =
          """
          var x; function v(n) { return {valueOf: function () { x = n }} } v(1) > v(2); print(x) ==> 2 ==> 1
          var x; function v(n) { return {valueOf: function () { x = n }} } v(1) <= v(2); print(x) ==> 2 ==> 1
          Object = function () { return new Number() }; print({}) ==> [object Object] ==> 0
          (function (Array) { print([7].made) })(function () { this.made = true }) ==> undefined ==> true
          x = 0; try { throw function () { return this } } catch (spy) { spy().x = 1 } print(x) ==> 1 ==> 0
          var toString = 1; (function f() { print(typeof toString) })() ==> number ==> function
          undefined = 1; NaN = 2; print(undefined, NaN, delete NaN) ==> undefined NaN false ==> 1 2 false
          print((function () { 'use strict'; return typeof this })()) ==> undefined ==> object
          print(Function('\\'use strict\\'; with ({}) return 1')()) ==> Uncaught SyntaxError ==> 1
          function f() { return /a/ } print(f() === f()) ==> false ==> true
          try { null.x = print('value') } catch (e) { print(e.name) } ==> value TypeError ==> TypeError
          print(eval('1; var a'), eval('{ 1; if (false); }')) ==> 1 undefined ==> undefined 1
          print(typeof JSON, typeof [].map, ({}).__proto__ === void 0) ==> object function false ==> undefined undefined true
          print(delete escape.length, delete function () {}.length) ==> true true ==> false false
          for (var key in function () {}) print(key); print('end') ==> end ==> prototype end
          for (var key in null); print('end') ==> end ==> Uncaught TypeError
          print({}.valueOf.call(null) === this) ==> Uncaught TypeError ==> true
          print([].push.call({length: 4294967297}, 0)) ==> 4294967298 ==> 2
          print(Date.prototype.getTime()) ==> Uncaught TypeError ==> NaN
          print(new RegExp(/a/, 'g')) ==> /a/g ==> Uncaught TypeError
          print('a,b'.split(/,/), 'aa'.replace(/a/g, 'b'), 'aa'.match(/a/g)) ==> a,b bb a,a ==> a,b bb a,a
          var r = /a/g; r.lastIndex = -1; print(r.exec('a')) ==> a ==> null
          print(/a/g.hasOwnProperty('global'), delete RegExp('a').source) ==> false true ==> true false
          print(RegExp().source.length, new RegExp(/a/gi), RegExp('/')) ==> 4 /a/gi /\\// ==> 0 /a/gi /\\//
          print(eval('\\'a\\u200Eb\\'').length) ==> 3 ==> 2
          print(RegExp('', 'g')) ==> /(?:)/g ==> /(?:)/g
          print(Number('0b1'), +'0o7', +'0x1') ==> 1 7 1 ==> NaN NaN 1
          (function () { for (var key in arguments) print(key); print(arguments) })(1) ==> 0 [object Arguments] ==> [object Object]
          print({}.toString.call(TypeError.prototype), Error.isPrototypeOf(TypeError)) ==> [object Object] true ==> [object Error] false
          print(Error('a', {cause: 1}).cause, new URIError('b'), URIError() instanceof Error) ==> 1 URIError: b true ==> undefined URIError: b true
          print.apply(null, {length: 1, 0: 'a'}) ==> a ==> Uncaught TypeError
          print([].toString.call({join: function () { return 1 }})) ==> 1 ==> Uncaught TypeError
          """)
  void todayAndThen(String source, String today, String es3) {
    assertThat(run(TODAY, source)).isEqualTo(today);
    assertThat(run(ES3, source)).isEqualTo(es3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ function f() {} }",
        "if (1) function f() {}",
        "l: function f() {}",
        "switch (0) { case 1: function f() {} }",
        "let a",
        "for (const a in {});",
        "() => 1",
        "class A {}",
        "`a`",
        "1n",
        "0b1",
        "1_0",
        "2 ** 2",
        "0 ?? 1",
        "this?.a",
        "[...[]]",
        "var [a] = []",
        "var a; ({a})",
        "({get a() {}})",
        "({a() {}})",
        "({['a']: 1})",
        "({a: 1 /**/,})",
        "Object(1,)",
        "this.if",
        "var int",
        "'\\u{61}'",
        "'a\\\nb'",
        "/a/y",
        "/(?<a>b)/",
        "function* g() {}",
        "function f(a = 1) {}",
        "try {} catch {}",
        "for (var a of []);",
        "debugger",
        "var \\u{61}",
        "var 𐊧",
        "function \\u{61}() {}",
        "\\u{61}: ;",
        "this.\\u{61}",
        "'\u2028'",
        "do ; while (0) 1",
        "/[/]/",
        "RegExp('a', 'y')",
        "new RegExp('(?<=a)b')",
        "eval('let a')",
        "Function('let a')"
      })
  void rejectsLaterSyntax(String source) {
    assertThat(run(TODAY, source)).isEmpty();
    assertThat(run(ES3, source)).isEqualTo("Uncaught SyntaxError");
  }

  @Test
  void acceptsWhatOnlyLooksLater() {
    String source =
        "var let = [1, , ], of = {'if': '\\\\u{', a: (2) /* , */}; print(let.length, of['if'], /[(?<]\\(?</.test('?<'))";
    assertThat(run(ES3, source)).isEqualTo("2 \\u{ true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "do ; while (0)",
        "{ do ; while (0) }",
        "do ; while (0) /* */ // a\n1",
        "/[\\/]\\//",
        "RegExp('[(?<]\\\\(?<(?:a)')"
      })
  void acceptsItsOwnSyntax(String source) {
    assertThat(run(ES3, source)).isEmpty();
  }

  @Test
  void aModelVariesTheProfileAndItsPatchIsInTodaysLanguage() {
    var builder =
        Interpreter.builder()
            .model(Model.parse("m.js", "const text = JSON.stringify([1]); Math.abs = () => text;"))
            .model(Model.parse("m.core", "(define (Greater x y) sec-islessthan \"varied\")"))
            .profile(Profile.ES3);
    assertThat(Outcome.of(builder.copy(), "print(Math.abs(), 1 > 2, typeof JSON)"))
        .isEqualTo("[1] varied undefined\n");
  }

  private static String run(Interpreter interpreter, String source) {
    return Outcome.of(interpreter, interpreter.script("test.js", source))
        .replace('\n', ' ')
        .strip();
  }
}
