package org.temhorn.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.internal.Simd;
import org.temhorn.physics.internal.VectorMath;
import org.temhorn.physics.response.HornModel;

/** Data flows one way: spec, genome, horn, response, figures, ranking, files. */
class ArchitectureTest {
  private static final String PHYSICS = "org.temhorn.physics..";
  private static final String OPTIMIZER = "org.temhorn.optimizer..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.temhorn");

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("physics")
        .definedBy(PHYSICS)
        .layer("optimizer")
        .definedBy(OPTIMIZER)
        .layer("formats")
        .definedBy("org.temhorn.formats..")
        .layer("workshop")
        .definedBy("org.temhorn.workshop..")
        .layer("report")
        .definedBy("org.temhorn.report..")
        .layer("cli")
        .definedBy("org.temhorn.cli..")
        .whereLayer("physics")
        .mayNotAccessAnyLayer()
        .whereLayer("optimizer")
        .mayOnlyAccessLayers("physics")
        .whereLayer("formats")
        .mayOnlyAccessLayers("physics", "optimizer")
        .whereLayer("workshop")
        .mayOnlyAccessLayers("physics", "optimizer", "formats")
        .whereLayer("report")
        .mayOnlyAccessLayers("physics", "optimizer", "formats")
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.temhorn.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void physicsTouchesNoFilesOrNetwork() {
    noClasses()
        .that()
        .resideInAPackage(PHYSICS)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(io\\.File|nio\\.file\\.|nio\\.channels\\.|net\\.).*")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.temhorn.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void figuresAndFilesDoNotKnowWhichModelRan() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..physics.figure..", "..optimizer.result..", "..formats..", "..workshop..")
        .should()
        .dependOnClassesThat(
            assignableTo(HornModel.class).and(not(resideInAPackage("..physics.response.."))))
        .check(PRODUCT);
  }

  /** Where the processor has no such instruction, a bare call is a thousand times slower. */
  @Test
  void fusedMultiplyAddsGoThroughTheTestForHardware() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Simd.class, VectorMath.class)
        .should()
        .accessTargetWhere(target(name("fma")))
        .check(PRODUCT);
  }

  @Test
  void geometryStandsAlone() {
    noClasses()
        .that()
        .resideInAPackage("..physics.geometry..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.temhorn..").and(not(resideInAPackage("..physics.geometry.."))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "io.jenetics.., org.temhorn.optimizer..",
    "org.bytedeco.., org.temhorn.physics..",
    "jdk.incubator.vector.., org.temhorn.physics..",
    "org.yaml.., org.temhorn.formats..",
    "org.apache.poi.., org.temhorn.formats..",
    "org.apache.pdfbox.., org.temhorn.workshop..",
    "picocli.., org.temhorn.cli..",
  })
  void eachLibraryStaysInItsLayer(String library, String layer) {
    noClasses()
        .that()
        .resideOutsideOfPackage(layer)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void packagesAreNamedForThingsNotForKindsOfCode() {
    classes()
        .should()
        .resideOutsideOfPackages("..util..", "..utils..", "..impl..", "..service..", "..common..")
        .check(PRODUCT);
  }

  /** The descriptors are not compiled with the code, so nothing else holds them to it. */
  @ParameterizedTest
  @ValueSource(strings = {"physics", "optimizer"})
  void aLibrarysModuleExportsItsApiPackages(String module) throws IOException {
    String descriptor = Files.readString(Path.of("..", module, "src/main/module/module-info.txt"));
    assertThat(
            Pattern.compile("exports ([\\w.]+);")
                .matcher(descriptor)
                .results()
                .map(found -> found.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            PRODUCT.stream()
                .map(type -> type.getPackageName())
                .filter(
                    name -> name.startsWith("org.temhorn." + module) && !name.contains(".internal"))
                .distinct()
                .toList());
  }

  @Test
  void everyPackageDeclaresItsNullness() {
    assertThat(PRODUCT.stream().map(type -> type.getPackage()).distinct())
        .allMatch(declared -> declared.isAnnotatedWith(NullMarked.class), "is @NullMarked");
  }
}
