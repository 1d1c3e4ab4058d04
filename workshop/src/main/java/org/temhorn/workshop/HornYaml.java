package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.temhorn.formats.input.HornFile;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.result.TaperParameter;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.taper.HornDesign;

/** A horn file: by its parameters where they say all, else by its plate table and connector. */
final class HornYaml {
  private static final int DIGITS = 12;

  /** In metres: more than a stored result rounds its rows by. */
  private static final double ROUNDING = 1e-8;

  private HornYaml() {}

  static String text(ExportedHorn exported) {
    List<String> lines = new ArrayList<>();
    lines.add("# " + exported.analyzeCommand());
    lines.add("format_version: " + HornFile.FORMAT_VERSION);
    lines.add("name: " + exported.place().map(place -> "Horn of " + place).orElse("Exported horn"));
    Optional<HornDesign> design =
        exported.design().filter(known -> givesAllOf(known, exported.assembly()));
    lines.addAll(
        design.isPresent() ? parameters(design.get(), exported.portImpedance()) : table(exported));
    return String.join("\n", lines) + "\n";
  }

  /** The parameters are the better form where they do, because {@code sweep} can vary them. */
  private static boolean givesAllOf(HornDesign design, Assembly assembly) {
    if (assembly.idealHorn().isEmpty()) {
      return false;
    }
    List<PlateRow> solved = assembly.upper().rows();
    List<Station> drawn = design.horn().stations();
    return solved.size() == drawn.size()
        && IntStream.range(0, solved.size()).allMatch(i -> isSame(solved.get(i), drawn.get(i)));
  }

  private static boolean isSame(PlateRow row, Station station) {
    return Math.abs(row.z() - station.z()) < ROUNDING
        && Math.abs(2 * row.y() - station.gap()) < ROUNDING
        && Math.abs(row.width() - station.width()) < ROUNDING;
  }

  private static List<String> table(ExportedHorn exported) {
    List<String> lines = new ArrayList<>(List.of("plates: plates.csv"));
    Optional<Connector> fitted = exported.assembly().connector();
    if (fitted.isEmpty()) {
      lines.add("feed:");
      lines.add("  impedance: " + quantity(exported.portImpedance(), "ohm"));
      return lines;
    }
    Connector connector = fitted.get();
    lines.add("connector:");
    lines.add("  type: " + connector.type().key());
    lines.add("  mount: " + connector.mount().key());
    if (connector.mount() instanceof Mount.Through through) {
      lines.add("  z: " + length(through.z()));
    }
    lines.add("  flange: " + length(connector.flange()));
    if (!connector.hasUsualHoles()) {
      lines.add("  holes: " + connector.holes().count());
      lines.add("  hole_spacing: " + length(connector.holes().spacing()));
      lines.add("  hole_diameter: " + length(connector.holes().diameter()));
    }
    lines.add("  pin_diameter: " + length(connector.pinDiameter()));
    lines.add("  dielectric_diameter: " + length(connector.dielectricDiameter()));
    lines.add("  body_diameter: " + length(connector.bodyDiameter()));
    lines.add("  cable: " + length(connector.cable()));
    return lines;
  }

  private static List<String> parameters(HornDesign design, double portImpedance) {
    List<String> lines = new ArrayList<>();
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
    lines.add("  impedance: " + quantity(portImpedance, "ohm"));
    lines.add(section("  ", feed.gap(), feed.width(), feed.length()));
    feed.transition()
        .ifPresent(
            end ->
                lines.add(
                    "  transition:\n" + section("    ", end.gap(), end.width(), end.length())));
    return lines;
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
