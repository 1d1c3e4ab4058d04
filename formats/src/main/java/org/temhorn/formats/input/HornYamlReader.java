package org.temhorn.formats.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.taper.TaperFamily;

/** Reads a horn's YAML file. */
final class HornYamlReader {
  private static final List<String> KEYS =
      List.of(
          "name",
          "length",
          "flare_angle",
          "taper",
          "aperture_width",
          "aperture_height",
          "aperture_gap",
          "aperture",
          "height",
          "width",
          "gap_rate",
          "end_impedance",
          "shape",
          "gap_slopes",
          "impedances",
          "feed",
          "plates",
          "connector",
          "thickness",
          "dielectrics");
  private static final List<String> FEED_KEYS =
      List.of("impedance", "gap", "width", "length", "transition", "connector", "mount");
  private static final List<String> TRANSITION_KEYS = List.of("length", "gap", "width");
  private static final QuantityReader SLOPE = new QuantityReader(QuantityKind.NUMBER, 1e-9, 1e9);

  private final Path file;
  private final Consumer<String> warnings;
  private final Mistakes mistakes;
  private final YamlSection top;
  private final Map<HornParameter, Double> stated = new EnumMap<>(HornParameter.class);
  private final Map<HornParameter, YamlEntry> places = new EnumMap<>(HornParameter.class);

  HornYamlReader(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    YamlFile yaml =
        new YamlFile(file, Map.of("feed", FEED_KEYS, "connector", ConnectorChoice.KEYS));
    mistakes = yaml.mistakes();
    top = yaml.root(KEYS, "length: 100 mm", HornFile.FORMAT_VERSION);
  }

  HornFile read() {
    readNumbers(top, "");
    top.get("aperture_gap").ifPresent(entry -> readNumber(HornParameter.APERTURE_HEIGHT, entry));
    top.get("aperture").ifPresent(this::readAperture);
    top.get("height").ifPresent(entry -> readNumber(HornParameter.APERTURE_HEIGHT, entry));
    top.get("width").ifPresent(this::readWidth);
    Optional<YamlSection> feed = top.get("feed").map(entry -> entry.section(FEED_KEYS));
    feed.ifPresent(this::readFeed);
    Optional<ConnectorChoice> connector = connector(feed);
    Optional<PlateSource> source = top.mentions("plates") ? tabled() : tapered();
    source.ifPresent(
        known -> places.forEach((name, entry) -> name.misfit(known).ifPresent(entry::complain)));
    List<Dielectric> bodies =
        top.get("dielectrics")
            .map(
                list ->
                    DielectricReader.read(list, entry -> tableFile(entry, "sections: lens.csv")))
            .orElse(List.of());
    String name =
        top.get("name")
            .flatMap(entry -> entry.name(warnings))
            .orElse(String.valueOf(file.getFileName()));
    mistakes.throwIfAny();
    YamlEntry impedance = places.get(HornParameter.FEED_IMPEDANCE);
    if (connector.isPresent()
        && impedance != null
        && stated.getOrDefault(HornParameter.FEED_IMPEDANCE, 0.0) != Connector.IMPEDANCE) {
      warnings.accept(
          mistakes.describe(
              impedance.line(), impedance.path(), "with a connector, S11 is against 50 ohm"));
    }
    HornFile horn = new HornFile(name, source.orElseThrow(), connector, bodies, stated);
    try {
      horn.assembly();
    } catch (BadInputException impossible) {
      throw mistakes.fatal(
          firstMisfit(horn).map(YamlEntry::line).orElse(1),
          String.valueOf(impossible.getMessage()));
    }
    return horn;
  }

  /** The entry with which a horn that cannot be put together first goes wrong. */
  private Optional<YamlEntry> firstMisfit(HornFile horn) {
    Optional<YamlEntry> suspect = top.get("connector").or(() -> top.get("taper"));
    List<YamlEntry> bodies = top.get("dielectrics").map(YamlEntry::items).orElse(List.of());
    try {
      horn.bare();
      suspect = top.get("thickness");
      for (int count = 0; count < bodies.size(); count++) {
        horn.assembly(count);
        suspect = Optional.of(bodies.get(count));
      }
      return suspect;
    } catch (BadInputException impossible) {
      return suspect;
    }
  }

  private Optional<PlateSource> tabled() {
    for (String key : List.of("taper", "gap_slopes", "impedances")) {
      top.get(key)
          .ifPresent(
              entry -> entry.complain("a table gives this horn's plates, so it has no " + key));
    }
    return top.get("plates")
        .flatMap(entry -> tableFile(entry, "plates: plates.csv"))
        .map(table -> new PlateSource.Tabled(table, HornReader.readTable(table, warnings)));
  }

  private Optional<Path> tableFile(YamlEntry entry, String example) {
    String expected = "the name of a table beside this file, as in '" + example + "'";
    Optional<String> name = entry.name(warnings);
    try {
      Optional<Path> table = name.map(text -> file.resolveSibling(text.replace('\\', '/')));
      if (table.isPresent() && Files.isRegularFile(table.get())) {
        return table;
      }
      if (table.isPresent()) {
        entry.complain("no such file: " + table.get());
      } else {
        entry.reject(expected);
      }
    } catch (InvalidPathException notAName) {
      entry.reject(expected);
    }
    return Optional.empty();
  }

