package dev.lockstep.interpreter.regexp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompiledPatternTest {
  private static final Runnable NEVER_STOP = () -> {};

  @ParameterizedTest(name = "/{0}/{1} on {2}")
  @CsvFileSource(
      resources = "matches.txt",
      delimiterString = " : ",
      emptyValue = "",
      quoteCharacter = '\'')
  void matchesAsTheStandardSays(String pattern, String flags, String input, String expected) {
    assertEquals(expected, find(pattern, flags, input.translateEscapes(), 0));
  }

  @Test
  void searchesFromAnIndex() {
    assertEquals("2 <a>", find("a", "", "aba", 1));
    assertEquals("3 <>", find("$", "", "aba", 3));
    assertEquals("none", find("", "", "aba", 4));
    assertEquals("none", find("^a", "", "aba", 2));
    assertEquals("2 <a>", find("(?<=b)a", "", "aba", 2));
  }

  @Test
  void stickyPatternMatchesOnlyAtTheIndex() {
    assertEquals("none", find("a", "y", "aba", 1));
    assertEquals("2 <a>", find("a", "y", "aba", 2));
  }

  @Test
  void indexInsideSurrogatePairStandsForItsCharacter() {
    assertEquals("0 <😀>", find(".", "uy", "😀", 1));
  }

  @Test
  void namesEachGroupThatHasAName() {
    var pattern = CompiledPattern.of("(?<x>a)(b)|(?<\\u{78}>c)", "");
    assertEquals(
        Arrays.asList("x", null, "x"),
        IntStream.rangeClosed(1, pattern.groupCount()).mapToObj(pattern::groupName).toList());
  }

  @Test
  void backtracksWithoutTheJavaStack() {
    String input = "ab".repeat(200_000);
    assertEquals("0 <" + input + "> <a>", find("^(?:(a|b)c?)*b$", "", input, 0));
  }

  @Test
  void refusesToOutgrowItsMemory() {
    var pattern = CompiledPattern.of("(?:|a){2000000000}", "");
    assertThrows(MatchTooComplex.class, () -> pattern.find("a", 0, NEVER_STOP));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a*)*b",
        "(?:a|a)+b",
        "a*a*a*a*a*a*a*a*b",
        "(?=(a+?)+?b)",
        "(?<=b(a*)*)$",
        "(?:){100000000}"
      })
  void pollCanStopALongSearch(String source) {
    var polls = new AtomicInteger();
    Runnable poll =
        () -> {
          if (polls.incrementAndGet() == 1000) {
            throw new CancellationException();
          }
        };
    var pattern = CompiledPattern.of(source, "");
    assertThrows(CancellationException.class, () -> pattern.find("a".repeat(100), 0, poll));
  }

  /** The index of the match, then the text of each group. */
  private static String find(String source, String flags, String input, int from) {
    var pattern = CompiledPattern.of(source, flags);
    Match match = pattern.find(input, from, NEVER_STOP);
    if (match == null) {
      return "none";
    }
    var description = new StringBuilder().append(match.start(0));
    for (int group = 0; group <= pattern.groupCount(); group++) {
      description.append(match.text(group) == null ? " -" : " <" + match.text(group) + ">");
    }
    return description.toString();
  }
}
