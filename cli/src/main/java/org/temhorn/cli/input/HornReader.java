package org.temhorn.cli.input;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.temhorn.cli.BadInputException;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.taper.TaperFamily;

/** Reads a horn from a YAML file or from a station table. */
public final class HornReader {
  private static final List<String> KEYS =
      List.of(
          "name",
          "length",
          "flare_angle",
          "taper",
          "aperture_width",
          "gap_rate",
          "end_impedance",
          "shape",
          "gap_slopes",
          "impedances",
          "feed");
  private static final List<String> FEED_KEYS =
      List.of("impedance", "gap", "width", "length", "transition");
  private static final List<String> TRANSITION_KEYS = List.of("length", "gap", "width");
  private static final Quantity SLOPE = new Quantity(Dimension.NUMBER, 1e-9, 1e9);

  /**
   * A horn, whichever way it was given.
   *
   * @param portImpedance in ohms: the file's {@code feed.impedance}, or 50
   */
  public record NamedHorn(String name, Horn horn, double portImpedance) {}

  private final Map<HornParameter, Double> stated = new EnumMap<>(HornParameter.class);
  private final Optional<TaperFamily> family;

  private HornReader(Optional<TaperFamily> family) {
    this.family = family;
  }

  /**
   * Reads a file whose name ends in .yaml or .yml as YAML, and any other as a station table.
   *
   * @throws BadInputException with the line and the cause of every mistake in the file
   */
  public static NamedHorn read(Path file, Consumer<String> warnings) {
    if (!isYaml(file)) {
      return new NamedHorn(
          String.valueOf(file.getFileName()), StationTable.read(file), HornFile.USUAL_IMPEDANCE);
    }
    HornFile horn = readYaml(file, warnings);
    return new NamedHorn(horn.name(), horn.horn(), horn.portImpedance());
  }

  public static boolean isYaml(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".yaml") || name.endsWith(".yml");
  }

  /** Reads the YAML form, whose parameters can then be varied. */
  public static HornFile readYaml(Path file, Consumer<String> warnings) {
    YamlFile yaml = new YamlFile(file, Map.of("feed", FEED_KEYS));
    Section top = yaml.root(KEYS, "length: 100 mm");
    top.require("length", "the flare's length, as in 'length: 100 mm'");
    top.require("flare_angle", "the full angle between the plates, as in 'flare_angle: 30 deg'");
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
    HornReader reader = new HornReader(family);
    reader.readNumbers(top);
    top.get("feed").ifPresent(feed -> reader.readFeed(feed.section(FEED_KEYS)));
    if (family.equals(Optional.of(TaperFamily.SPLINE))) {
      top.require("impedances", "the impedances along the plate, as in [80, 140, 220 ohm]");
    }
    List<Double> slopes = reader.knots(top, "gap_slopes", SLOPE, 2).orElse(List.of(1.0, 1.0));
    List<Double> impedances =
        reader.knots(top, "impedances", Quantity.IMPEDANCE, 1).orElse(List.of());
    String name =
        top.get("name")
            .flatMap(entry -> entry.name(warnings))
            .orElse(String.valueOf(file.getFileName()));
    yaml.mistakes().throwIfAny();
    HornFile horn = new HornFile(name, family.orElseThrow(), reader.stated, slopes, impedances);
    try {
      horn.horn();
    } catch (BadInputException impossible) {
      throw yaml.mistakes()
          .fatal(
              top.get("taper").map(Entry::line).orElse(1), String.valueOf(impossible.getMessage()));
    }
    return horn;
  }

  private void readFeed(Section feed) {
    readNumbers(feed);
    Optional<Entry> entry = feed.get("transition");
    if (entry.isPresent()) {
      Section transition = entry.get().section(TRANSITION_KEYS);
      transition.require("length", "the transition's length");
      transition.require("gap", "the gap that it opens to");
      readNumbers(transition);
    }
  }

  private void readNumbers(Section section) {
    for (Entry entry : section.entries().values()) {
      for (HornParameter parameter : HornParameter.values()) {
        if (parameter.key().equals(entry.path())) {
          family
              .filter(known -> !parameter.suits(known))
              .ifPresent(known -> entry.complain(parameter.misfit(known)));
          entry.one(parameter.quantity()).ifPresent(value -> stated.put(parameter, value));
        }
      }
    }
  }

  private Optional<List<Double>> knots(Section top, String key, Quantity quantity, int least) {
    Optional<Entry> entry = top.get(key);
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    if (family.isPresent() && family.get() != TaperFamily.SPLINE) {
      entry
          .get()
          .complain(
              "the "
                  + family.get().key()
                  + " taper has no "
                  + key
                  + "; expected it only with the taper spline");
    }
    Optional<List<Double>> knots = entry.get().list(quantity);
    if (knots.isPresent() && knots.get().size() < least) {
      entry.get().complain("expected " + least + " values at least, found " + knots.get().size());
    }
    return knots;
  }
}
