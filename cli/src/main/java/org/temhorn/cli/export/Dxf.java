package org.temhorn.cli.export;

import static org.temhorn.cli.store.Decimals.millimetres;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A drawing in millimetres, as AutoCAD 2000 DXF: one closed outline to cut, and lines to bend. */
final class Dxf {
  /** Above every handle in the template. */
  private static final int FIRST_HANDLE = 0x100;

  private static final String MODEL_SPACE = "1A";

  /** The template packs several groups on a line, as code=value between bars. */
  private static final Pattern GROUP_END = Pattern.compile("\\s*[|\\n]\\s*");

  private final StringBuilder entities = new StringBuilder();
  private int handle = FIRST_HANDLE;

  private Dxf() {}

  static String text(List<Point> outline, List<FlatPlate.Bend> bends) {
    Dxf drawing = new Dxf();
    drawing.entity("LWPOLYLINE", "CUT", "AcDbPolyline").group(90, outline.size()).group(70, 1);
    outline.forEach(corner -> drawing.point(10, corner));
    for (FlatPlate.Bend bend : bends) {
      drawing
          .entity("LINE", "BEND", "AcDbLine")
          .point(10, bend.end().mirrored())
          .point(11, bend.end());
    }
    return drawing.file(outline);
  }

  private String file(List<Point> outline) {
    DoubleSummaryStatistics x = outline.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = outline.stream().mapToDouble(Point::y).summaryStatistics();
    String packed =
        Templates.fill(
            "drawing.dxf.txt",
            Map.of(
                "left",
                millimetres(x.getMin()),
                "right",
                millimetres(x.getMax()),
                "bottom",
                millimetres(y.getMin()),
                "top",
                millimetres(y.getMax()),
                "middle",
                millimetres((x.getMin() + x.getMax()) / 2),
                "view",
                millimetres(1.2 * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin())),
                "nextHandle",
                hex(handle),
                "entities",
                entities.toString()));
    return GROUP_END
        .splitAsStream(packed)
        .filter(group -> !group.isEmpty())
        .map(group -> group.replace('=', '\n') + "\n")
        .collect(Collectors.joining());
  }

  private Dxf entity(String type, String layer, String subclass) {
    return group(0, type)
        .group(5, hex(handle++))
        .group(330, MODEL_SPACE)
        .group(100, "AcDbEntity")
        .group(8, layer)
        .group(100, subclass);
  }

  private Dxf point(int code, Point point) {
    return group(code, millimetres(point.x())).group(code + 10, millimetres(point.y()));
  }

  private Dxf group(int code, Object value) {
    entities.append(code).append('=').append(value).append('\n');
    return this;
  }

  private static String hex(int handle) {
    return Integer.toHexString(handle).toUpperCase(Locale.ROOT);
  }
}
