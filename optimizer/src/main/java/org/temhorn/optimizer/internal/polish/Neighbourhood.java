package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.bench.Lab;
import org.temhorn.optimizer.internal.bench.Rung;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.mesh.MeshDensity;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * The curves of horns near one that is solved well. Each is that horn's own, plus the change that a
 * rough, frozen mesh sees: the mesh's error cancels, and no remeshing adds noise.
 */
final class Neighbourhood {
  /** So much of each building allowance is kept in hand, as the steps toward it are linear. */
  private static final double SPARE = 0.01;

  private static final double STEPS_PER_ALLOWANCE = 10;

  private final Lab lab;
  private final Horn centre;
  private final Rung rung;
  private final Sampling sampling;
  private final List<Curve> curves;
  private final double[][] solved;
  private final double[][] rough;
  private final double[] unsampled;

  Neighbourhood(Lab lab, Scorer scorer, Specimen specimen, Response response) {
    this.lab = lab;
    centre = lab.horn(specimen.genes());
    rung = lab.bench().steering(centre).on(MeshDensity.SKETCH);
    sampling = thinned(lab.sampling(centre), scorer.readings());
    curves = scorer.readings().stream().map(reading -> new Curve(reading, sampling)).toList();
    solved = quantities(centre, response);
    rough = sketch(centre);
    unsampled = new double[curves.size()];
    Arrays.setAll(
        unsampled,
        i -> specimen.readings()[i] - curves.get(i).reading(curves.get(i).greatest(solved[i])));
  }

  /** The estimated time of one nearby horn. */
  static double seconds(Lab lab, Horn horn) {
    return lab.bench()
        .seconds(lab.bench().steering(horn).on(MeshDensity.SKETCH), horn, lab.sampling(horn));
  }

  /** How far beyond each building allowance a horn is, in steps; negative inside. */
  static double[] unbuildability(Horn horn) {
    Buildability.Margins margins = Buildability.margins(horn);
    return DoubleStream.of(margins.bend(), margins.slope(), margins.width())
        .map(margin -> STEPS_PER_ALLOWANCE * (SPARE - margin))
        .toArray();
  }

  List<Curve> curves() {
    return curves;
  }

  /** Each curve's quantities, and last the horn's {@link #unbuildability}. */
  double[][] atCentre() {
    return solved;
  }

  double[][] at(double[] genes) {
    double[][] quantities = sketch(lab.horn(genes));
    for (int curve = 0; curve < quantities.length; curve++) {
      for (int i = 0; i < quantities[curve].length; i++) {
        quantities[curve][i] += solved[curve][i] - rough[curve][i];
      }
    }
    return quantities;
  }

  /** A reading from its curve's greatest quantity, with what lay between the curve's samples. */
  double reading(int curve, double greatest) {
    return curves.get(curve).reading(greatest) + unsampled[curve];
  }

  double merit(List<Goal.Part> parts, double[][] quantities) {
    double[] readings = new double[curves.size()];
    Arrays.setAll(readings, i -> reading(i, curves.get(i).greatest(quantities[i])));
    return Goal.merit(parts, readings)
        + Goal.PENALTY * Arrays.stream(quantities[curves.size()]).map(x -> Math.max(0, x)).sum();
  }

  private double[][] sketch(Horn horn) {
    return quantities(horn, lab.bench().solveLike(rung, centre, horn, sampling));
  }

  private double[][] quantities(Horn horn, Response response) {
    double[][] quantities = new double[curves.size() + 1][];
    Arrays.setAll(
        quantities,
        i -> i < curves.size() ? curves.get(i).quantities(horn, response) : unbuildability(horn));
    return quantities;
  }

  /** Only the frequencies that some reading needs, and of those for S11, every second one. */
  private static Sampling thinned(Sampling fine, List<Reading> readings) {
    double[] beams =
        thinned(fine.beamFrequencies(), readings, Set.of(Figure.Source.BEAM, Figure.Source.PHASE));
    double[] match = thinned(fine.matchFrequencies(), readings, Set.of(Figure.Source.REFLECTION));
    double[] some =
        match.length > 0 ? match : new double[] {beams.length > 0 ? beams[0] : fine.band().low()};
    return new Sampling(fine.portImpedance(), some, beams, (fine.angles() - 1) / 180 * 90 + 1);
  }

  private static double[] thinned(
      double[] frequencies, List<Reading> readings, Set<Figure.Source> sources) {
    TreeSet<Double> kept = new TreeSet<>();
    for (Reading reading : readings) {
      if (sources.contains(reading.figure().source())) {
        double[] within = Arrays.stream(frequencies).filter(reading.band()::contains).toArray();
        int stride = reading.figure().source() == Figure.Source.REFLECTION ? 2 : 1;
        IntStream.range(0, within.length)
            .filter(i -> i % stride == 0 || i == within.length - 1)
            .forEach(i -> kept.add(within[i]));
      }
    }
    return kept.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
