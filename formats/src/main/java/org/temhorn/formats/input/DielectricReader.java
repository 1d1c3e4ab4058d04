package org.temhorn.formats.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.PlateSide;

/** Reads one body under a horn file's {@code dielectrics}. */
final class DielectricReader {
  static final List<String> KEYS =
      List.of(
          "shape",
          "from",
          "to",
          "width",
          "plate",
          "thickness",
          "sections",
          "material",
          "infill",
          "permittivity",
          "loss_tangent");

  private static final QuantityReader PLACE = new QuantityReader(QuantityKind.LENGTH, -1000, 1000);
  private static final QuantityReader PERMITTIVITY =
      new QuantityReader(QuantityKind.NUMBER, 1, 100);
  private static final QuantityReader LOSS_TANGENT = new QuantityReader(QuantityKind.NUMBER, 0, 10);
  private static final QuantityReader INFILL = new QuantityReader(QuantityKind.PERCENT, 0.001, 1);

  private enum Shape {
    FILL,
    BACKING,
    LOFT;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    List<String> keys() {
      return switch (this) {
        case FILL -> List.of("from", "to", "width");
        case BACKING -> List.of("plate", "from", "to", "thickness");
        case LOFT -> List.of("sections");
      };
    }
  }

  private final YamlEntry entry;
  private final YamlSection body;
  private final Function<YamlEntry, Optional<Path>> tables;

  private DielectricReader(YamlEntry entry, Function<YamlEntry, Optional<Path>> tables) {
    this.entry = entry;
    this.tables = tables;
    body = entry.section(KEYS);
  }

  /**
   * The bodies that can be read; the others are noted as mistakes, under their number from 1.
   *
   * @param tables finds the file that an entry names
   */
  static List<Dielectric> read(YamlEntry list, Function<YamlEntry, Optional<Path>> tables) {
    List<Dielectric> bodies = new ArrayList<>();
    List<YamlEntry> items = list.isNone() ? List.of() : list.items();
    for (int i = 0; i < items.size(); i++) {
      YamlEntry item = items.get(i);
      YamlEntry named =
          new YamlEntry(item.file(), "dielectric " + (i + 1), item.line(), item.node());
      new DielectricReader(named, tables).read().ifPresent(bodies::add);
    }
    return bodies;
  }

  private Optional<Dielectric> read() {
    Optional<Shape> shape =
        body.require("shape", "fill, backing or loft")
            .flatMap(
                name -> name.read(text -> Words.choose(text, List.of(Shape.values()), Shape::key)));
    // A stand-in for a bad material lets the shape's own mistakes be found too.
    Material material = material().orElse(Material.of(1, 0));
    shape.ifPresent(this::refuseOtherShapesKeys);
    try {
      return shape.flatMap(
          known ->
              switch (known) {
                case FILL -> fill(material);
                case BACKING -> backing(material);
                case LOFT ->
                    body.require("sections", "a table beside this file, as in 'sections: lens.csv'")
                        .flatMap(tables)
                        .map(table -> Loft.of(LoftTable.read(table), material));
              });
    } catch (IllegalArgumentException impossible) {
      entry.complain(String.valueOf(impossible.getMessage()));
      return Optional.empty();
    }
  }

  private void refuseOtherShapesKeys(Shape shape) {
    Stream.of(Shape.values())
        .flatMap(other -> other.keys().stream())
        .distinct()
        .filter(key -> !shape.keys().contains(key))
        .forEach(
            key ->
                body.get(key)
                    .ifPresent(
                        stray ->
                            stray.complain(
                                "a %s has no %s; expected %s"
                                    .formatted(shape.key(), key, Words.either(shape.keys())))));
  }

  private Optional<Dielectric> fill(Material material) {
    Optional<Double> from = required("from", "the z where it begins", PLACE);
    Optional<Double> to = required("to", "the z where it ends", PLACE);
    Optional<Double> width = body.one("width", QuantityReader.LENGTH);
    if (from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    Fill fill = Fill.of(from.get(), to.get(), material);
    return Optional.of(width.map(fill::withWidth).orElse(fill));
  }

  private Optional<Dielectric> backing(Material material) {
    Optional<PlateSide> plate =
        body.require("plate", "upper or lower")
            .flatMap(
                name ->
                    name.read(
                        text -> Words.choose(text, List.of(PlateSide.values()), PlateSide::key)));
    Optional<Double> from = required("from", "the z where it begins", PLACE);
    Optional<Double> to = body.one("to", PLACE);
    Optional<Double> thickness = required("thickness", "that of the layer", QuantityReader.LENGTH);
    if (plate.isEmpty() || from.isEmpty() || thickness.isEmpty()) {
      return Optional.empty();
    }
    Backing backing = Backing.of(plate.get(), from.get(), thickness.get(), material);
    return Optional.of(to.map(backing::withEnd).orElse(backing));
  }

  /** Values given beside a name take the place of that material's own. */
  private Optional<Material> material() {
    Optional<Material> named =
        body.get("material").flatMap(name -> name.read(DielectricReader::named));
    Optional<Double> permittivity = body.one("permittivity", PERMITTIVITY);
    Optional<Double> loss = body.one("loss_tangent", LOSS_TANGENT);
    if (!body.mentions("permittivity")) {
      body.require(
          "material", "one of " + String.join(", ", Material.names()) + ", or a permittivity");
    }
    Optional<Material> solid =
        permittivity.isEmpty() && loss.isEmpty()
            ? named
            : permittivity
                .or(() -> named.map(Material::permittivity))
                .map(
                    real ->
                        Material.of(
                            real, loss.or(() -> named.map(Material::lossTangent)).orElse(0.0)));
    Optional<Double> infill =
        body.get("infill").flatMap(share -> share.read(DielectricReader::infill));
    return solid.map(material -> infill.map(material::withInfill).orElse(material));
  }

  private static Material named(String text) {
    try {
      return Material.named(text);
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException(
          "unknown material %s; expected %s, or a permittivity in its place"
              .formatted(Words.quoted(text), Words.either(Material.names())));
    }
  }

  /** A bare number is read as a yield is: in per cent, unless it could be a fraction. */
  private static double infill(String text) {
    return INFILL.one(100 * FigureRules.value(Figure.YIELD, text) + " %");
  }

  private Optional<Double> required(String key, String expected, QuantityReader quantity) {
    return body.require(key, expected).flatMap(value -> value.one(quantity));
  }
}
