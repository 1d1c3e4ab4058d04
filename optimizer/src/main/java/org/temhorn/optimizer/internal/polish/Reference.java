package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.SolverPool;
import org.temhorn.optimizer.internal.evaluate.Survey;
import org.temhorn.optimizer.internal.score.Curves;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.NumericalFailureException;
import org.temhorn.physics.response.Sampling;

/**
 * What a polish keeps from its first horn's survey: the curves that it follows, and what its own
 * mesh and the samples leave out of them. A longer cable has curves of its own if it is followed,
 * and otherwise keeps the toll that it took of the first horn.
 */
final class Reference {

  private final Curves curves;
  private final SolverPool pool;
  private final MeshLevel level;
  private final List<Integer> longerCables;
  private final double[] meshError;
  private final double[] errors;
  private final double[] cableLoss;
  private final double[] unsampled;
  private final List<double[]> first;

  /**
   * @param longerCables the multiples of the cable's length to follow: all that are surveyed, or
   *     none
   */
  Reference(
      SolverPool pool,
      MeshLevel level,
      Scorer scorer,
      Sampling sampling,
      Geometry geometry,
      Survey survey,
      List<Integer> longerCables) {
    this.pool = pool;
    this.level = level;
    this.longerCables = longerCables;
    Findings findings = survey.findings();
    curves = new Curves(scorer, sampling, geometry, survey.response(), findings.readings());
    List<double[]> raw = solved(geometry, geometry);
    meshError = MathArrays.ebeSubtract(raw.get(0), curves.centre());
    first = corrected(raw);
    errors = findings.errors();
    cableLoss = new double[meshError.length];
    unsampled = new double[meshError.length];
    if (!survey.cables().isEmpty()) {
      List<double[]> vectors =
          survey.cables().stream().map(each -> curves.vector(geometry, each)).toList();
      for (int reading = 0; reading < errors.length; reading++) {
        addCableLoss(curves.span(reading), vectors, findings.cable().orElseThrow(), reading);
      }
    }
  }

  Curves curves() {
    return curves;
  }

  MeshLevel level() {
    return level;
  }

  List<Integer> longerCables() {
    return longerCables;
  }

  /** The first horn's {@link #curvesOf curves}. */
  List<double[]> first() {
    return first;
  }

  /**
   * With the cable as modelled, and then with each that is followed. They are solved on a similar
   * horn's mesh, less what that mesh got wrong of the first horn.
   */
  List<double[]> curvesOf(Geometry similar, Geometry geometry) {
    return corrected(solved(similar, geometry));
  }

  static double[] finite(double[] vector) {
    if (!Arrays.stream(vector).allMatch(Double::isFinite)) {
      throw new NumericalFailureException("a full-wave quantity is not finite");
    }
    return vector;
  }

  /** Of each reading. */
  double[] errors() {
    return errors;
  }

  /** The most that a longer cable adds to the quantity at a place, unless it is followed. */
  double cableLoss(int place) {
    return longerCables.isEmpty() ? cableLoss[place] + Math.max(0, unsampled[place]) : 0;
  }

  /** At each place: a long cable ripples fast, so its worst may lie between the samples. */
  double[] unsampledOfLongerCables() {
    return unsampled;
  }

  private List<double[]> corrected(List<double[]> raw) {
    return raw.stream().map(each -> MathArrays.ebeSubtract(each, meshError)).toList();
  }

  private List<double[]> solved(Geometry similar, Geometry geometry) {
    List<double[]> vectors = new ArrayList<>();
    vectors.add(solved(similar.assembly(), geometry.assembly(), geometry));
    for (int factor : longerCables) {
      vectors.add(
          solved(
              similar.assembly().withCableTimes(factor),
              geometry.assembly().withCableTimes(factor),
              geometry));
    }
    return vectors;
  }

  private double[] solved(Assembly similar, Assembly assembly, Geometry geometry) {
    return finite(
        curves.vector(geometry, pool.solveLike(level, similar, assembly, curves.sampling())));
  }

  private void addCableLoss(
      Curves.Span span, List<double[]> vectors, Findings.LongerCables cable, int reading) {
    double[] centre = curves.centre();
    double sampled = Double.NEGATIVE_INFINITY;
    for (int place : span.places()) {
      for (double[] longer : vectors.subList(1, vectors.size())) {
        double loss = span.size(longer, place) - span.size(vectors.get(0), place);
        cableLoss[place] = Math.max(cableLoss[place], loss);
        sampled = Math.max(sampled, span.size(centre, place) + loss);
      }
    }
    for (int place : span.places()) {
      unsampled[place] = span.threshold(cable.readings()[reading]) - sampled;
    }
  }
}
