package dev.lockstep.harness.diff.feature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.engine.Program;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
  private static final Catalogue CATALOGUE = Catalogue.load();

  /** Proposals that the reference cannot parse, syntax that leaves no trace, and a mere heading. */
  private static final Set<String> NEVER_SEEN_IN_A_TREE =
      Set.of(
          "arbitrary-module-namespace-names",
          "import-attributes",
          "decorators",
          "destructuring",
          "export-defer",
          "import-defer",
          "source-phase-imports",
          "source-phase-imports-module-source");

  static Stream<String> syntax() {
    return CATALOGUE.syntax().keySet().stream()
        .filter(name -> !NEVER_SEEN_IN_A_TREE.contains(name));
  }

  @ParameterizedTest
  @MethodSource("syntax")
  void eachSyntaxFeatureIsFoundInItsOwnProbe(String feature) {
    String probe = CATALOGUE.syntax().get(feature);

    Set<String> found = new Usage(probe, Probes.goalOf(probe)).features();

    assertThat(found).contains(feature).allMatch(CatalogueTest::hasProbe);
  }

  @Test
  void es5UsesNoFeature() {
    String source =
        "var a = { get b() { return [1, /x(?:y)/g]; }, c: function (d, e) {} }; for (var f in a) switch (f) { case 1: var g; }";

    assertThat(new Usage(source, Program.Goal.SCRIPT).features()).isEmpty();
  }

  @Test
  void codeInsideEvalCounts() {
    assertThat(
            new Usage("eval('a ?? b'); (0, eval)('2 *' + '* ' + '2');", Program.Goal.SCRIPT)
                .features())
        .containsExactly("coalesce-expression", "exponentiation");
  }

  @Test
  void aChainOfAnyLengthIsScanned() {
    assertThat(new Usage("Math" + ".a".repeat(200_000), Program.Goal.SCRIPT).paths())
        .containsExactlyInAnyOrder("Math", "Math.a", "Math.a.a", "Math.a.a.a");
  }

  @Test
  void everyNameThatTheCatalogueRefersToHasAProbe() {
    assertThat(CATALOGUE.wholes().keySet()).allMatch(CatalogueTest::hasProbe);
    assertThat(CATALOGUE.syntax().keySet()).containsAll(CATALOGUE.wholes().values());
    CATALOGUE
        .groups()
        .values()
        .forEach(group -> assertThat(CATALOGUE.builtIns().values()).containsAll(group));
  }

  @Test
  void aPropertyUnderASymbolIsProbedByThatSymbol() {
    assertThat(CATALOGUE.builtIns().get("TypedArray.@@species").probe())
        .isEqualTo("check(!Symbol.species || Symbol.species in Int8Array);");
  }

  private static boolean hasProbe(String feature) {
    return CATALOGUE.syntax().containsKey(feature) || CATALOGUE.behaviour().containsKey(feature);
  }
}
