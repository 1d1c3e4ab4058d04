package org.temhorn.optimizer.spec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

/** Collects what a spec states, and gives the rest defaults scaled to the band's wavelengths. */
public final class SpecBuilder {
  private static final double USUAL_RETURN_LOSS = 10;
  private static final double USUAL_DIP = 1;
  private static final double USUAL_YIELD = 0.8;

  private final Band band;
  private final List<Condition> conditions = new ArrayList<>();
  private final List<Aim> aims = new ArrayList<>();
  private final Map<Figure, Optional<Limit>> guards = new EnumMap<>(Figure.class);
  private @Nullable Boolean guardsShoulders;
  private @Nullable Boolean guardsShape;
  private OptionalDouble within = OptionalDouble.empty();
  private @Nullable Connector connector;
  private @Nullable MountKind mount;
  private @Nullable Tolerances tolerances;
  private Fabrication fabrication = Fabrication.NONE;
  private PlateOptions plates = PlateOptions.PLAIN;
  private String name = "TEM horn";
  private double impedance = 50;
  private @Nullable Range feedGap;
  private @Nullable Double feedWidth;
  private @Nullable Double feedLength;
  private @Nullable Range length;
  private @Nullable Range flareAngle;
  private List<TaperFamily> tapers = List.of(TaperFamily.values());
  private ModelKind model = ModelKind.FAST;
  private int population = 160;
  private int generations = 100;

  SpecBuilder(Band band) {
    this.band = band;
  }

  public SpecBuilder name(String name) {
    this.name = name;
    return this;
  }

  public SpecBuilder impedance(double ohms) {
    impedance = ohms;
    return this;
  }

  public SpecBuilder feedGap(double gap) {
    return feedGap(new Range(gap, gap));
  }

  /** With a connector, the search chooses the gap; by default from a range that suits its pin. */
  public SpecBuilder feedGap(Range gap) {
    feedGap = gap;
    return this;
  }

  /** By default the feed is as wide as its impedance needs. */
  public SpecBuilder feedWidth(double width) {
    feedWidth = width;
    return this;
  }

  /** With a connector, the most that the plates may reach behind the throat. */
  public SpecBuilder feedLength(double length) {
    feedLength = length;
    return this;
  }

  /** Adds a limit over the whole band. */
  public SpecBuilder require(Figure figure, Limit limit) {
    return require(new Requirement(figure, limit, band));
  }

  public SpecBuilder require(Requirement requirement) {
    return require(Condition.of(requirement));
  }

  public SpecBuilder require(Condition condition) {
    conditions.add(condition);
    return this;
  }

  public SpecBuilder minimize(Figure figure) {
    return objective(new Objective(Objective.Direction.MINIMIZE, figure, band));
  }

  public SpecBuilder maximize(Figure figure) {
    return objective(new Objective(Objective.Direction.MAXIMIZE, figure, band));
  }

  public SpecBuilder objective(Objective objective) {
    return objective(Aim.of(objective));
  }

  public SpecBuilder objective(Aim aim) {
    aims.add(aim);
    return this;
  }

  public SpecBuilder length(Range length) {
    this.length = length;
    return this;
  }

  public SpecBuilder flareAngle(Range flareAngle) {
    this.flareAngle = flareAngle;
    return this;
  }

  public SpecBuilder tapers(List<TaperFamily> tapers) {
    this.tapers = List.copyOf(tapers);
    return this;
  }

  public SpecBuilder model(ModelKind model) {
    this.model = model;
    return this;
  }

  public SpecBuilder population(int population) {
    this.population = population;
    return this;
  }

  public SpecBuilder generations(int generations) {
    this.generations = generations;
    return this;
  }

  /** Feeds the horn from a connector of the series' usual dimensions, and adds the guards. */
  public SpecBuilder connector(ConnectorType type) {
    return connector(Connector.of(type, new Mount.End()));
  }

