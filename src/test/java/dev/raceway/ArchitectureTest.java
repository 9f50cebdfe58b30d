package dev.raceway;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario flows one way through the packages and never turns back. */
class ArchitectureTest {

  private static final URL MAIN = Raceway.class.getProtectionDomain().getCodeSource().getLocation();

  // The classes that Drools generates from rules/ are not source.
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/dev/raceway/rules/"))
          .importUrl(MAIN);

  @ParameterizedTest
  @CsvSource({
    "bearing,''",
    "scenario,bearing",
    "result,bearing scenario",
    "mechanics,bearing scenario result",
    "guidance,bearing scenario result mechanics",
    "search,bearing scenario result mechanics guidance",
    "input,bearing scenario",
    "report,bearing scenario result mechanics",
    "web,bearing scenario result guidance search input report"
  })
  void usesOnlyTheLayersBelowIt(String layer, String below) {
    classes()
        .that()
        .resideInAPackage("dev.raceway." + layer + "..")
        .should()
        .onlyDependOnClassesThat(
            com.tngtech.archunit.base.DescribedPredicate.describe(
                "lie outside Raceway or in " + below,
                used -> {
                  String[] path = used.getPackageName().split("\\.");
                  return !used.getPackageName().startsWith("dev.raceway")
                      || (path.length > 2
                          && List.of((layer + " " + below).split(" ")).contains(path[2]));
                }))
        .check(CLASSES);
  }

  @Test
  void noTwoPackagesImportEachOther() {
    Set<List<String>> uses =
        CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(
                use ->
                    List.of(
                        use.getOriginClass().getPackageName(),
                        use.getTargetClass().getBaseComponentType().getPackageName()))
            .filter(pair -> !pair.get(0).equals(pair.get(1)))
            .collect(Collectors.toSet());
    assertThat(uses)
        .hasSizeGreaterThan(100)
        .noneMatch(pair -> uses.contains(List.of(pair.get(1), pair.get(0))));
  }

  @Test
  void theCoreImportsNoFramework() {
    classes()
        .that()
        .resideInAnyPackage(
            "dev.raceway.bearing..",
            "dev.raceway.scenario..",
            "dev.raceway.mechanics..",
            "dev.raceway.result..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.raceway..", "java..", "org.jspecify..", "org.hipparchus..", "")
        .check(CLASSES);
  }

  @Test
  void oneClassHoldsTheInternalsOfDrools() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.DroolsInternals(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.drools..", "org.kie.internal..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.drools..,guidance.engine",
    "org.kie..,guidance.engine",
    "org.optaplanner..,search",
    "picocli..,cli",
    "io.javalin..,web",
    "org.eclipse.jetty..,web"
  })
  void eachFrameworkStaysInOneLayer(String framework, String layer) {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.raceway." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(framework)
        .check(CLASSES);
  }

  // The two packages of released records cannot be split.
  @Test
  void noInternalPackageHoldsMoreThan25Files() throws IOException {
    assertThat(sources().collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
        .allSatisfy(
            (folder, files) -> {
              if (!folder.endsWith("raceway/scenario") && !folder.endsWith("raceway/result")) {
                assertThat(files).as(folder.toString()).isLessThanOrEqualTo(25);
              }
            });
  }

  @Test
  void noClassNameIsUsedTwice() throws IOException {
    assertThat(
            sources()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java")))
        .doesNotHaveDuplicates();
  }

  private static Stream<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      return files.filter(Files::isRegularFile).toList().stream();
    }
  }
}
