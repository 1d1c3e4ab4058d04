package org.temhorn.formats.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.LaunchSpace;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

/** Reads a design spec from YAML. */
public final class SpecReader {
  static final List<String> KEYS =
      List.of("name", "band", "feed", "build", "require", "guards", "search", "objectives");
  static final List<String> SEARCH_KEYS =
      List.of(
          "length",
          "flare_angle",
          "taper",
          "model",
          "population",
          "generations",
          "layout",
          "edges",
          "loading",
          "within",
          "lens");

  private static final Map<String, List<String>> LAYOUT =
      Map.of(
          "feed",
          FeedReader.KEYS,
          "build",
          BuildReader.KEYS.stream().filter(key -> !key.equals("gap")).toList(),
          "guards",
          List.of("shoulder"),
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
  public static AssemblySpec read(Path file) {
    return read(file, warning -> {});
  }

  /** The same, with a word of warning for what had to be guessed. */
  public static AssemblySpec read(Path file, Consumer<String> warnings) {
    YamlFile yaml = new YamlFile(file, LAYOUT);
    YamlSection top = yaml.root(KEYS, "band: 3-8 GHz");
    SpecReader reader =
        new SpecReader(
            top.require("band", "the frequencies, as in 'band: 3-8 GHz'")
                .flatMap(SpecReader::band));
    top.get("name").flatMap(name -> name.name(warnings)).ifPresent(reader.spec::name);
    Optional<AssemblySpec> spec = reader.complete(top, warnings);
    yaml.mistakes().throwIfAny();
    return spec.orElseThrow();
  }

  private static Optional<Band> band(YamlEntry entry) {
    Optional<Band> band =
        entry.range(QuantityReader.FREQUENCY).map(range -> new Band(range.low(), range.high()));
    if (band.isPresent() && band.get().high() > WIDEST_BAND_RATIO * band.get().low()) {
      entry.complain(
          "expected a band of at most %d:1, found %s"
              .formatted(WIDEST_BAND_RATIO, Frequencies.show(band.get())));
      return Optional.empty();
    }
    return band;
  }

  /** Empty if the feed's values make no spec together, which is then among the mistakes. */
  private Optional<AssemblySpec> complete(YamlSection top, Consumer<String> warnings) {
    top.get("require").ifPresent(requirements::read);
    requirements.conditions().forEach(spec::require);
    top.get("objectives")
        .ifPresent(list -> ObjectiveReader.read(list, band).forEach(spec::objective));
    top.get("guards").ifPresent(guards -> new GuardReader(spec, requirements).read(guards));
    top.get("feed").ifPresent(feed -> new FeedReader(spec, band, warnings).read(feed));
    Optional<YamlSection> search = top.get("search").map(entry -> entry.section(SEARCH_KEYS));
    search.ifPresent(this::readSearch);
    BuildReader build = new BuildReader(top.get("build"), search.flatMap(keys -> keys.get("lens")));
    build.readInto(spec);
    if (band.isEmpty()) {
      return Optional.empty();
    }
    try {
      AssemblySpec whole = spec.buildAssembly();
      checkRoom(whole, build);
      build.warnOfIdleKeys(whole, warnings);
      return Optional.of(whole);
    } catch (IllegalArgumentException misfit) {
      top.get("feed")
          .or(() -> top.get("band"))
          .orElseThrow()
          .complain(String.valueOf(misfit.getMessage()));
      return Optional.empty();
    }
  }

  private void checkRoom(AssemblySpec whole, BuildReader build) {
    double feedGap = whole.feed().gap();
    Range gap = whole.launch().map(LaunchSpace::gap).orElse(new Range(feedGap, feedGap));
    checkRoomFor(Figure.HEIGHT, "the feed's gap", gap.low());
    checkRoomFor(Figure.OVERALL_HEIGHT, "the feed's gap", gap.low());
    checkRoomFor(
        Figure.OVERALL_LENGTH,
        "the least length, feed included,",
        whole.launch().map(LaunchSpace::shortestFeed).orElse(whole.feed().length())
            + whole.search().length().low());
    if (whole.launch().isPresent()) {
      Connector connector = whole.launch().get().connector();
      checkRoomFor(Figure.WIDTH, "the connector's body", connector.bodyDiameter());
      checkRoomFor(Figure.OVERALL_WIDTH, "the connector's flange", connector.flange());
    } else {
      checkRoomFor(Figure.WIDTH, "the feed's width", whole.feed().width());
      checkRoomFor(Figure.OVERALL_WIDTH, "the feed's width", whole.feed().width());
    }
    if (whole.build().gap() >= gap.high()) {
      String limit = "less than the feed's gap of " + QuantityReader.LENGTH.show(gap.high());
      build.get("gap").ifPresent(entry -> entry.reject(limit));
    }
  }

  private void checkRoomFor(Figure figure, String part, double size) {
    requirements.checkReach(
        figure, size, Double.POSITIVE_INFINITY, part + " of " + QuantityReader.LENGTH.show(size));
  }

  private void readSearch(YamlSection search) {
    search.get("length").ifPresent(this::readLength);
    search
        .get("flare_angle")
        .flatMap(entry -> entry.range(QuantityReader.FLARE_ANGLE))
        .ifPresent(spec::flareAngle);
    choices(search, "taper", List.of(TaperFamily.values()), TaperFamily::key)
        .ifPresent(spec::tapers);
    choices(search, "layout", List.of(Layout.values()), Layout::key).ifPresent(spec::layouts);
    choices(search, "edges", List.of(Edge.values()), Edge::key).ifPresent(spec::edges);
    search
        .get("loading")
        .filter(entry -> !entry.isNone())
        .flatMap(entry -> entry.range(QuantityReader.SHEET_RESISTANCE))
        .ifPresent(spec::loading);
    List<ModelKind> models = List.of(ModelKind.FAST, ModelKind.APERTURE);
    search
        .get("model")
        .flatMap(entry -> entry.read(text -> Words.choose(text, models, ModelKind::key)))
        .ifPresent(spec::model);
    search
        .get("within")
        .filter(entry -> !entry.isNone())
        .flatMap(entry -> entry.read(text -> QuantityReader.LENGTH.one(FigureRules.unsigned(text))))
        .ifPresent(spec::within);
    count(search, "population", 2, MOST_POPULATION).ifPresent(spec::population);
    count(search, "generations", 1, MOST_GENERATIONS).ifPresent(spec::generations);
  }

  private void readLength(YamlEntry entry) {
    Optional<Range> length =
        entry.range(QuantityReader.LENGTH).filter(range -> isSane(entry, range.high(), band));
    if (length.isPresent()) {
      spec.length(length.get());
      requirements.checkReach(
          Figure.LENGTH,
          length.get().low(),
          length.get().high(),
          "search.length on line " + entry.line());
      requirements.checkReach(
          Figure.OVERALL_LENGTH,
          length.get().low(),
          Double.POSITIVE_INFINITY,
          "search.length on line " + entry.line());
    }
  }

  /** One name, a list of them, or "all". Empty if not given, and after a mistake. */
  private static <T> Optional<List<T>> choices(
      YamlSection section, String option, List<T> all, Function<T, String> key) {
    if (section.get(option).isEmpty()) {
      return Optional.empty();
    }
    YamlEntry entry = section.get(option).get();
    if (entry.items().isEmpty()) {
      entry.reject("one " + option.replaceFirst("s$", "") + " at least");
    }
    Function<String, List<T>> named =
        names ->
            Words.same(names, "all") || Words.same(names, "any")
                ? all
                : Arrays.stream(names.split(",", -1))
                    .map(name -> Words.choose(name, all, key))
                    .toList();
    List<T> chosen = new ArrayList<>();
    for (YamlEntry item : entry.items()) {
      item.read(named).ifPresent(chosen::addAll);
    }
    return chosen.isEmpty() ? Optional.empty() : Optional.of(chosen);
  }

  /** Notes a size so large for the band that its unit must be wrong. */
  static boolean isSane(YamlEntry entry, double size, Optional<Band> band) {
    if (band.isPresent() && Frequencies.isTooLarge(size, band.get().high())) {
      entry.complain(Frequencies.outOfScale(size, band.get().high()));
      return false;
    }
    return true;
  }

  private static Optional<Integer> count(YamlSection section, String key, int least, int most) {
    return section
        .get(key)
        .flatMap(entry -> entry.read(text -> QuantityReader.count(text, least, most)));
  }
}
