package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.formats.input.HornReader;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.holder.Lens;

/** The plastic's solids. */
class PrintTest {
  /** The lower plate's pad covers a flange of 12.7 mm. */
  static final Assembly PADDED =
      new Assembly(
          Samples.plate(
              new double[][] {
                {-13, 1, 4}, {-4, 1, 8}, {0, 1, 3.5}, {12, 4, 20}, {24, 12, 40}, {29, 20, 30}
              }),
          Samples.plate(
              new double[][] {
                {-17, -1, 14}, {-3, -1, 14}, {0, -1, 9}, {12, -4, 20}, {24, -12, 40}, {29, -20, 30}
              }),
          Optional.of(
              new Connector(
                  ConnectorType.SMA,
                  new Mount.Through(-10e-3),
                  1.27e-3,
                  4.1e-3,
                  6.35e-3,
                  12.7e-3,
                  0.02)));

  private static final Lens LENS = Lens.of(Material.named("pla"));

  @TempDir Path folder;

  static List<Assembly> held() {
    List<Assembly> held = new ArrayList<>();
    for (Assembly bare : List.of(Samples.FOLDED, Samples.END, PADDED)) {
      held.add(BuildMethod.SHEET.hold(bare));
      held.add(BuildMethod.FOIL.hold(bare));
    }
    return held;
  }

  private static Print printOf(Assembly held) {
    return Workpiece.of(held, Exports.usualThickness(Samples.exported("", held)))
        .print()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("held")
  void thePrintIsTheSolvedPlasticLessTheNutAndItsScrew(Assembly held) {
    double solved =
        held.lofts().stream().mapToDouble(loft -> 2 * LoftSolid.half(loft).volume()).sum();
    // A hexagon's area is √3 / 2 times the square of its width across the flats.
    double pocket = Math.sqrt(3) / 2 * (11.41 * 11.41 * 5.86 + 6.65 * 6.65 * 1.6);
    assertThat(printOf(held).assembled().volume()).isCloseTo(solved - pocket, withinPercentage(1));
  }

  @ParameterizedTest
  @MethodSource("held")
  void admeshFindsOneWatertightPrintAndItsPartsOnTheBed(Assembly held) throws Exception {
    Samples.write(folder, held);
    assertSound("frame-assembled.stl", 1);
    String bed = assertSound("frame.stl", held.thickness() > 0 ? 2 : 4);
    assertThat(Reader.numbers(bed, "Min Z")[0]).isZero();
  }

  @ParameterizedTest
  @MethodSource("held")
  void onTheBedNothingOverhangsButShortLevelBridges(Assembly held) {
    Solid bed = PrintBed.of(printOf(held).halves());
    for (List<Integer> face : bed.faces()) {
      List<Vector3D> corners = bed.corners(face);
      double down = -Solid.area(corners).normalize().getZ();
      if (down > Math.sqrt(0.5) + 1e-3 && Solid.middle(corners).getZ() > 0) {
        assertThat(down).isCloseTo(1, within(1e-6));
        assertThat(corners).allMatch(corner -> corner.distance(corners.get(0)) < 14);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("held")
  void anExportedHornFileGivesThePrintAndTheLensAgain(Assembly held) throws Exception {
    Samples.write(folder, LENS.addTo(held));
    Assembly read = HornReader.read(folder.resolve("horn.yaml"), warning -> {}).assembly();
    assertThat(Exports.files(Samples.exported("", read)))
        .containsKeys("frame.stl", "lens.stl")
        .doesNotContainKey("body-1.stl");
  }

  @Test
  void thePrintIsSetBackByTheFoilOrByTheSheetAndItsGlue() {
    for (BuildMethod method : List.of(BuildMethod.FOIL, BuildMethod.SHEET)) {
      double nearest =
          printOf(method.hold(Samples.FOLDED)).assembled().vertices().stream()
              .filter(corner -> corner.getZ() > -10.1)
              .mapToDouble(corner -> Math.abs(corner.getY()))
              .min()
              .orElseThrow();
      assertThat(nearest).isCloseTo(method.equals(BuildMethod.FOIL) ? 1.06 : 1.35, within(1e-6));
    }
  }

  @Test
  void aSpacerAndALensGetFilesOfTheirOwn() throws Exception {
    Samples.write(
        folder, Samples.FOLDED.withDielectrics(List.of(Fill.of(-5e-3, 0, Material.named("ptfe")))));
    assertThat(Reader.numbers(assertSound("body-1.stl", 1), "Volume")[0])
        .isCloseTo(5 * 2 * 8, within(1e-3));
    assertThat(folder.resolve("frame.stl")).doesNotExist();
    Samples.write(folder, LENS.addTo(Samples.FOLDED));
    assertThat(Reader.numbers(assertSound("lens.stl", 2), "Volume")[0])
        .isCloseTo(
            Reader.numbers(assertSound("lens-assembled.stl", 1), "Volume")[0],
            withinPercentage(0.01));
  }

  @Test
  void gmshFindsTheThickPlatesAndTheSpacerInTheGeometry() throws Exception {
    Assembly strip = Samples.mirrored(Samples.plate(new double[][] {{0, 1, 8}, {20, 1, 8}}));
    GmshMesh mesh =
        new GmshMesh(
            Samples.write(
                folder,
                strip
                    .withThickness(0.5e-3)
                    .withDielectrics(List.of(Fill.of(5e-3, 10e-3, Material.named("ptfe"))))));
    assertThat(mesh.areas().get("upper")).isCloseTo(2 * (20 * 8 + 28 * 0.5), within(1e-6));
    assertThat(mesh.areas().get("dielectric_1")).isCloseTo(2 * (5 * 8 + 13 * 2), within(1e-6));
    assertThat(mesh.joint("upper", "port")).isCloseTo(8, within(1e-6));
  }

  @Test
  @Tag("slow")
  void gmshFillsEverySolidOfTheStepFile() throws Exception {
    Samples.write(folder, LENS.addTo(BuildMethod.SHEET.hold(PADDED)));
    Files.writeString(
        folder.resolve("step.geo"),
        """
        SetFactory("OpenCASCADE");
        solids[] = ShapeFromFile("horn.step");
        Printf("solids: %g", #solids[]);
        For i In {0 : #solids[] - 1}
          Printf("volume %g: %g", i, Mass Volume{solids[i]});
        EndFor
        Mesh.MeshSizeMax = 6;
        """);
    String log = Reader.run(folder, "gmsh", "-3", "step.geo");
    assertThat(log).doesNotContain("Error", "No elements");
    List<String> names =
        List.of(
            "upper",
            "lower",
            "connector",
            "pin",
            "dielectric",
            "frame-assembled",
            "lens-assembled");
    assertThat(Reader.numbers(log, "solids")).containsExactly(names.size());
    for (int i = 0; i < names.size(); i++) {
      assertThat(Reader.numbers(log, "volume " + i)[0])
          .isCloseTo(
              Reader.numbers(assertSound(names.get(i) + ".stl", 1), "Volume")[0],
              withinPercentage(0.05));
    }
  }

  private String assertSound(String file, int parts) throws Exception {
    String read = Reader.run(folder, "admesh", file);
    assertThat(Reader.numbers(read, "Number of parts")[0]).as(file).isEqualTo(parts);
    for (String fault :
        List.of(
            "Total disconnected facets",
            "Degenerate facets",
            "Edges fixed",
            "Facets removed",
            "Facets added",
            "Facets reversed",
            "Backwards edges")) {
      assertThat(Reader.numbers(read, fault)).as("%s: %s", file, fault).containsOnly(0);
    }
    return read;
  }
}
