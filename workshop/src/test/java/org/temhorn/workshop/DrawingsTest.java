package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.temhorn.workshop.Samples.FIRST_SLOPE;
import static org.temhorn.workshop.Samples.SECOND_SLOPE;
import static org.temhorn.workshop.Samples.SHEET;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.w3c.dom.Document;

class DrawingsTest {
  private static final String READ_DXF =
      """
      import ezdxf, pathlib
      from ezdxf.math import area
      for file in pathlib.Path().glob('*.dxf'):
          name, drawing = file.stem, ezdxf.readfile(file)
          audit, find = drawing.audit(), drawing.modelspace().query
          assert not audit.errors and not audit.fixes and drawing.header['$INSUNITS'] == 4
          assert all(entity.dxf.layer in drawing.layers for entity in find())
          [outline] = find('LWPOLYLINE LINE[layer=="CUT"]')
          assert outline.closed
          corners = list(outline.vertices())
          x, y = zip(*corners)
          print(name, 'shape:', area(corners), min(x), max(x), min(y), max(y))
          print(name, 'bends:', [(*line.dxf.start.vec2, *line.dxf.end.vec2) for line in find('LINE[layer=="BEND"]')])
          print(name, 'holes:', [(*hole.dxf.center.vec2, hole.dxf.radius) for hole in find('CIRCLE[layer=="CUT"]')])
          print(name, 'films:', [area(film.vertices()) for film in find('*[layer=="RESISTIVE"]')])
          print(name, 'says:', ascii([text.plain_text() for text in find('TEXT')]))
      """;

  /** A sheet's middle is shorter than its convex face by half its thickness for each radian. */
  private static final double FIRST_BEND = 10 - SHEET / 2 * FIRST_SLOPE / 2;

  private static final double SECOND_BEND = 35 - SHEET / 2 * (FIRST_SLOPE + SECOND_SLOPE) / 2;

  @TempDir Path folder;

  @Test
  void theFlatPlateAllowsForTheSheetAndTheSupportFillsTheGap() throws Exception {
    String read = readDxf(Samples.FOLDED);
    double length = 48 - SHEET / 2 * SECOND_SLOPE;
    double area = 8 * FIRST_BEND + 24 * (SECOND_BEND - FIRST_BEND) + 30 * (length - SECOND_BEND);
    assertThat(Reader.numbers(read, "plate shape"))
        .containsExactly(new double[] {area, 0, length, -20, 20}, within(1e-4));
    assertThat(Reader.numbers(read, "plate bends"))
        .containsExactly(
            new double[] {FIRST_BEND, -4, FIRST_BEND, 4, SECOND_BEND, -20, SECOND_BEND, 20},
            within(1e-5));
    assertThat(read).contains("(1) 9.99 mm: +16.3\\xb0", "(2) 34.93 mm: +51.1\\xb0");
    double sideArea = 10 * 2 + 24 * (2 + 16) / 2.0 + 5 * (16 + 40) / 2.0;
    assertThat(Reader.numbers(read, "support shape"))
        .containsExactly(new double[] {sideArea, -10, 29, -20, 20}, within(1e-6));
  }

  @Test
  void aCutFileHoldsOnlyThePathsAndTheyLieHalfAKerfIntoTheWaste() throws Exception {
    Samples.write(folder, Samples.exported("sample", Samples.THROUGH).withKerf(0.4e-3), Paper.A4);
    String read = Reader.python(folder, "ezdxf", "-c", READ_DXF);
    assertThat(Reader.numbers(read, "lower-cut shape"))
        .containsExactly(new double[] {50.4 * 30.4, -0.2, 50.2, -15.2, 15.2}, within(1e-6));
    assertThat(Reader.numbers(read, "lower-cut holes")).startsWith(8, 0, 1.85, 4.825, -3.175, 0.65);
    assertThat(Reader.numbers(read, "lower shape")).containsExactly(1500, 0, 50, -15, 15);
    assertThat(Reader.numbers(read, "upper-film-2-cut shape")[0])
        .isCloseTo(10.4 * 20.4, within(1e-6));
    assertThat(read).contains("upper-cut says: []", "upper-cut bends: []", "upper-cut films: []");
    assertThat(folder.resolve("upper-cut.svg"))
        .content()
        .contains("<polygon", "<circle")
        .doesNotContain("<text", "<polyline");
  }

