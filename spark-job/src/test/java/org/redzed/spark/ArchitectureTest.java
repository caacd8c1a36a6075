package org.redzed.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.redzed.spark.testing.Product;

class ArchitectureTest {
  @Test
  void packagesFormNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  void theEngineUsesOnlyTheJdkAndTwoSmallLibraries() {
    classes()
        .that()
        .resideOutsideOfPackage("org.redzed.spark..")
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
}
