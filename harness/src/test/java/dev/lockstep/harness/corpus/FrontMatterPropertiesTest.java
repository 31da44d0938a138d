package dev.lockstep.harness.corpus;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class FrontMatterPropertiesTest {
  @Property(seed = "1", tries = 1500)
  void frontMatterIsRefusedOrRead(@ForAll("yaml") String text) {
    Statistics.collect(FrontMatterTarget.check(text));
    Statistics.coverage(texts -> texts.check(true).count(count -> count >= 30));
  }

  @Provide
  Arbitrary<String> yaml() {
    String tokens =
        "\nflags: ~\nnegative:~\n  type: ~\ninfo: |~\n~\r~\t~ ~a~[a, b]~[~{~- ~? ~: ~&a ~*a~!!int ~!%~>9~'~\"~"
            + "\"\\UFFFFFFFF\"~\"\\x~#~%YAML 1.~---~<<: ~\0~\ud83d~\ude00~\u0085";
    return Arbitraries.of(tokens.split("~"))
        .list()
        .ofMaxSize(8)
        .map(items -> "\ntype: " + String.join("", items));
  }
}
