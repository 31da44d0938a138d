package dev.lockstep.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** It lives here because this module sees all the others. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/test/dev/lockstep/"))
          .importPackages("dev.lockstep");

  @Test
  void allModulesAreChecked() {
    assertThat(List.of("interpreter", "harness", "reports", "cli"))
        .allMatch(module -> PRODUCT.containPackage("dev.lockstep." + module));
  }

  @Test
  void packagesAreFreeOfCycles() {
    slices().matching("dev.lockstep.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theReferenceSharesNoCodeWithAnEngineUnderTest() {
    noClasses()
        .that()
        .resideInAPackage("dev.lockstep.interpreter..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.mozilla..", "org.openjdk.nashorn..", "org.graalvm..", "javax.script..")
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldCanBeAssigned() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }
}
