package org.temhorn.cli.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.temhorn.cli.store.Decimals;

/**
 * The flat plate at full size, to print and glue to the sheet. Lengths here are millimetres of
 * paper.
 */
final class PlateSvg {
  private static final double MARGIN = 8;
  private static final double HEADING = 30;
  private static final double FOOTING = 42;
  private static final double LEAST_WIDTH = 130;
  private static final double LABEL_PITCH = 2.2;
  private static final int LONGEST_NAME = 32;

  private PlateSvg() {}

  static String text(ExportedHorn exported, FlatPlate plate) {
    double length = 1e3 * exported.assembly().stations().orElseThrow().pathLength();
    double width = 1e3 * exported.assembly().stations().orElseThrow().width();
    String name = StringUtils.abbreviate(StringUtils.normalizeSpace(exported.name()), LONGEST_NAME);
    Map<String, String> values = new HashMap<>();
    values.put(
        "title",
        StringEscapeUtils.escapeXml10(name)
            + ", rank "
            + exported.rank()
            + (exported.meetsSpec() ? "" : " (misses the spec)"));
    values.put("length", Decimals.places(length, 1));
    values.put("width", Decimals.places(width, 1));
    values.put("pageWidth", number(Math.ceil(Math.max(LEAST_WIDTH, length + 2 * MARGIN))));
    values.put("pageHeight", number(Math.ceil(HEADING + width + FOOTING)));
    values.put("margin", number(MARGIN));
    values.put("centre", number(HEADING + width / 2));
    values.put("foot", number(HEADING + width));
    values.put("end", number(length));
    values.put(
        "outline",
        plate.outline().stream()
            .map(corner -> number(1e3 * corner.x()) + "," + number(1e3 * corner.y()))
            .collect(Collectors.joining(" ")));
    values.put(
        "bends", plate.bends().stream().map(PlateSvg::line).collect(Collectors.joining("\n")));
    values.put("labels", labels(plate.bends(), width / 2 + 3));
    return Templates.fill("plate.svg", values);
  }

  private static String line(FlatPlate.Bend bend) {
    String x = number(1e3 * bend.end().x());
    String y = number(1e3 * bend.end().y());
    return "      <line x1=\"%s\" y1=\"-%s\" x2=\"%s\" y2=\"%s\"%s/>"
        .formatted(x, y, x, y, bend.isThroat() ? " stroke-width=\"0.35\"" : "");
  }

  /** Each bend's place and angle on a leader below the plate, as far as there is room. */
  private static String labels(List<FlatPlate.Bend> bends, double top) {
    StringJoiner labels = new StringJoiner("\n");
    double free = 0;
    for (FlatPlate.Bend bend : bends) {
      double x = 1e3 * bend.end().x();
      if (x >= free) {
        labels.add(
            "      <path d=\"M%s %sV%s\" stroke=\"#999\" stroke-width=\"0.08\"/>"
                .formatted(number(x), number(1e3 * bend.end().y() + 0.5), number(top - 0.5)));
        labels.add(
            "      <text transform=\"translate(%s %s) rotate(90)\" y=\"0.7\">%s mm: %s%s°</text>"
                .formatted(
                    number(x),
                    number(top),
                    Decimals.places(x, 1),
                    bend.angle() > 0 ? "+" : "",
                    Decimals.places(Math.toDegrees(bend.angle()), 1)));
        free = x + LABEL_PITCH;
      }
    }
    return labels.toString();
  }

  private static String number(double millimetres) {
    return Decimals.places(millimetres, 4);
  }
}
