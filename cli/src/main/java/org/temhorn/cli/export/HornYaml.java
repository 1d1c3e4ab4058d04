package org.temhorn.cli.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.temhorn.cli.store.Decimals;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.taper.HornDesign;

/** A horn by its parameters, in the form that {@code analyze} and {@code sweep} read. */
final class HornYaml {
  private static final int DIGITS = 12;

  private HornYaml() {}

  static String text(ExportedHorn exported) {
    HornDesign design = exported.design();
    List<String> lines = new ArrayList<>();
    lines.add(
        "# temhorn analyze horn.yaml --band "
            + Decimals.gigahertz(exported.band().low())
            + (exported.band().isSingle() ? "" : "-" + Decimals.gigahertz(exported.band().high()))
            + "GHz");
    lines.add("name: Horn of rank " + exported.rank());
    lines.add("length: " + length(design.length()));
    lines.add("flare_angle: " + quantity(Math.toDegrees(design.flareAngle()), "deg"));
    lines.add("taper: " + design.taper().family().key());
    for (TaperParameter parameter : TaperParameter.of(design.taper())) {
      String lead = parameter.isList() ? "\n  - " : " ";
      lines.add(
          parameter.values().stream()
              .map(value -> lead + quantity(value, parameter.unit()))
              .collect(Collectors.joining("", parameter.key() + ":", "")));
    }
    Feed feed = design.feed();
    lines.add("feed:");
    lines.add("  impedance: " + quantity(exported.portImpedance(), "ohm"));
    lines.add(section("  ", feed.gap(), feed.width(), feed.length()));
    feed.transition()
        .ifPresent(
            end ->
                lines.add(
                    "  transition:\n" + section("    ", end.gap(), end.width(), end.length())));
    return String.join("\n", lines) + "\n";
  }

  private static String section(String indent, double gap, double width, double length) {
    return indent
        + String.join(
            "\n" + indent,
            "gap: " + length(gap),
            "width: " + length(width),
            "length: " + length(length));
  }

  private static String length(double metres) {
    return quantity(Unit.MILLIMETRE.fromSi(metres), "mm");
  }

  private static String quantity(double value, String unit) {
    return (Decimals.significant(value, DIGITS) + " " + unit).strip();
  }
}
