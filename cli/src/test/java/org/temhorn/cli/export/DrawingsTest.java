package org.temhorn.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class DrawingsTest {
  private static final String READ_DXF =
      """
      import ezdxf
      from ezdxf.math import area
      for name in 'plate', 'support':
          drawing = ezdxf.readfile(name + '.dxf')
          audit = drawing.audit()
          print(name, 'faults:', len(audit.errors) + len(audit.fixes))
          print(name, 'units:', drawing.header['$INSUNITS'])
          [outline] = drawing.modelspace().query('*[layer=="CUT"]')
          corners = list(outline.vertices())
          x, y = zip(*corners)
          print(name, 'closed:', int(outline.closed))
          print(name, 'shape:', area(corners), min(x), max(x), min(y), max(y))
          lines = drawing.modelspace().query('LINE[layer=="BEND"]')
          print(name, 'bends:', [(*line.dxf.start.vec2, *line.dxf.end.vec2) for line in lines])
      """;

  @TempDir Path folder;

  @Test
  void ezdxfFindsTheFlatPlateAsLargeAsTheBentOneAndTheSupportFillingTheGap() throws Exception {
    String read = Reader.python(Samples.write(folder, Samples.FOLDED), "ezdxf", "-c", READ_DXF);
    for (String name : List.of("plate", "support")) {
      assertThat(Reader.numbers(read, name + " faults")).containsExactly(0);
      assertThat(Reader.numbers(read, name + " units")).containsExactly(4);
      assertThat(Reader.numbers(read, name + " closed")).containsExactly(1);
    }
    assertThat(Reader.numbers(read, "plate shape"))
        .containsExactly(new double[] {Samples.AREA, 0, 48, -20, 20}, within(1e-6));
    assertThat(Reader.numbers(read, "plate bends")).containsExactly(10, -4, 10, 4, 35, -20, 35, 20);
    double sideArea = 10 * 2 + 24 * (2 + 16) / 2.0 + 5 * (16 + 40) / 2.0;
    assertThat(Reader.numbers(read, "support shape"))
        .containsExactly(new double[] {sideArea, -10, 29, -20, 20}, within(1e-6));
  }

  @Test
  void theSvgIsFullSizeWithItsBendsAndAScaleBar() throws Exception {
    Document svg = svg("sample");
    assertThat("0 0 " + find(svg, "/svg/@width") + " " + find(svg, "/svg/@height"))
        .isEqualTo(find(svg, "/svg/@viewBox").replaceAll("(\\d\\d+)", "$1mm"));
    assertThat(find(svg, "//*[@id='outline']/@points"))
        .isEqualTo("0,-4 10,-4 35,-20 48,-10 48,10 35,20 10,4 0,4");
    assertThat(find(svg, "//*[@id='scale-bar']/@x2 - //*[@id='scale-bar']/@x1")).isEqualTo("100");
    assertThat(find(svg, "count(//*[@id='bends']/line)")).isEqualTo("2");
    // The slopes are atan(7/24) and atan(12/5).
    assertThat(find(svg, "//*[@id='bend-labels']")).contains("10 mm: +16.3°", "35 mm: +51.1°");
  }

  @ParameterizedTest
  @ValueSource(strings = {"</title><b>&amp;", "${outline} %s", "Rupor Ω \"q\" 'r'"})
  void aNameIsTextInTheSvgAndInNoOtherFile(String name) throws Exception {
    assertThat(find(svg(name + "\u0001"), "/svg/title")).isEqualTo(name + ", rank 2");
    Map<String, byte[]> named =
        Exports.files(Samples.exported(name, Samples.FLAT, Samples.FOLDED), 1e-3);
    Map<String, byte[]> plain =
        Exports.files(Samples.exported("", Samples.FLAT, Samples.FOLDED), 1e-3);
    assertThat(named.keySet())
        .filteredOn(file -> !Arrays.equals(named.get(file), plain.get(file)))
        .containsExactly("plate.svg");
  }

  private Document svg(String name) throws Exception {
    Samples.write(folder, Samples.exported(name, Samples.FLAT, Samples.FOLDED));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("plate.svg").toFile());
  }

  private static String find(Document svg, String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, svg);
  }
}
