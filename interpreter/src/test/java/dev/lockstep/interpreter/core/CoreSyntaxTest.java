package dev.lockstep.interpreter.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.interpreter.assembly.LargeStack;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoreSyntaxTest {
  @Test
  void aShebangIsACommentAndNeverAVariable() {
    assertThat(CorePrinter.print(CoreParser.parseTerm("#!/bin/sh\n1 #!x"))).isEqualTo("1");
  }

  @Test
  void nestingBeyondTheLimitIsASyntaxError() {
    String text = "(".repeat(DatumReader.MAX_NESTING + 1);
    assertThatThrownBy(() -> LargeStack.host(() -> CoreParser.parseTerm(text)))
        .isInstanceOf(CoreSyntaxError.class)
        .hasMessageContaining("levels deep");
  }

  @Test
  void hasAtMostFortyForms() {
    assertThat(
            Stream.of(Term.class.getDeclaredClasses())
                .filter(type -> type.isRecord() && Term.class.isAssignableFrom(type)))
        .hasSizeBetween(1, 40);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0",
        "1e+21",
        "-Infinity",
        "NaN",
        "-12n",
        "@@iterator",
        "uninitialized",
        "\"\\ud800 \\u0000 \\\" \\\\ \\n ;\""
      })
  void aLiteralPrintsAsItWasRead(String text) {
    assertThat(CoreParser.parseTerm(text))
        .isInstanceOf(Term.Literal.class)
        .extracting(CorePrinter::print)
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "()",
        ")",
        "(let x 1)",
        "(let ((x)) 1)",
        "(do)",
        "(%add 1)",
        "(%nope)",
        "(nope)",
        "1x",
        "@@nope",
        "\"open",
        "\"\\q\"",
        "\"\\u12\"",
        "(at 1 2)",
        "(intrinsic Nope)",
        "((lambda () 1))"
      })
  void malformedTextIsASyntaxError(String text) {
    assertThatThrownBy(() -> CoreParser.parseTerm(text)).isInstanceOf(CoreSyntaxError.class);
  }
}
