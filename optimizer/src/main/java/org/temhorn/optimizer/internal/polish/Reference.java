package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.SolverPool;
import org.temhorn.optimizer.internal.evaluate.Survey;
import org.temhorn.optimizer.internal.score.Curves;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.NumericalFailureException;
import org.temhorn.physics.response.Sampling;

/**
 * What a polish keeps from its first horn's survey: the curves that it follows, and what the coarse
 * mesh and the modelled cable leave out of them.
 */
final class Reference {

  private final Curves curves;
  private final SolverPool pool;
  private final double[] meshError;
  private final double[] errors;
  private final double[] cableLoss;

  Reference(SolverPool pool, Scorer scorer, Sampling sampling, Geometry geometry, Survey survey) {
    this.pool = pool;
    Findings findings = survey.findings();
    curves = new Curves(scorer, sampling, geometry, survey.response(), findings.readings());
    meshError = MathArrays.ebeSubtract(solved(geometry, geometry), curves.centre());
    errors = findings.errors();
    cableLoss = new double[curves.centre().length];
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

  /** On a similar horn's coarse mesh, less what that mesh got wrong of the first horn. */
  double[] curvesOf(Geometry similar, Geometry geometry) {
    return MathArrays.ebeSubtract(solved(similar, geometry), meshError);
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

  /** The most that a longer cable adds to the quantity at a place. */
  double cableLoss(int place) {
    return cableLoss[place];
  }

  private double[] solved(Geometry similar, Geometry geometry) {
    AssemblyResponse response =
        pool.solveLike(similar.assembly(), geometry.assembly(), curves.sampling());
    return finite(curves.vector(geometry, response));
  }

  /** A long cable ripples faster than these samples, so its worst may lie between them. */
  private void addCableLoss(
      Curves.Span span, List<double[]> vectors, Findings.LongerCables cable, int reading) {
    double[] centre = curves.centre();
    double sampled = Double.NEGATIVE_INFINITY;
    for (int place : span.places()) {
      for (double[] longer : vectors) {
        double loss = span.size(longer, place) - span.size(vectors.get(0), place);
        cableLoss[place] = Math.max(cableLoss[place], loss);
      }
      sampled = Math.max(sampled, span.size(centre, place) + cableLoss[place]);
    }
    double unseen = Math.max(0, span.threshold(cable.readings()[reading]) - sampled);
    for (int place : span.places()) {
      cableLoss[place] += unseen;
    }
  }
}