  /** The same with other dimensions. The connector's own mount is not used. */
  public SpecBuilder connector(Connector connector) {
    this.connector = connector;
    return this;
  }

  /** By default, either that fits the feed's length. */
  public SpecBuilder mount(MountKind mount) {
    this.mount = mount;
    return this;
  }

  public SpecBuilder tolerances(Tolerances tolerances) {
    this.tolerances = tolerances;
    return this;
  }

  /** By default the plates are thin and in air. A method brings its usual tolerances. */
  public SpecBuilder fabrication(Fabrication fabrication) {
    this.fabrication = fabrication;
    return this;
  }

  public SpecBuilder layouts(List<Layout> layouts) {
    plates = new PlateOptions(layouts, plates.edges(), plates.loading());
    return this;
  }

  public SpecBuilder edges(List<Edge> edges) {
    plates = new PlateOptions(plates.layouts(), edges, plates.loading());
    return this;
  }

  /** In ohms per square. */
  public SpecBuilder loading(Range loading) {
    plates = new PlateOptions(plates.layouts(), plates.edges(), loading);
    return this;
  }

  /** Sets a guard over the whole band. A requirement on the same figure replaces it. */
  public SpecBuilder guard(Figure figure, Limit limit) {
    guards.put(figure, Optional.of(limit));
    return this;
  }

  public SpecBuilder liftGuard(Figure figure) {
    guards.put(figure, Optional.empty());
    return this;
  }

  /** Whether a required beamwidth must not rest on a shoulder; by default, with a connector. */
  public SpecBuilder guardShoulders(boolean guardsShoulders) {
    this.guardsShoulders = guardsShoulders;
    return this;
  }

  /**
   * Whether the search keeps to plates that an engineer would draw; by default, with a connector.
   */
  public SpecBuilder guardShape(boolean guardsShape) {
    this.guardsShape = guardsShape;
    return this;
  }

  /**
   * How far a design that starts from a horn may move each row: across the gap, and at each edge.
   */
  public SpecBuilder within(double distance) {
    within = OptionalDouble.of(distance);
    return this;
  }

  /**
   * A spec with neither a requirement nor an objective asks for 10 dB of return loss.
   *
   * @throws IllegalStateException if something was stated that needs {@link #buildAssembly}
   */
  public Spec build() {
    AssemblySpec whole = buildAssembly();
    if (!whole.isIdeal() || !whole.fieldDistances().isEmpty() || !whole.offAxisAngles().isEmpty()) {
      throw new IllegalStateException(
          "a connector, a layout, an edge, loading, plastic, a field or an off-axis level needs buildAssembly()");
    }
    return whole.spec();
  }

  /**
   * The spec of a horn as built. A connector brings the guards: a boresight dip of 1 dB at most and
   * a yield of 80% at least. With no objectives, it trades realized gain against length.
   *
   * @throws IllegalArgumentException if the connector does not suit the band or the feed
   */
  public AssemblySpec buildAssembly() {
    DefaultSizes usual = new DefaultSizes(band, conditions);
    double gap = feedGap != null ? feedGap.low() : usual.idealGap();
    Feed matched =
        Feed.matched(impedance, gap, feedLength != null ? feedLength : usual.idealFeed());
    Feed feed =
        feedWidth == null ? matched : new Feed(gap, feedWidth, matched.length(), Optional.empty());
    if (connector == null && (mount != null || (feedGap != null && !feedGap.isFixed()))) {
      throw new IllegalArgumentException("a mount or a range of gaps needs a connector");
    }
    if (connector != null && feedWidth != null) {
      throw new IllegalArgumentException("with a connector, the search shapes the feed's width");
    }
    List<Condition> required = new ArrayList<>(conditions);
    if (conditions.isEmpty() && aims.isEmpty()) {
      required.add(
          Condition.of(
              new Requirement(Figure.RETURN_LOSS, new Limit.AtLeast(USUAL_RETURN_LOSS), band)));
    }
    required.addAll(guards());
    List<Aim> wanted =
        connector != null && aims.isEmpty()
            ? List.of(
                Aim.of(new Objective(Objective.Direction.MAXIMIZE, Figure.REALIZED_GAIN, band)),
                Aim.of(new Objective(Objective.Direction.MINIMIZE, Figure.LENGTH, band)))
            : aims;
    Optional<LaunchSpace> launch =
        Optional.ofNullable(connector).map(chosen -> launch(chosen, usual));
    double leastFeed = launch.map(LaunchSpace::shortestFeed).orElse(feed.length());
    Range lengths = length != null ? length : usual.flareLengths(wanted, leastFeed);
    SearchSpace search =
        new SearchSpace(
            lengths,
            flareAngle != null ? flareAngle : usual.flareAngles(lengths),
            tapers,
            model,
            population,
            generations);
    return new AssemblySpec(
        name,
        band,
        impedance,
        feed,
        launch,
        tolerances != null ? tolerances : usualTolerances(),
        required,
        guardsShoulders != null ? guardsShoulders : connector != null,
        search,
        plates,
        wanted,
        guardsShape != null ? guardsShape : connector != null,
        within,
        fabrication);
  }

