package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Cell;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * The polarization currents of one cell, a family along each direction (after Chobanyan, Ilić and
 * Notaroš, IEEE Trans. AP 61(12), 2013). {@link BodyUnknowns} combines them so that they leave no
 * charge inside the cell, as in any uniform dielectric.
 */
final class CellBasis implements LocalBasis {
  /** The near integrals' share in a cell's own terms is small, so they may be rougher. */
  private static final double DIGITS_SHARE = 0.5;

  private final Cell cell;
  private final List<Family> currents = new ArrayList<>();
  private final int functions;

  CellBasis(Cell cell) {
    this.cell = cell;
    int first = 0;
    for (int along = 0; along < 3; along++) {
      double[][][] tables = new double[3][][];
      for (int direction = 0; direction < 3; direction++) {
        Polynomials polynomials = Polynomials.of(cell.order(direction), cell.nodes(direction));
        tables[direction] = direction == along ? polynomials.flows() : polynomials.legendre();
      }
      currents.add(new Family(first, tables[0], tables[1], tables[2]));
      first += currents.get(along).size();
    }
    functions = first;
  }

  @Override
  public List<Node> nodes() {
    List<Node> nodes = new ArrayList<>();
    GaussRule inU = GaussRule.of(cell.nodes(0));
    GaussRule inV = GaussRule.of(cell.nodes(1));
    GaussRule inW = GaussRule.of(cell.nodes(2));
    for (int l = 0; l < inW.size(); l++) {
      for (int j = 0; j < inV.size(); j++) {
        for (int i = 0; i < inU.size(); i++) {
          Vec3[] tangents = cell.tangents(inU.node(i), inV.node(j), inW.node(l));
          double jacobian = Math.abs(tangents[0].cross(tangents[1]).dot(tangents[2]));
          nodes.add(
              new Node(
                  cell.point(inU.node(i), inV.node(j), inW.node(l)),
                  tangents,
                  inU.weight(i) * inV.weight(j) * inW.weight(l) * jacobian));
        }
      }
    }
    return nodes;
  }

  @Override
  public List<Family> currents() {
    return currents;
  }

  @Override
  public Optional<Family> charges() {
    return Optional.empty();
  }

  @Override
  public int currentFunctions() {
    return functions;
  }

  @Override
  public int chargeOf(int function) {
    return 0;
  }

  @Override
  public int chargeSign(int function) {
    return 0;
  }

  @Override
  public Complex inverseSusceptibility() {
    return cell.susceptibility().reciprocal();
  }

  /** A volume's potential has no kinks. */
  @Override
  public int smoothness() {
    return 2;
  }

  @Override
  public NearIntegrals nearIntegrals(double digits, boolean withGradients) {
    return new CellIntegrals(cell, DIGITS_SHARE * digits, withGradients);
  }
}
