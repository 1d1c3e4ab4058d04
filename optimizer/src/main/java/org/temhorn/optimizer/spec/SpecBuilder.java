package org.temhorn.optimizer.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

/** Collects what a spec states, and gives the rest defaults scaled to the band's wavelengths. */
public final class SpecBuilder {
  private static final double USUAL_RETURN_LOSS = 10;

  private final Band band;
  private final List<Requirement> requirements = new ArrayList<>();
  private final List<Objective> objectives = new ArrayList<>();
  private String name = "TEM horn";
  private double impedance = 50;
  private @Nullable Double feedGap;
  private @Nullable Double feedWidth;
  private @Nullable Double feedLength;
  private @Nullable Range length;
  private Range flareAngle = new Range(Math.toRadians(10), Math.toRadians(90));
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
    feedGap = gap;
    return this;
  }

  /** By default the feed is as wide as its impedance needs. */
  public SpecBuilder feedWidth(double width) {
    feedWidth = width;
    return this;
  }

  public SpecBuilder feedLength(double length) {
    feedLength = length;
    return this;
  }

  /** Adds a limit over the whole band. */
  public SpecBuilder require(Figure figure, Limit limit) {
    return require(new Requirement(figure, limit, band));
  }

  public SpecBuilder require(Requirement requirement) {
    requirements.add(requirement);
    return this;
  }

  public SpecBuilder minimize(Figure figure) {
    return objective(new Objective(Objective.Direction.MINIMIZE, figure, band));
  }

  public SpecBuilder maximize(Figure figure) {
    return objective(new Objective(Objective.Direction.MAXIMIZE, figure, band));
  }

  public SpecBuilder objective(Objective objective) {
    objectives.add(objective);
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

  /** A spec with neither a requirement nor an objective asks for 10 dB of return loss. */
  public Spec build() {
    double shortest = FreeSpace.wavelength(band.high());
    double gap = feedGap != null ? feedGap : rounded(shortest / 18);
    Feed matched =
        Feed.matched(impedance, gap, feedLength != null ? feedLength : rounded(shortest / 3));
    Feed feed =
        feedWidth == null ? matched : new Feed(gap, feedWidth, matched.length(), Optional.empty());
    List<Requirement> required =
        requirements.isEmpty() && objectives.isEmpty()
            ? List.of(
                new Requirement(Figure.RETURN_LOSS, new Limit.AtLeast(USUAL_RETURN_LOSS), band))
            : requirements;
    SearchSpace search =
        new SearchSpace(
            length != null ? length : usualLength(),
            flareAngle,
            tapers,
            model,
            population,
            generations);
    return new Spec(name, band, impedance, feed, required, search, objectives);
  }

  /**
   * From a quarter of the longest wavelength, moved to take in any required length. A match gains
   * little beyond two thirds of it; a beam may need one and a half.
   */
  private Range usualLength() {
    double longest = FreeSpace.wavelength(band.low());
    double floor = 0;
    double ceiling = Double.POSITIVE_INFINITY;
    for (Requirement requirement : requirements) {
      if (requirement.figure() == Figure.LENGTH && requirement.limit().high() > 0) {
        floor = Math.max(floor, requirement.limit().low());
        ceiling = Math.min(ceiling, requirement.limit().high());
      }
    }
    boolean shapesTheBeam =
        Stream.concat(
                requirements.stream().map(Requirement::figure),
                objectives.stream().map(Objective::figure))
            .anyMatch(figure -> figure.source() == Figure.Source.BEAM);
    double usual = rounded((shapesTheBeam ? 1.5 : 2.0 / 3) * longest);
    double high = Double.isFinite(ceiling) ? ceiling : Math.max(usual, 2 * floor);
    return new Range(
        Math.min(high, floor > 0 ? floor : rounded(Math.min(longest / 4, high / 2))), high);
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(2)).doubleValue();
  }
}
