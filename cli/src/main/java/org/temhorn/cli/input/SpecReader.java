package org.temhorn.cli.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.temhorn.cli.BadInputException;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

/** Reads a design spec from YAML. */
public final class SpecReader {
  static final List<String> KEYS =
      List.of("name", "band", "feed", "require", "search", "objectives");
  static final List<String> FEED_KEYS = List.of("impedance", "gap", "width", "length");
  static final List<String> SEARCH_KEYS =
      List.of("length", "flare_angle", "taper", "model", "population", "generations");

  private static final Map<String, List<String>> LAYOUT =
      Map.of(
          "feed",
          FEED_KEYS,
          "search",
          SEARCH_KEYS,
          "require",
          FigureRules.KEYS,
          "a figure in require",
          RequirementReader.KEYS,
          "objectives",
          ObjectiveReader.KEYS);
  private static final int WIDEST_BAND_RATIO = 200;
  private static final int MOST_POPULATION = 20_000;
  private static final int MOST_GENERATIONS = 1_000_000;

  private final Optional<Band> band;
  private final SpecBuilder spec;
  private final RequirementReader requirements;

  private SpecReader(Optional<Band> band) {
    this.band = band;
    // Any band will do to look for the other mistakes in a file whose band is wrong.
    spec = Spec.forBand(band.orElse(Band.at(1e9)));
    requirements = new RequirementReader(band);
  }

  /**
   * The spec in a file, with its defaults filled in.
   *
   * @throws BadInputException with the line, the key and the cause of every mistake in the file
   */
  public static Spec read(Path file) {
    return read(file, warning -> {});
  }

  /** The same, with a word of warning for what had to be guessed. */
  public static Spec read(Path file, Consumer<String> warnings) {
    YamlFile yaml = new YamlFile(file, LAYOUT);
    Section top = yaml.root(KEYS, "band: 3-8 GHz");
    SpecReader reader =
        new SpecReader(
            top.require("band", "the frequencies, as in 'band: 3-8 GHz'")
                .flatMap(SpecReader::band));
    top.get("name").flatMap(name -> name.name(warnings)).ifPresent(reader.spec::name);
    Spec spec = reader.complete(top);
    yaml.mistakes().throwIfAny();
    return spec;
  }

  private static Optional<Band> band(Entry entry) {
    Optional<Band> band =
        entry.range(Quantity.FREQUENCY).map(range -> new Band(range.low(), range.high()));
    if (band.isPresent() && band.get().high() > WIDEST_BAND_RATIO * band.get().low()) {
      entry.complain(
          "expected a band of at most %d:1, found %s"
              .formatted(WIDEST_BAND_RATIO, Frequencies.show(band.get())));
      return Optional.empty();
    }
    return band;
  }

  private Spec complete(Section top) {
    top.get("require").ifPresent(requirements::read);
    requirements.requirements().forEach(spec::require);
    top.get("objectives")
        .ifPresent(list -> ObjectiveReader.read(list, band).forEach(spec::objective));
    top.get("feed").ifPresent(feed -> readFeed(feed.section(FEED_KEYS)));
    top.get("search").ifPresent(search -> readSearch(search.section(SEARCH_KEYS)));
    Spec whole = spec.build();
    if (band.isPresent()) {
      checkRoomFor(Figure.HEIGHT, "gap", whole.feed().gap());
      checkRoomFor(Figure.WIDTH, "width", whole.feed().width());
    }
    return whole;
  }

  private void checkRoomFor(Figure figure, String dimension, double size) {
    requirements.checkReach(
        figure,
        size,
        Double.POSITIVE_INFINITY,
        "the feed's " + dimension + " of " + Quantity.LENGTH.show(size));
  }

  private void readFeed(Section feed) {
    feed.one("impedance", Quantity.IMPEDANCE).ifPresent(spec::impedance);
    feed.get("gap").flatMap(gap -> size(gap, Quantity.LENGTH)).ifPresent(spec::feedGap);
    feed.get("width").flatMap(width -> size(width, Quantity.LENGTH)).ifPresent(spec::feedWidth);
    feed.get("length")
        .flatMap(length -> size(length, Quantity.LENGTH_OR_ZERO))
        .ifPresent(spec::feedLength);
  }

  private void readSearch(Section search) {
    search.get("length").ifPresent(this::readLength);
    search
        .get("flare_angle")
        .flatMap(entry -> entry.range(Quantity.FLARE_ANGLE))
        .ifPresent(spec::flareAngle);
    search.get("taper").ifPresent(this::readTapers);
    List<ModelKind> models = List.of(ModelKind.FAST, ModelKind.APERTURE);
    search
        .get("model")
        .flatMap(entry -> entry.read(text -> Words.choose(text, models, ModelKind::key)))
        .ifPresent(spec::model);
    count(search, "population", 2, MOST_POPULATION).ifPresent(spec::population);
    count(search, "generations", 1, MOST_GENERATIONS).ifPresent(spec::generations);
  }

  private void readLength(Entry entry) {
    Optional<Range> length =
        entry.range(Quantity.LENGTH).filter(range -> isSane(entry, range.high()));
    if (length.isPresent()) {
      spec.length(length.get());
      requirements.checkReach(
          Figure.LENGTH,
          length.get().low(),
          length.get().high(),
          "search.length on line " + entry.line());
    }
  }

  private void readTapers(Entry entry) {
    if (entry.items().isEmpty()) {
      entry.reject("one taper at least");
    }
    List<TaperFamily> tapers = new ArrayList<>();
    for (Entry item : entry.items()) {
      item.read(SpecReader::tapers).ifPresent(tapers::addAll);
    }
    if (!tapers.isEmpty()) {
      spec.tapers(tapers);
    }
  }

  private static List<TaperFamily> tapers(String names) {
    List<TaperFamily> all = List.of(TaperFamily.values());
    return Words.same(names, "all")
        ? all
        : Arrays.stream(names.split(",", -1))
            .map(name -> Words.choose(name, all, TaperFamily::key))
            .toList();
  }

  private Optional<Double> size(Entry entry, Quantity quantity) {
    return entry.one(quantity).filter(size -> isSane(entry, size));
  }

  private boolean isSane(Entry entry, double size) {
    if (band.isPresent() && Frequencies.isTooLarge(size, band.get().high())) {
      entry.complain(Frequencies.outOfScale(size, band.get().high()));
      return false;
    }
    return true;
  }

  private static Optional<Integer> count(Section section, String key, int least, int most) {
    return section.get(key).flatMap(entry -> entry.read(text -> Quantity.count(text, least, most)));
  }
}
