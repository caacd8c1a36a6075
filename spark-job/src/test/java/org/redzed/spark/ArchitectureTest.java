package org.redzed.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.redzed.RedZeD;
import org.redzed.dataset.Filtrations;
import org.redzed.spark.testing.Product;

class ArchitectureTest {
  // From the bottom up. Each includes its subpackages; "" and "spark" are just themselves.
  private static final List<String> LAYERS =
      List.of(
          "core",
          "value",
          "space",
          "image",
          "diagram",
          "reduce",
          "generate",
          "settings",
          "rows",
          "content",
          "cut",
          "filtration",
          "",
          "dataset",
          "advice",
          "io",
          "formats",
          "spark.runtime",
          "spark.options",
          "spark.table",
          "spark.input",
          "spark.compute",
          "spark.job",
          "spark.sql",
          "spark.report",
          "spark",
          "spark.cli");

  @Test
  void aPackageUsesOnlyTheLayersBelowIt() {
    assertThat(
            Product.CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.redzed"))
                .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void theRestOfTheProductReachesFiltrationsThroughTheirSeam() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.redzed.filtration..")
        .and()
        .doNotBelongToAnyOf(RedZeD.class, Filtrations.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.redzed.filtration.*..")
        .check(Product.CLASSES);
  }

  @Test
  void aClassNameHasOneMeaning() {
    assertThat(
            Product.CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates()
        .doesNotContain("Dataset", "Row", "Column");
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  void theEngineUsesOnlyTheJdkAndTwoSmallLibraries() {
    classes()
        .that()
        .resideOutsideOfPackages("org.redzed.spark..", "org.redzed.formats..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.redzed..",
            "java..",
            "javax.imageio..",
            "ch.randelshofer.fastdoubleparser..",
            "jdk.incubator.vector..",
            "it.unimi.dsi.fastutil..",
            "org.jspecify..")
        .check(Product.CLASSES);
  }

  @Test
  void onlyTheCommandsPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.redzed.spark.cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(Product.CLASSES);
  }

  @Test
  void everyPackageIsCheckedForNulls() {
    assertThat(Product.CLASSES.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class), "has a @NullMarked package-info");
  }

  private static int layer(JavaClass type) {
    String name =
        type.getBaseComponentType().getPackageName().replaceFirst("^org\\.redzed\\.?", "");
    String layer = name.replaceFirst("^((?:spark\\.)?\\w+).*", "$1");
    if (layer.equals("shaded")) {
      return -1;
    }
    assertThat(LAYERS).as("the layers, for " + type.getName()).contains(layer);
    return LAYERS.indexOf(layer);
  }
}
