package org.temhorn.optimizer.internal.score;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.CheckedAssembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Sampling;

/** Takes one horn's {@link Findings} from its solutions. */
public final class Measurement {

  private final Scorer scorer;
  private final Geometry geometry;
  private final double[] readings;
  private final Map<Figure, Double> figures;

  /** Of the solution that the figures are to come from. */
  public Measurement(Scorer scorer, Geometry geometry, AssemblyResponse response) {
    this.scorer = scorer;
    this.geometry = geometry;
    readings = scorer.measure(geometry, response);
    figures = figures(response);
  }

  /** With the yield only guessed. */
  public double[] readings() {
    return readings.clone();
  }

  /** The horn's figures by the curves that built horns are judged by, at these frequencies. */
  public Curves judged(Sampling sampling, AssemblyResponse drawn) {
    return new Curves(scorer, sampling, geometry, drawn, readings, false);
  }

  /**
   * What longer cables change. They may be solved on another mesh, whose error then cancels.
   *
   * @param modelled the horn with its own cable, solved as the others are
   */
  public Findings.LongerCables longerCables(
      AssemblyResponse modelled, List<AssemblyResponse> longer) {
    double[] reference = scorer.measure(geometry, modelled);
    double[] worst = new double[readings.length];
    List<double[]> others = longer.stream().map(each -> scorer.measure(geometry, each)).toList();
    for (int i = 0; i < worst.length; i++) {
      Reading reading = scorer.readings().get(i);
      double loss = reading.isElectrical() ? Double.NEGATIVE_INFINITY : 0;
      for (int j = 0; j < others.size() && reading.isElectrical(); j++) {
        loss = Math.max(loss, reading.extreme().sign() * (others.get(j)[i] - reference[i]));
      }
      worst[i] = readings[i] + reading.extreme().sign() * loss;
    }
    Map<Figure, DoubleSummaryStatistics> ranges = new EnumMap<>(Figure.class);
    Stream.concat(Stream.of(modelled), longer.stream())
        .flatMap(each -> figures(each).entrySet().stream())
        .filter(figure -> figure.getKey().source() != Figure.Source.GEOMETRY)
        .forEach(
            figure ->
                ranges
                    .computeIfAbsent(figure.getKey(), unused -> new DoubleSummaryStatistics())
                    .accept(figure.getValue()));
    Map<Figure, Double> spread = new EnumMap<>(Figure.class);
    ranges.forEach((figure, range) -> spread.put(figure, range.getMax() - range.getMin()));
    double shift =
        longer.stream()
            .mapToDouble(each -> new CheckedAssembly(modelled, each, 0).s11Error())
            .max()
            .orElse(0);
    return new Findings.LongerCables(worst, spread, shift);
  }

  public Findings findings(
      double[] errors, BuildYield buildYield, Optional<Findings.LongerCables> cable) {
    double share = buildYield.share();
    Map<Figure, Double> all = new EnumMap<>(figures);
    all.put(Figure.YIELD, share);
    return new Findings(
        scorer.withYield(readings, share),
        errors,
        all,
        buildYield,
        cable.map(
            each ->
                new Findings.LongerCables(
                    scorer.withYield(each.readings(), share),
                    each.spread(),
                    each.reflectionShift())));
  }

  /**
   * Those that the solution can give. The field and the off-axis level are at the spec's first
   * place for each.
   */
  private Map<Figure, Double> figures(AssemblyResponse solution) {
    AssemblySpec spec = scorer.spec();

    Map<Figure, Double> worst = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.values()) {
      Reading.Extreme extreme =
          figure.higherIsBetter() ? Reading.Extreme.LEAST : Reading.Extreme.GREATEST;
      List<Double> places = figure == Figure.FIELD ? spec.fieldDistances() : spec.offAxisAngles();
      Probe probe = new Probe.Value(places.stream().mapToDouble(each -> each).findFirst());
      double value = new Reading(figure, spec.band(), extreme, probe).of(geometry, solution);
      if (!Double.isNaN(value)) {
        worst.put(figure, value);
      }
    }
    return worst;
  }
}
