package org.temhorn.physics.internal.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.temhorn.physics.reference.Plates.inMillimetres;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.Vertex;
import org.temhorn.physics.internal.algebra.DenseAlgebra;
import org.temhorn.physics.internal.mesher.MeshPlan;
import org.temhorn.physics.internal.mesher.Resolution;
import org.temhorn.physics.internal.patch.Symmetry;

/** A plane wave on a dielectric sphere, against Mie's series. */
class MieSphereTest {
  private static final double RADIUS = 0.01;

  /** Of the polygon that stands for a quarter circle. Each two make one loft. */
  private static final int SIDES = 4;

  @ParameterizedTest(name = "ka = {0}, permittivity {1}, loss tangent {2}")
  @CsvSource({"0.3, 2.7, 0", "1.5, 2.7, 0.01", "1.2, 4.4, 0.2"})
  void theScatteredFieldAgrees(double size, double permittivity, double lossTangent) {
    double wavenumber = size / RADIUS;
    Material material = Material.of(permittivity, lossTangent);
    // An assembly needs plates. These are too small and too far off to scatter.
    Plate speck = inMillimetres(-60, 0.05, 0.1, -59.9, 0.05, 0.1);
    Assembly sphere =
        new Assembly(speck, speck.mirrored(), Optional.empty()).withDielectrics(sphere(material));
    double frequency = wavenumber * FreeSpace.LIGHT_SPEED / (2 * Math.PI);
    Expansion expansion =
        new Expansion(
            new MeshPlan(sphere, frequency, Resolution.STANDARD, Symmetry.QUARTER).mesh());
    double[] current =
        DenseAlgebra.best()
            .solve(
                new Coupling(expansion, expansion, 8.8, false, 1).matrix(wavenumber),
                expansion.size(),
                expansion.planeWave(wavenumber));
    Complex index = new Complex(permittivity, permittivity * lossTangent).sqrt();
    Complex forward = mie(size, index, 1);
    for (int direction : new int[] {1, -1}) {
      double[] wave = expansion.planeWave(-direction * wavenumber);
      Complex sum = Complex.ZERO;
      for (int i = 0; i < wave.length; i += 2) {
        sum =
            sum.add(
                new Complex(wave[i], wave[i + 1])
                    .multiply(new Complex(current[i], current[i + 1])));
      }
      // The series has the other sign of time, and the mesh is a quarter of the sphere.
      Complex found = sum.multiply(new Complex(0, -4 * Math.pow(wavenumber, 3))).conjugate();
      assertThat(found.subtract(mie(size, index, direction)).abs() / forward.abs())
          .isLessThan(0.01);
    }
  }

  /** Touching lofts from pole to pole, whose sections together have the sphere's area. */
  private static List<Loft> sphere(Material material) {
    double step = Math.PI / 2 / SIDES;
    double stretch = Math.sqrt(step / Math.sin(step));
    List<Loft> lofts = new ArrayList<>();
    for (int first = 0; first < 2 * SIDES; first += 2) {
      List<LoftSection> sections = new ArrayList<>();
      for (int i = 0; i <= 60; i++) {
        double z = -RADIUS * Math.cos(Math.PI * i / 60);
        double ring = stretch * RADIUS * Math.sin(Math.PI * i / 60);
        List<Vertex> corners = new ArrayList<>(List.of(new Vertex(0, 0, z)));
        for (int side = first; side <= first + 2; side++) {
          corners.add(new Vertex(ring * Math.sin(side * step), ring * Math.cos(side * step), z));
        }
        sections.add(new LoftSection(corners));
      }
      lofts.add(Loft.of(sections, material));
    }
    return lofts;
  }

  /**
   * The amplitude S₁ forward or backward (Bohren and Huffman, Absorption and Scattering of Light by
   * Small Particles, equations 4.74 and 4.88).
   */
  private static Complex mie(double size, Complex index, int direction) {
    int terms = 10;
    Complex inside = index.multiply(size);
    Complex[] logSlope = new Complex[3 * terms + 1];
    logSlope[3 * terms] = Complex.ZERO;
    for (int n = 3 * terms; n > 0; n--) {
      Complex ratio = inside.reciprocal().multiply(n);
      logSlope[n - 1] = ratio.subtract(logSlope[n].add(ratio).reciprocal());
    }
    // The Riccati–Hankel functions, whose real parts are the Riccati–Bessel ones.
    Complex before = new Complex(Math.cos(size), Math.sin(size));
    Complex outgoing = new Complex(Math.sin(size), -Math.cos(size));
    Complex sum = Complex.ZERO;
    for (int n = 1; n <= terms; n++) {
      Complex next = outgoing.multiply((2 * n - 1) / size).subtract(before);
      before = outgoing;
      outgoing = next;
      Complex electric = coefficient(logSlope[n].divide(index).add(n / size), outgoing, before);
      Complex magnetic = coefficient(logSlope[n].multiply(index).add(n / size), outgoing, before);
      sum =
          sum.add(
              electric
                  .add(magnetic.multiply(direction))
                  .multiply((n + 0.5) * Math.pow(direction, n + 1)));
    }
    return sum;
  }

  private static Complex coefficient(Complex factor, Complex outgoing, Complex before) {
    return factor
        .multiply(outgoing.getReal())
        .subtract(before.getReal())
        .divide(factor.multiply(outgoing).subtract(before));
  }
}
