package org.temhorn.workshop;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a drawing as SVG at full size. Each mark's class is its layer. */
final class Svg {
  private static final double MARGIN = 8;

  private Svg() {}

  static String text(String title, Drawing drawing) {
    Drawing.Bounds bounds = drawing.bounds();
    String width = number(Math.ceil(bounds.width() + 2 * MARGIN));
    String height = number(Math.ceil(bounds.height() + 2 * MARGIN));
    StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text.append(
        ("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%smm\" height=\"%smm\""
                + " viewBox=\"0 0 %s %s\" font-family=\"Helvetica, Arial, sans-serif\">\n")
            .formatted(width, height, width, height));
    if (!title.isEmpty()) {
      text.append("<title>").append(escapeXml10(title)).append("</title>\n");
    }
    text.append("<g transform=\"translate(")
        .append(place(new Point(MARGIN - bounds.low().x(), -MARGIN - bounds.high().y())))
        .append(")\">\n");
    for (Drawing.Path path : drawing.paths()) {
      text.append(path.isClosed() ? "<polygon " : "<polyline ")
          .append(style(path.layer(), path.isClosed()))
          .append(
              path.points().stream()
                  .map(Svg::place)
                  .collect(Collectors.joining(" ", " points=\"", "\"/>\n")));
    }
    for (Drawing.Circle circle : drawing.circles()) {
      text.append(
          "<circle %s cx=\"%s\" cy=\"%s\" r=\"%s\"/>\n"
              .formatted(
                  style(circle.layer(), true),
                  number(circle.centre().x()),
                  number(-circle.centre().y()),
                  number(circle.radius())));
    }
    for (Drawing.Label label : drawing.labels()) {
      text.append(
          "<text transform=\"translate(%s)%s\" font-size=\"%s\" text-anchor=\"%s\">%s</text>\n"
              .formatted(
                  place(label.at()),
                  label.isUpward() ? " rotate(-90)" : "",
                  number(label.size()),
                  label.anchor().name().toLowerCase(Locale.ROOT),
                  escapeXml10(label.text())));
    }
    return text.append("</g>\n</svg>\n").toString();
  }

  private static String style(Layer layer, boolean isClosed) {
    String style =
        "class=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%s\""
            .formatted(
                layer.name().toLowerCase(Locale.ROOT),
                isClosed && layer.fill().isPresent() ? colour(layer.fill().getAsInt()) : "none",
                colour(layer.colour()),
                number(layer.lineWidth()));
    return layer.dashes().isEmpty()
        ? style
        : layer.dashes().stream()
            .map(Svg::number)
            .collect(Collectors.joining(" ", style + " stroke-dasharray=\"", "\""));
  }

  private static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  /** SVG's y runs down the page. */
  private static String place(Point point) {
    return number(point.x()) + "," + number(-point.y());
  }

  private static String number(double millimetres) {
    return Measures.places(millimetres, 4);
  }
}
