package org.temhorn.physics.internal.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.internal.galerkin.Expansion;
import org.temhorn.physics.internal.galerkin.NodeValues;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.internal.patch.Vec3;
import org.temhorn.physics.response.CurrentFacet;
import org.temhorn.physics.response.FieldVector;
import org.temhorn.physics.response.SurfaceCurrents;

/** A solved current, scaled to 1 W incident. */
public final class DrivenCurrents implements SurfaceCurrents {
  private final Expansion expansion;
  private final double frequency;
  private final NodeValues elements;
  private final Radiator radiator;
  private final Complex scale;

  /**
   * @param scale turns the elements, and so the radiator's, into rms ampere metres
   */
  public DrivenCurrents(
      Expansion expansion,
      double frequency,
      NodeValues elements,
      Radiator radiator,
      Complex scale) {
    this.expansion = expansion;
    this.frequency = frequency;
    this.elements = elements;
    this.radiator = radiator;
    this.scale = scale;
  }

  @Override
  public double frequency() {
    return frequency;
  }

  @Override
  public FieldVector farField(double x, double y, double z) {
    return scaled(radiator.farField(new Vec3(x, y, z)));
  }

  @Override
  public FieldVector nearField(double x, double y, double z) {
    return scaled(radiator.nearField(new Vec3(x, y, z)));
  }

  /** One facet for each node of the metal and the films, as large as the node's weight. */
  @Override
  public List<CurrentFacet> facets() {
    List<CurrentFacet> facets = new ArrayList<>();
    Symmetry symmetry = expansion.mesh().symmetry();
    int node = 0;
    for (Patch patch : expansion.mesh().patches()) {
      double[] inT = borders(patch.nodesT());
      double[] inV = borders(patch.nodesV());
      for (int j = 1; j < inV.length; j++) {
        for (int i = 1; i < inT.length; i++, node++) {
          double density =
              scale.abs()
                  * Math.sqrt(elements.vectorSquare(node))
                  / expansion.nodes().measure(node);
          List<Vec3> corners =
              List.of(
                  patch.point(inT[i - 1], inV[j - 1]),
                  patch.point(inT[i], inV[j - 1]),
                  patch.point(inT[i], inV[j]),
                  patch.point(inT[i - 1], inV[j]));
          for (int image = 0; patch.part().isPresent() && image < symmetry.images(); image++) {
            facets.add(facet(patch.part().get(), image, corners.stream(), density));
          }
        }
      }
    }
    return facets;
  }

  private CurrentFacet facet(Part part, int image, Stream<Vec3> corners, double density) {
    Symmetry symmetry = expansion.mesh().symmetry();
    boolean isFlipped = Symmetry.sign(image, symmetry.coordinateParity(1)) < 0;
    return new CurrentFacet(
        isFlipped && part == Part.UPPER_PLATE ? Part.LOWER_PLATE : part,
        corners
            .map(corner -> symmetry.reflect(image, corner))
            .map(corner -> new CurrentFacet.Corner(corner.x(), corner.y(), corner.z()))
            .toList(),
        density);
  }

  private FieldVector scaled(Complex[] field) {
    double perElement = -FreeSpace.wavenumber(frequency) * FreeSpace.IMPEDANCE / (4 * Math.PI);
    Complex factor = scale.multiply(new Complex(0, perElement));
    return new FieldVector(
        field[0].multiply(factor), field[1].multiply(factor), field[2].multiply(factor));
  }

  private static double[] borders(int nodes) {
    double[] borders = new double[nodes + 1];
    for (int i = 0; i < nodes; i++) {
      borders[i + 1] = borders[i] + GaussRule.of(nodes).weight(i);
    }
    return borders;
  }
}
