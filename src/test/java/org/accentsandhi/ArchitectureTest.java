package org.accentsandhi;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final String ROOT = "org.accentsandhi";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @Test
  void internalPackagesFormNoCycle() {
    slices().matching(ROOT + ".internal.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"facts", "internal.phonology"})
  void theFoundationsDependOnNothingOfOurs(String name) {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "." + name)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.accentsandhi\\.(?!" + name + ").*")
        .check(CLASSES);
  }

  @Test
  void theCoreKnowsOnlyTheExceptionsOfTheApi() {
    noClasses()
        .that()
        .resideInAnyPackage("..text", "..lexicon", "..engine", "..pipeline")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.accentsandhi\\.[A-Z][\\w$]*(?<!Exception)")
        .check(CLASSES);
  }

  @Test
  void theCommandAndTheFormatsAnalyseThroughTheApi() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.cli", "..internal.format")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.pipeline", "..internal.lexicon")
        .check(CLASSES);
  }

  @Test
  void nothingElseNeedsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".spark")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..spark..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "cli, ..internal.cli",
    "cli, picocli..",
    "web, io.javalin..",
    "engine, org.drools..",
    "engine, org.kie..",
    "lexicon, com.atilika.."
  })
  void onlyOnePackageUses(String owner, String used) {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".internal." + owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(CLASSES);
  }
}