  @Test
  void unequalPlatesCarryTheirHolesAndFilmsAndTheSupportClearsTheConnector() throws Exception {
    String read = readDxf(Samples.THROUGH);
    assertThat(Reader.numbers(read, "upper holes"))
        .containsExactly(new double[] {3, 0, 0.635}, within(0.01));
    // The dielectric's hole, and the flange's four on a square of 6.35 mm.
    assertThat(Reader.numbers(read, "lower holes"))
        .containsExactly(
            8, 0, 2.05, 4.825, -3.175, 0.85, 4.825, 3.175, 0.85, 11.175, -3.175, 0.85, 11.175,
            3.175, 0.85);
    assertThat(Reader.numbers(read, "lower shape")).containsExactly(1500, 0, 50, -15, 15);
    assertThat(Reader.numbers(read, "upper shape")[2])
        .as("where the metal ends")
        .isCloseTo(35, within(0.05));
    assertThat(Reader.numbers(read, "upper films"))
        .containsExactly(new double[] {13 * 30, 10 * 20}, within(1e-3));
    assertThat(read).contains("50 ohm/sq", "200 ohm/sq", "Drill \\xd84.1 mm at 8 mm");
    double start = -7 + 2.05 + 2;
    double sideArea = -start * 2 + 24 * (2 + 9) / 2.0 + 5 * (9 + 21) / 2.0 + 6 * 21;
    assertThat(Reader.numbers(read, "support shape"))
        .containsExactly(new double[] {sideArea, start, 35, -1, 20}, within(1e-6));
    assertThat(folder.resolve("plate.dxf")).doesNotExist();
    assertThat(folder.resolve("stations.csv")).doesNotExist();
  }

  @Test
  void mirroredPlatesWithAConnectorKeepTheirFilesAndGainOneForEachHole() throws Exception {
    Connector sma = Connector.of(ConnectorType.SMA, new Mount.Through(-5e-3));
    Samples.write(
        folder, new Assembly(Samples.FOLDED.upper(), Samples.FOLDED.lower(), Optional.of(sma)));
    assertThat(folder.toFile().list())
        .contains("stations.csv", "plate.dxf", "plate.svg", "upper.dxf", "lower.svg");
    assertThat(folder.resolve("plate.svg")).content().contains("open the hole to Ø4.1 mm");
  }

  @Test
  void theSvgIsFullSizeWithAScaleBar() throws Exception {
    Document svg = svg("sample");
    assertThat("0 0 " + find(svg, "/svg/@width") + " " + find(svg, "/svg/@height"))
        .isEqualTo(find(svg, "/svg/@viewBox").replaceAll("(\\d\\d+)", "$1mm"));
    assertThat(find(svg, "//*[@class='cut']/@points"))
        .isEqualTo("0,4 9.9858,4 34.927,20 47.8824,10 47.8824,-10 34.927,-20 9.9858,-4 0,-4");
    double[] bar = Reader.numbers("bar:" + find(svg, "//*[@class='note']/@points"), "bar");
    assertThat(bar[2] - bar[0]).isEqualTo(100);
  }

  /** Bends of 0.04° are too fine to list, and 200 of them are too close for a label below each. */
  @ParameterizedTest
  @ValueSource(doubles = {0.04, 0.77})
  void everyBendHasALabelOfItsOwnAndTheyAddUpToTheWholeTurn(double degreesEach) throws Exception {
    double[][] rows = new double[202][];
    rows[0] = new double[] {0, 1, 8};
    for (int i = 1; i < rows.length; i++) {
      double slope = Math.toRadians(degreesEach * (i - 1));
      rows[i] =
          new double[] {
            rows[i - 1][0] + 0.3 * Math.cos(slope), rows[i - 1][1] + 0.3 * Math.sin(slope), 8
          };
    }
    String svg =
        Files.readString(
            Samples.write(folder, Samples.mirrored(Samples.plate(rows))).resolve("plate.svg"));
    List<double[]> labels =
        Pattern.compile("translate\\((\\S+),.* mm: (\\S+)°")
            .matcher(svg)
            .results()
            .map(
                label ->
                    new double[] {
                      Double.parseDouble(label.group(1)), Double.parseDouble(label.group(2))
                    })
            .toList();
    assertThat(labels).hasSize(svg.split("class=\"(bend|fold)\"", -1).length - 1);
    assertThat(labels.stream().mapToDouble(label -> label[1]).sum())
        .isCloseTo(200 * degreesEach, within(1e-9));
    for (int i = 1; i < labels.size(); i++) {
      assertThat(labels.get(i)[0] - labels.get(i - 1)[0])
          .as("room for the text")
          .isGreaterThan(2.2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"</title><b>&amp;", "${outline} %s", "Rupor Ω \"q\" 'r'"})
  void aNameIsTextInTheDrawingsAndInNoOtherFile(String name) throws Exception {
    assertThat(find(svg(name + "\u0001"), "/svg/title")).isEqualTo(name + ", rank 2");
    Map<String, byte[]> named = Exports.files(Samples.exported(name, Samples.FOLDED));
    Map<String, byte[]> plain = Exports.files(Samples.exported("", Samples.FOLDED));
    assertThat(named.keySet())
        .filteredOn(file -> !Arrays.equals(named.get(file), plain.get(file)))
        .containsExactly("plate.svg", "build.pdf");
  }

  private String readDxf(Assembly assembly) throws Exception {
    return Reader.python(Samples.write(folder, assembly), "ezdxf", "-c", READ_DXF);
  }

  private Document svg(String name) throws Exception {
    Samples.write(folder, Samples.exported(name, Samples.FOLDED), Paper.A4);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("plate.svg").toFile());
  }

  private static String find(Document svg, String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, svg);
  }
}