  private Optional<PlateSource> tapered() {
    requireFlare();
    Optional<TaperFamily> family =
        top.mentions("taper")
            ? top.get("taper")
                .flatMap(
                    entry ->
                        entry.read(
                            text ->
                                Words.choose(
                                    text, List.of(TaperFamily.values()), TaperFamily::key)))
            : Optional.of(TaperFamily.LINEAR);
    if (family.equals(Optional.of(TaperFamily.SPLINE))) {
      top.require("impedances", "the impedances along the plate, as in [80, 140, 220 ohm]");
    }
    List<Double> slopes = knots(family, "gap_slopes", SLOPE, 2).orElse(List.of(1.0, 1.0));
    List<Double> impedances =
        knots(family, "impedances", QuantityReader.IMPEDANCE, 1).orElse(List.of());
    return family.map(known -> new PlateSource.Tapered(known, slopes, impedances));
  }

  private void requireFlare() {
    YamlEntry height = places.get(HornParameter.APERTURE_HEIGHT);
    if (height == null || !top.mentions("flare_angle")) {
      top.require("length", "the flare's length, as in 'length: 100 mm'");
    }
    if (height == null) {
      top.require(
          "flare_angle",
          "the full angle between the plates, as in 'flare_angle: 30 deg', or aperture_height");
    }
  }

  /** At the top, or under {@code feed} as a spec has it. */
  private Optional<ConnectorChoice> connector(Optional<YamlSection> feed) {
    Optional<YamlEntry> inFeed = feed.flatMap(section -> section.get("connector"));
    Optional<YamlEntry> mount = feed.flatMap(section -> section.get("mount"));
    Optional<YamlEntry> entry = top.get("connector").or(() -> inFeed);
    if (top.get("connector").isPresent()) {
      inFeed.ifPresent(second -> second.complain("expected one connector, found a second"));
    }
    if (entry.isEmpty() || entry.get().isNone()) {
      mount.ifPresent(alone -> alone.complain("expected a connector to mount"));
      return Optional.empty();
    }
    Optional<YamlEntry> type = entry;
    HoleChoice holes = HoleChoice.USUAL;
    if (entry.get().isSection()) {
      YamlSection section = entry.get().section(ConnectorChoice.KEYS);
      readNumbers(section, "connector.");
      holes = HoleChoice.read(section);
      type = section.require("type", "sma or n");
      if (section.get("mount").isPresent()) {
        mount.ifPresent(second -> second.complain("expected one mount, found a second"));
        mount = section.get("mount");
      }
    }
    Optional<ConnectorType> series = type.flatMap(name -> name.read(ConnectorChoice::typeNamed));
    Optional<MountKind> kind = mount.flatMap(name -> name.read(ConnectorChoice::mountNamed));
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(new ConnectorChoice(series.get(), kind, holes));
  }

  private void readFeed(YamlSection feed) {
    readNumbers(feed, "feed.");
    Optional<YamlEntry> entry = feed.get("transition");
    if (entry.isPresent()) {
      YamlSection transition = entry.get().section(TRANSITION_KEYS);
      transition.require("length", "the transition's length");
      transition.require("gap", "the gap that it opens to");
      readNumbers(transition, "feed.transition.");
    }
  }

  private void readNumbers(YamlSection section, String prefix) {
    section
        .entries()
        .forEach(
            (key, entry) -> {
              for (HornParameter parameter : HornParameter.values()) {
                if (parameter.key().equals(prefix + key)) {
                  readNumber(parameter, entry);
                }
              }
            });
  }

  /** Its width and height, or one size for a square. */
  private void readAperture(YamlEntry aperture) {
    if (aperture.isSection()) {
      readNumbers(aperture.section(List.of("width", "height")), "aperture_");
      return;
    }
    Optional<Double> side = aperture.read(HornYamlReader::sideOfSquare);
    for (HornParameter size :
        List.of(HornParameter.APERTURE_WIDTH, HornParameter.APERTURE_HEIGHT)) {
      note(size, aperture, side);
    }
  }

  /** With no height beside it, it may be the feed's width, less its indentation. */
  private void readWidth(YamlEntry width) {
    if (top.mentions("height")) {
      readNumber(HornParameter.APERTURE_WIDTH, width);
    } else {
      width.complain("expected aperture_width, or this key under feed");
    }
  }

  private static double sideOfSquare(String text) {
    List<Double> sides = QuantityReader.LENGTH.list(text.replaceFirst("(?i)[x×*]|by", ";"));
    if (sides.stream().distinct().count() != 1) {
      throw new BadInputException(
          "either size could be the width; expected aperture_width and aperture_height");
    }
    return sides.get(0);
  }

  private void readNumber(HornParameter parameter, YamlEntry entry) {
    note(parameter, entry, entry.one(parameter.quantity()));
  }

  private void note(HornParameter parameter, YamlEntry entry, Optional<Double> value) {
    YamlEntry earlier = places.put(parameter, entry);
    if (earlier != null) {
      entry.complain("line " + earlier.line() + " gives " + parameter.key() + " already");
    }
    value.ifPresent(number -> stated.put(parameter, number));
  }

  private Optional<List<Double>> knots(
      Optional<TaperFamily> family, String key, QuantityReader quantity, int least) {
    Optional<YamlEntry> entry = top.get(key);
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    if (family.isPresent() && family.get() != TaperFamily.SPLINE) {
      entry
          .get()
          .complain(
              "the %s taper has no %s; expected it only with the taper spline"
                  .formatted(family.get().key(), key));
    }
    Optional<List<Double>> knots = entry.get().list(quantity);
    if (knots.isPresent() && knots.get().size() < least) {
      entry.get().complain("expected " + least + " values at least, found " + knots.get().size());
    }
    return knots;
  }
}
