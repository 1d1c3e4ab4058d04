package org.temhorn.workshop;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a drawing as AutoCAD 2000 DXF, in millimetres. */
final class Dxf {
  /** Above every handle in the template. */
  private static final int FIRST_HANDLE = 0x100;

  private static final String MODEL_SPACE = "1A";

  /** DXF sizes text by its capitals. */
  private static final double CAPITAL_HEIGHT = 0.7;

  /** The template packs several groups on a line, as code=value between bars. */
  private static final Pattern GROUP_END = Pattern.compile("\\s*[|\\n]\\s*");

  private final StringBuilder entities = new StringBuilder();
  private int handle = FIRST_HANDLE;

  private Dxf() {}

  /** The drawing's labels must be our own words, in ASCII but for ° and Ø. */
  static String text(Drawing drawing) {
    Dxf file = new Dxf();
    drawing.paths().forEach(file::path);
    for (Drawing.Circle circle : drawing.circles()) {
      file.entity("CIRCLE", circle.layer(), "AcDbCircle")
          .point(10, circle.centre())
          .group(40, number(circle.radius()));
    }
    drawing.labels().forEach(file::label);
    return file.whole(drawing.bounds());
  }

  private void path(Drawing.Path path) {
    if (path.points().size() == 2) {
      entity("LINE", path.layer(), "AcDbLine")
          .point(10, path.points().get(0))
          .point(11, path.points().get(1));
    } else {
      entity("LWPOLYLINE", path.layer(), "AcDbPolyline")
          .group(90, path.points().size())
          .group(70, path.isClosed() ? 1 : 0);
      path.points().forEach(corner -> point(10, corner));
    }
  }

  private void label(Drawing.Label label) {
    entity("TEXT", Layer.NOTE, "AcDbText")
        .point(10, label.at())
        .group(40, number(CAPITAL_HEIGHT * label.size()))
        .group(1, label.text().replace("°", "%%d").replace("Ø", "%%c"))
        .group(50, label.isUpward() ? 90 : 0)
        .group(72, Math.round(2 * label.anchor().share()))
        .point(11, label.at())
        .group(100, "AcDbText");
  }

  private String whole(Drawing.Bounds bounds) {
    String packed =
        Templates.fill(
            "drawing.dxf.txt",
            Map.of(
                "left", number(bounds.low().x()),
                "right", number(bounds.high().x()),
                "bottom", number(bounds.low().y()),
                "top", number(bounds.high().y()),
                "middleX", number(bounds.middle().x()),
                "middleY", number(bounds.middle().y()),
                "view", number(1.2 * Math.max(bounds.width(), bounds.height())),
                "nextHandle", hex(handle),
                "entities", entities.toString()));
    return GROUP_END
        .splitAsStream(packed)
        .filter(group -> !group.isEmpty())
        .map(group -> group.replace('=', '\n') + "\n")
        .collect(Collectors.joining());
  }

  /** A machine needs only what to cut, what to scribe and what to leave out. */
  private Dxf entity(String type, Layer layer, String subclass) {
    Layer named =
        switch (layer) {
          case CUT, RESISTIVE, BEND, SOLDER -> layer;
          case FOLD -> Layer.BEND;
          default -> Layer.NOTE;
        };
    return group(0, type)
        .group(5, hex(handle++))
        .group(330, MODEL_SPACE)
        .group(100, "AcDbEntity")
        .group(8, named)
        .group(100, subclass);
  }

  private Dxf point(int code, Point point) {
    return group(code, number(point.x())).group(code + 10, number(point.y()));
  }

  private Dxf group(int code, Object value) {
    entities.append(code).append('=').append(value).append('\n');
    return this;
  }

  private static String number(double millimetres) {
    return Measures.places(millimetres, 6);
  }

  private static String hex(int handle) {
    return Integer.toHexString(handle).toUpperCase(Locale.ROOT);
  }
}
