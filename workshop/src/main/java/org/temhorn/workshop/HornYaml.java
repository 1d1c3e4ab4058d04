package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.temhorn.formats.input.HornFile;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.result.TaperParameter;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.taper.HornDesign;

/** A horn file: by its parameters where they say all, else by its plate table and connector. */
final class HornYaml {
  private static final int DIGITS = 12;

  /** In metres: more than a stored result rounds its rows by. */
  private static final double ROUNDING = 1e-8;

  /** A thin horn in air keeps the older version, which earlier releases open too. */
  private static final int BARE_VERSION = 2;

  private HornYaml() {}

  static String text(ExportedHorn exported) {
    List<String> lines = new ArrayList<>();
    lines.add("# " + exported.analyzeCommand());
    Assembly horn = exported.assembly();
    lines.add("format_version: " + (horn.isBare() ? BARE_VERSION : HornFile.FORMAT_VERSION));
    lines.add("name: " + exported.place().map(place -> "Horn of " + place).orElse("Exported horn"));
    Optional<HornDesign> design = exported.design().filter(known -> givesAllOf(known, horn.bare()));
    lines.addAll(
        design.isPresent() ? parameters(design.get(), exported.portImpedance()) : table(exported));
    if (horn.thickness() > 0) {
      lines.add("thickness: " + length(horn.thickness()));
    }
    for (int i = 0; i < horn.dielectrics().size(); i++) {
      lines.add(
          (i == 0 ? "dielectrics:\n" : "") + "  - {" + body(horn.dielectrics().get(i), i) + "}");
    }
    return String.join("\n", lines) + "\n";
  }

  /** The tables of the lofts that the horn file names, by those names. */
  static Map<String, String> loftTables(Assembly horn) {
    Map<String, String> tables = new LinkedHashMap<>();
    for (int i = 0; i < horn.dielectrics().size(); i++) {
      if (horn.dielectrics().get(i) instanceof Loft loft) {
        tables.put(loftTable(i), Tables.sections(loft));
      }
    }
    return tables;
  }

  private static String loftTable(int index) {
    return "dielectric-" + (index + 1) + ".csv";
  }

  private static String body(Dielectric body, int index) {
    List<String> keys = new ArrayList<>(List.of("shape: " + body.key()));
    if (body instanceof Fill fill) {
      keys.add("from: " + length(fill.from()));
      keys.add("to: " + length(fill.to()));
      fill.width().ifPresent(width -> keys.add("width: " + length(width)));
    } else if (body instanceof Backing backing) {
      keys.add("plate: " + backing.plate().key());
      keys.add("from: " + length(backing.from()));
      backing.to().ifPresent(to -> keys.add("to: " + length(to)));
      keys.add("thickness: " + length(backing.thickness()));
    } else {
      keys.add("sections: " + loftTable(index));
    }
    Material material = body.material();
    if (material.name().isEmpty()) {
      keys.add("permittivity: " + quantity(material.permittivity(), ""));
      keys.add("loss_tangent: " + quantity(material.lossTangent(), ""));
    } else {
      keys.add("material: " + material.name().get());
      if (material.infill() < 1) {
        keys.add("infill: " + quantity(100 * material.infill(), "%"));
      }
    }
    return String.join(", ", keys);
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
