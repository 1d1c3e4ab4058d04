package org.temhorn.physics.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * The thesis's model as one would first write it: double precision, {@link Math}'s functions, and
 * one frequency and one angle at a time. It is the tuned model's oracle and its yardstick. Like
 * that model it integrates over a quarter of the aperture.
 */
public final class PlainApertureModel implements HornModel {
  private final int nodes;

  /** With this many Gauss nodes along each side of the quarter. */
  public PlainApertureModel(int nodes) {
    this.nodes = nodes;
  }

  @Override
  public ModelKind kind() {
    return ModelKind.APERTURE;
  }

  @Override
  public Response solve(Horn horn, Sampling sampling) {
    List<double[]> steps = staircase(horn, sampling.band().high());
    double[] frequencies = sampling.matchFrequencies();
    float[] real = new float[frequencies.length];
    float[] imaginary = new float[frequencies.length];
    for (int i = 0; i < frequencies.length; i++) {
      Complex s11 = reflection(steps, frequencies[i], sampling.portImpedance());
      real[i] = (float) s11.getReal();
      imaginary[i] = (float) s11.getImaginary();
    }
    List<Beam> beams = new ArrayList<>();
    for (double frequency : sampling.beamFrequencies()) {
      double reflection = reflection(steps, frequency, sampling.portImpedance()).abs();
      beams.add(beam(horn, frequency, reflection, sampling.angles()));
    }
    return new Response(kind(), new Reflection(frequencies, real, imaginary), beams);
  }

  /** The length and the impedance of each step, from the aperture back. */
  private static List<double[]> staircase(Horn horn, double highest) {
    double longest = Math.min(horn.length() / 64, FreeSpace.wavelength(highest) / 18);
    List<double[]> steps = new ArrayList<>();
    for (int i = horn.stations().size() - 1; i > 0; i--) {
      Station from = horn.stations().get(i - 1);
      Station to = horn.stations().get(i);
      boolean uniform = from.gap() == to.gap() && from.width() == to.width();
      int count = uniform ? 1 : (int) Math.max(1, Math.ceil((to.z() - from.z()) / longest - 1e-6));
      for (int step = count - 1; step >= 0; step--) {
        Station middle = from.toward(to, (step + 0.5) / count);
        steps.add(
            new double[] {
              (to.z() - from.z()) / count, FreeSpace.IMPEDANCE * middle.gap() / middle.width()
            });
      }
    }
    return steps;
  }

  /** Z becomes Z₀ (Z + jZ₀ tan kl) / (Z₀ + jZ tan kl) through each step. */
  private static Complex reflection(List<double[]> steps, double frequency, double port) {
    double re = FreeSpace.IMPEDANCE;
    double im = 0;
    for (double[] step : steps) {
      double tangent = Math.tan(FreeSpace.wavenumber(frequency) * step[0]);
      double topIm = im + step[1] * tangent;
      double bottomRe = step[1] - im * tangent;
      double bottomIm = re * tangent;
      double scale = step[1] / (bottomRe * bottomRe + bottomIm * bottomIm);
      im = scale * (topIm * bottomRe - re * bottomIm);
      re = scale * (re * bottomRe + topIm * bottomIm);
    }
    return new Complex(re - port, im).divide(new Complex(re + port, im));
  }

  private Beam beam(Horn horn, double frequency, double reflection, int angles) {
    double k = FreeSpace.wavenumber(frequency);
    Station aperture = horn.aperture();
    double throatGap =
        horn.stations().stream().filter(s -> s.z() == 0).findFirst().orElseThrow().gap();
    double r0 = horn.length() * aperture.gap() / (aperture.gap() - throatGap);
    GaussRule rule = GaussRule.of(nodes);
    double[][] byX = new double[2][nodes];
    double[][] byY = new double[2][nodes];
    double power = 0;
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        double x = rule.node(i) * aperture.width() / 2;
        double y = rule.node(j) * aperture.gap() / 2;
        double area = rule.weight(i) * rule.weight(j) * aperture.width() * aperture.gap();
        double r = Math.sqrt(r0 * r0 + x * x + y * y);
        double field = r0 * r0 / (r * Math.sqrt(r0 * r0 + y * y));
        double re = field * area * Math.cos(k * (r - r0));
        double im = -field * area * Math.sin(k * (r - r0));
        byX[0][i] += re;
        byX[1][i] += im;
        byY[0][j] += re;
        byY[1][j] += im;
        power += field * field * area;
      }
    }
    double scale = k * k / (Math.PI * power);
    double phase = Math.atan2(Arrays.stream(byX[0]).sum(), -Arrays.stream(byX[1]).sum());
    Cut hPlane = cut(rule, byX, k * aperture.width() / 2, scale, angles);
    Cut ePlane = cut(rule, byY, k * aperture.gap() / 2, scale, angles);
    return new Beam(frequency, reflection, hPlane, ePlane, phase, false);
  }

  private static Cut cut(
      GaussRule rule, double[][] sources, double size, double scale, int angles) {
    float[] directivity = new float[angles];
    for (int angle = 0; angle < angles; angle++) {
      double theta = Math.PI * angle / (angles - 1);
      double across = size * Math.sin(theta);
      double re = 0;
      double im = 0;
      for (int i = 0; i < rule.size(); i++) {
        double pair = Math.cos(across * rule.node(i));
        re += sources[0][i] * pair;
        im += sources[1][i] * pair;
      }
      double obliquity = (1 + Math.cos(theta)) / 2;
      directivity[angle] = (float) (scale * obliquity * obliquity * (re * re + im * im));
    }
    return new Cut(directivity);
  }
}