  private Tolerances usualTolerances() {
    return fabrication.method().isPresent() ? Tolerances.USUAL_WITH_METHOD : Tolerances.USUAL;
  }

  private List<Condition> guards() {
    Map<Figure, Optional<Limit>> limits = new EnumMap<>(Figure.class);
    if (connector != null) {
      limits.put(Figure.BORESIGHT_DIP, Optional.of(new Limit.AtMost(USUAL_DIP)));
      limits.put(Figure.YIELD, Optional.of(new Limit.AtLeast(USUAL_YIELD)));
    }
    limits.putAll(guards);
    conditions.forEach(stated -> limits.remove(stated.requirement().figure()));
    return limits.entrySet().stream()
        .flatMap(
            guard ->
                guard
                    .getValue()
                    .map(limit -> new Requirement(guard.getKey(), limit, band))
                    .stream())
        .map(requirement -> new Condition(requirement, OptionalDouble.empty(), true))
        .toList();
  }

  private LaunchSpace launch(Connector chosen, DefaultSizes usual) {
    double least =
        mount == MountKind.END
            ? LaunchSpace.shortestFeed(chosen, MountKind.END)
            : Math.max(LaunchSpace.shortestFeed(chosen, MountKind.THROUGH), framedPad(chosen));
    double longest = feedLength != null ? feedLength : usual.longestLaunch(chosen, least);
    return new LaunchSpace(
        chosen,
        mounts(chosen, longest),
        feedGap != null ? feedGap : usual.launchGaps(chosen),
        longest);
  }

  /** The feed that a print needs to hold a through flange; none without a method. */
  private double framedPad(Connector chosen) {
    return fabrication
        .method()
        .map(method -> chosen.padReach() + method.pinToThroat(chosen))
        .orElse(0.0);
  }

  /** A frame needs the whole pad of a through flange, and an end mount needs a square flange. */
  private List<MountKind> mounts(Connector chosen, double longest) {
    double framed = framedPad(chosen);
    boolean isOblong = chosen.holes().count() == 2;
    if (isOblong && mount == MountKind.END) {
      throw new IllegalArgumentException(
          "an end mount needs a square flange; expected holes: 4, or mount: through");
    }
    MountKind only = isOblong ? MountKind.THROUGH : mount;
    if (only == MountKind.THROUGH && longest < framed) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "feed.length must be at least %.1f mm for the print to hold this flange on a through mount",
              Math.ceil(1e4 * framed) / 10));
    }
    if (only != null) {
      return List.of(only);
    }
    return longest < Math.max(framed, LaunchSpace.shortestFeed(chosen, MountKind.THROUGH))
        ? List.of(MountKind.END)
        : List.of(MountKind.values());
  }
}
