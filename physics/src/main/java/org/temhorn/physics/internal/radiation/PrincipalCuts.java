package org.temhorn.physics.internal.radiation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.temhorn.physics.internal.galerkin.MomentKernels;
import org.temhorn.physics.internal.galerkin.Rows;
import org.temhorn.physics.internal.patch.Vec3;
import org.temhorn.physics.response.Cut;

/**
 * Computes directivity round planes through boresight. A far field holds few harmonics in angle, so
 * it is summed at that many angles only, and interpolated exactly to the rest.
 */
public final class PrincipalCuts {
  private final int angles;
  private final int length;
  private final double[] sines;
  private final double[] cosines;

  /** By the number of samples round the circle, each one's weight at each angle. */
  private final Map<Integer, float[]> interpolations = new ConcurrentHashMap<>();

  /**
   * Prepares for cuts of one size.
   *
   * @param angles from 0 to 180°, both included
   */
  public PrincipalCuts(int angles) {
    this.angles = angles;
    length = MomentKernels.padded(angles);
    sines = new double[angles];
    cosines = new double[angles];
    for (int i = 0; i < angles; i++) {
      sines[i] = Math.sin(Math.PI * i / (angles - 1));
      cosines[i] = Math.cos(Math.PI * i / (angles - 1));
    }
  }

  /** The H-plane, given all the power that the radiator radiates. */
  public Cut hPlane(Radiator radiator, double power) {
    return new Cut(half(radiator, Vec3.X, circle(radiator, Vec3.X, true), power));
  }

  public Cut ePlane(Radiator radiator, double power, boolean isMirrored) {
    return cut(radiator, Vec3.Y, power, isMirrored);
  }

  /** So many planes at even steps of azimuth between the H-plane and the E-plane. */
  public List<Cut> obliquePlanes(Radiator radiator, double power, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(plane -> Math.PI / 2 * plane / (count + 1))
        .mapToObj(
            azimuth ->
                cut(radiator, new Vec3(Math.cos(azimuth), Math.sin(azimuth), 0), power, false))
        .toList();
  }

  private Cut cut(Radiator radiator, Vec3 side, double power, boolean isMirrored) {
    double[][] circle = circle(radiator, side, isMirrored);
    float[] upward = half(radiator, side, circle, power);
    if (isMirrored) {
      return new Cut(upward);
    }
    double[][] reversed = new double[circle.length][];
    for (int i = 0; i < circle.length; i++) {
      reversed[i] = circle[(circle.length - i) % circle.length];
    }
    return new Cut(upward, half(radiator, side.times(-1), reversed, power));
  }

  /** The moment at even steps round a circle, from boresight toward a side. */
  private double[][] circle(Radiator radiator, Vec3 side, boolean isMirrored) {
    int samples = Math.min(2 * (angles - 1), (2 * radiator.harmonics() + 7) / 8 * 8);
    double[][] circle = new double[samples][];
    for (int i = 0; i < samples; i++) {
      if (isMirrored && 2 * i > samples) {
        circle[i] = circle[samples - i].clone();
        for (int part = 0; part < 6; part++) {
          // A magnetic wall reverses the current across it, and an electric wall the rest.
          boolean isReversed = side.x() != 0 ? part / 2 == 0 : part / 2 != 1;
          circle[i][part] *= isReversed ? -1 : 1;
        }
      } else {
        double angle = 2 * Math.PI * i / samples;
        circle[i] = radiator.moment(direction(side, Math.sin(angle), Math.cos(angle)));
      }
    }
    return circle;
  }

  private float[] half(Radiator radiator, Vec3 side, double[][] circle, double power) {
    int samples = circle.length;
    float[] weights = new float[6 * samples];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) circle[i % samples][i / samples];
    }
    float[] moments = new float[6 * length];
    MomentKernels.BEST.combine(
        weights,
        Rows.strided(
            interpolations.computeIfAbsent(samples, this::interpolation), 0, length, samples),
        Rows.strided(moments, 0, length, 6),
        length,
        false);
    float[] directivity = new float[angles];
    double[] moment = new double[6];
    for (int i = 0; i < angles; i++) {
      for (int part = 0; part < 6; part++) {
        moment[part] = moments[part * length + i];
      }
      double square = Radiator.squareAcross(moment, direction(side, sines[i], cosines[i]));
      directivity[i] = (float) (radiator.isotropicPower(square) / power);
    }
    return directivity;
  }

  /** The periodic sinc function of an even number of samples. */
  private float[] interpolation(int samples) {
    float[] weights = new float[samples * length];
    for (int i = 0; i < angles; i++) {
      double half = Math.PI * i / (angles - 1) / 2;
      double ripple = Math.sin(samples * half) / samples;
      for (int sample = 0; sample < samples; sample++) {
        double tangent = Math.tan(half - Math.PI * sample / samples);
        weights[sample * length + i] =
            Math.abs(tangent) < 1e-9 ? 1 : (float) ((sample % 2 == 0 ? ripple : -ripple) / tangent);
      }
    }
    return weights;
  }

  private static Vec3 direction(Vec3 side, double sine, double cosine) {
    return side.times(sine).plus(Vec3.Z.times(cosine));
  }
}
