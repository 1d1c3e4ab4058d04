package org.temhorn.optimizer.internal.slopes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Reflection;

/**
 * The responses of slightly changed copies at every frequency, from slopes solved on a {@link
 * SlopeGrid}. Only the changes are interpolated, never the values.
 */
public final class ResponseSlopes {
  /** Across a gap of more cells than this, a spline would swing, and a straight line is used. */
  private static final double WIDEST_SPLINED = 2.1;

  private final Linearized solved;
  private final AssemblyResponse dense;
  private final double cell;

  /** The mean delay of the echoes. With it taken out, S11's change turns half as fast. */
  private final double delay;

  /** For each dense frequency, the weight of each solved one. */
  private final double[][] matchWeights;

  private final double[][] beamWeights;

  /**
   * @param dense the horn's response at the frequencies wanted
   * @param path along the horn's plates
   */
  public ResponseSlopes(SlopeGrid grid, Linearized solved, AssemblyResponse dense, double path) {
    this.solved = solved;
    this.dense = dense;
    cell = grid.cell();
    delay = path / FreeSpace.LIGHT_SPEED;
    matchWeights =
        weights(frequencies(solved.base().reflection()), frequencies(dense.reflection()));
    beamWeights = weights(frequencies(solved.base().beams()), frequencies(dense.beams()));
  }

  /** One copy's response. */
  public AssemblyResponse changed(int copy) {
    return changed(copy, dense, Optional.empty());
  }

  /**
   * The same for the horn with a longer cable. It takes these slopes, and near any of its own
   * those.
   *
   * @param other that horn's response at the same frequencies
   */
  public AssemblyResponse changed(int copy, AssemblyResponse other, Optional<Linearized> own) {
    List<float[]> known = beamChanges(solved, copy);
    List<float[]> changes = new ArrayList<>();
    for (int i = 0; i < beamWeights.length && !known.isEmpty(); i++) {
      float[] change = new float[known.get(0).length];
      for (int node = 0; node < known.size(); node++) {
        if (Math.abs(beamWeights[i][node]) > 1e-3) {
          BeamNumbers.add(beamWeights[i][node], known.get(node), change);
        }
      }
      changes.add(change);
    }
    own.ifPresent(
        each -> correct(changes, frequencies(each.base().beams()), beamChanges(each, copy)));
    List<AssemblyBeam> beams = new ArrayList<>(other.beams());
    for (int i = 0; i < changes.size(); i++) {
      beams.set(i, BeamNumbers.changed(beams.get(i), changes.get(i)));
    }
    return new AssemblyResponse(other.model(), changedReflection(copy, other.reflection()), beams);
  }

  /** Each beam takes what the nearest solved one shows to be missing, fading over a cell. */
  private void correct(List<float[]> changes, double[] solvedAt, List<float[]> own) {
    double[] all = frequencies(dense.beams());
    for (int node = 0; node < solvedAt.length; node++) {
      BeamNumbers.add(-1, changes.get(Arrays.binarySearch(all, solvedAt[node])), own.get(node));
    }
    for (int i = 0; i < all.length; i++) {
      double frequency = all[i];
      int nearest =
          IntStream.range(0, solvedAt.length)
              .boxed()
              .min(Comparator.comparingDouble(node -> Math.abs(solvedAt[node] - frequency)))
              .orElseThrow();
      double distance = Math.min(1, Math.abs(solvedAt[nearest] - frequency) / cell);
      BeamNumbers.add(1 - distance * distance, own.get(nearest), changes.get(i));
    }
  }

  private List<float[]> beamChanges(Linearized from, int copy) {
    List<AssemblyBeam> before = from.base().beams();
    List<AssemblyBeam> after = from.changed().get(copy).beams();
    return IntStream.range(0, before.size())
        .mapToObj(i -> BeamNumbers.change(before.get(i), after.get(i), dense.beams().get(0)))
        .toList();
  }

  private Reflection changedReflection(int copy, Reflection reflection) {
    Reflection before = solved.base().reflection();
    Reflection after = solved.changed().get(copy).reflection();
    Complex[] slow = new Complex[before.size()];
    Arrays.setAll(
        slow,
        node -> after.s11(node).subtract(before.s11(node)).multiply(turn(before.frequency(node))));
    float[] real = new float[reflection.size()];
    float[] imaginary = new float[real.length];
    for (int i = 0; i < real.length; i++) {
      double re = 0;
      double im = 0;
      for (int node = 0; node < slow.length; node++) {
        re += matchWeights[i][node] * slow[node].getReal();
        im += matchWeights[i][node] * slow[node].getImaginary();
      }
      Complex changed =
          reflection.s11(i).add(new Complex(re, im).multiply(turn(-reflection.frequency(i))));
      real[i] = (float) changed.getReal();
      imaginary[i] = (float) changed.getImaginary();
    }
    return new Reflection(frequencies(reflection), real, imaginary);
  }

  private Complex turn(double frequency) {
    double angle = 2 * Math.PI * frequency * delay;
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  /**
   * A cubic spline through each run of close nodes, straight between runs, and level beyond the
   * ends.
   */
  private double[][] weights(double[] nodes, double[] wanted) {
    double[][] weights = new double[wanted.length][nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      UnivariateFunction share = cardinal(nodes, node);
      for (int i = 0; i < wanted.length; i++) {
        weights[i][node] =
            share.value(Math.max(nodes[0], Math.min(wanted[i], nodes[nodes.length - 1])));
      }
    }
    return weights;
  }

  /** The interpolant that is 1 at one node and 0 at the others. */
  private UnivariateFunction cardinal(double[] nodes, int node) {
    if (nodes.length == 1) {
      return frequency -> 1;
    }
    double[] unit = new double[nodes.length];
    unit[node] = 1;
    UnivariateFunction straight = new LinearInterpolator().interpolate(nodes, unit);
    int from = node;
    int to = node + 1;
    while (from > 0 && nodes[from] - nodes[from - 1] < WIDEST_SPLINED * cell) {
      from--;
    }
    while (to < nodes.length && nodes[to] - nodes[to - 1] < WIDEST_SPLINED * cell) {
      to++;
    }
    if (to - from < 3) {
      return straight;
    }
    PolynomialSplineFunction spline =
        new SplineInterpolator()
            .interpolate(Arrays.copyOfRange(nodes, from, to), Arrays.copyOfRange(unit, from, to));
    return frequency -> (spline.isValidPoint(frequency) ? spline : straight).value(frequency);
  }

  private static double[] frequencies(Reflection reflection) {
    return IntStream.range(0, reflection.size()).mapToDouble(reflection::frequency).toArray();
  }

  private static double[] frequencies(List<AssemblyBeam> beams) {
    return beams.stream().mapToDouble(AssemblyBeam::frequency).toArray();
  }
}
