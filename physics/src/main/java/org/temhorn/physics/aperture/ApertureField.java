package org.temhorn.physics.aperture;

import java.util.List;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

/**
 * The spherical wave of eq. 2.1 on the aperture, radiated as a Huygens source (eqs. 2.19 to 2.27).
 * Directivity is taken against the power that crosses the aperture.
 */
final class ApertureField {
  private final Kernels kernels;
  private final Axis alongWidth = new Axis();
  private final Axis alongGap = new Axis();
  private int nodes;
  private double power;
  private float[] sources = {};
  private float[] field = {};
  private float[] sines = {};
  private float[] obliquity = {};

  /** A quarter of the aperture with one axis in the lanes, so that the other can be summed. */
  private static final class Axis {
    private float[] places = {};
    private float[] amplitudes = {};
    private float[] paths = {};

    void resize(int nodes) {
      if (places.length != nodes) {
        places = new float[nodes];
        amplitudes = new float[2 * nodes * nodes];
        paths = new float[nodes * nodes];
      }
    }
  }

  ApertureField(Kernels kernels) {
    this.kernels = kernels;
  }

  void prepare(Horn horn, double highestWavenumber, int angles) {
    if (obliquity.length != angles) {
      tabulate(angles);
    }
    double halfWidth = horn.aperture().width() / 2;
    double halfGap = horn.aperture().gap() / 2;
    double curvature = curvature(horn);
    double reach = Math.max(halfWidth, halfGap);
    double tilt = reach * curvature / Math.sqrt(1 + reach * curvature * reach * curvature);
    // Gauss's rule needs a node for every four radians of phase, and a few more.
    double phase = 2 * Math.PI * highestWavenumber * reach * (1 + tilt);
    GaussRule rule = GaussRule.of(Kernels.padded((int) (phase / 3.5 + 7)));
    nodes = rule.size();
    alongWidth.resize(nodes);
    alongGap.resize(nodes);
    sources = Kernels.atLeast(sources, 2 * nodes);
    for (int i = 0; i < nodes; i++) {
      alongWidth.places[i] = (float) (halfWidth * rule.node(i));
      alongGap.places[i] = (float) (halfGap * rule.node(i));
    }
    power = illuminate(rule, (float) curvature) / (4 * halfWidth * halfGap);
  }

  /** Samples eq. 2.1, and returns its mean square. */
  private double illuminate(GaussRule rule, float curvature) {
    float squared = curvature * curvature;
    double meanSquare = 0;
    for (int row = 0; row < nodes; row++) {
      float y = alongGap.places[row];
      float taper = 1 / (float) Math.sqrt(1 + squared * y * y);
      for (int column = 0; column < nodes; column++) {
        float x = alongWidth.places[column];
        float offAxis = x * x + y * y;
        float distance = (float) Math.sqrt(1 + squared * offAxis);
        float shared = 1 / (distance * (distance + 1));
        float strength = taper * (distance + 1) * shared;
        float amplitude = strength * (float) (rule.weight(row) * rule.weight(column));
        // The path beyond r₀, in a form that holds for a plane wave too.
        float path = curvature * offAxis * distance * shared;
        meanSquare += amplitude * strength;
        alongWidth.amplitudes[row * nodes + column] = amplitude;
        alongWidth.paths[row * nodes + column] = path;
        alongGap.amplitudes[column * nodes + row] = amplitude;
        alongGap.paths[column * nodes + row] = path;
      }
    }
    return meanSquare;
  }

  Beam beam(double frequency, float wavenumber, double reflection) {
    Cut hPlane = cut(alongWidth, wavenumber);
    Cut ePlane = cut(alongGap, wavenumber);
    double phase = Math.atan2(field[0], -field[sines.length]);
    return new Beam(frequency, reflection, hPlane, ePlane, phase, false);
  }

  private Cut cut(Axis axis, float wavenumber) {
    kernels.superpose(axis.amplitudes, axis.paths, wavenumber, sources, nodes, nodes);
    kernels.radiateLine(sources, axis.places, nodes, wavenumber, sines, field);
    float scale = (float) (4 * Math.PI * wavenumber * wavenumber / power);
    float[] directivity = new float[obliquity.length];
    for (int ahead = 0, behind = directivity.length - 1; ahead <= behind; ahead++, behind--) {
      float re = field[ahead];
      float im = field[sines.length + ahead];
      float level = scale * (re * re + im * im);
      directivity[ahead] = level * obliquity[ahead];
      directivity[behind] = level * obliquity[behind];
    }
    return new Cut(directivity);
  }

  private void tabulate(int angles) {
    obliquity = new float[angles];
    sines = new float[Kernels.padded(angles / 2 + 1)];
    field = new float[2 * sines.length];
    for (int i = 0; i < angles; i++) {
      double angle = Math.PI * i / (angles - 1);
      obliquity[i] = (float) Math.pow((1 + Math.cos(angle)) / 2, 2);
      sines[Math.min(i, angles - 1 - i)] = (float) Math.sin(angle);
    }
  }

  /** One over r₀. The phase centre is where the plates' chords meet; parallel plates have none. */
  private static double curvature(Horn horn) {
    List<Station> stations = horn.stations();
    double throatZ = horn.aperture().z() - horn.length();
    int after = 1;
    while (after < stations.size() - 1 && stations.get(after).z() < throatZ) {
      after++;
    }
    Station from = stations.get(after - 1);
    Station to = stations.get(after);
    double throatGap =
        from.gap() + (to.gap() - from.gap()) * (throatZ - from.z()) / (to.z() - from.z());
    return Math.max(0, 1 - throatGap / horn.aperture().gap()) / horn.length();
  }
}
