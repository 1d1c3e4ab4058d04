package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Vec3;

/** Charge on a patch, as products of Legendre polynomials. Alone, it serves a body's free face. */
class FaceBasis implements LocalBasis {
  private final Patch patch;
  private final Optional<Family> charges;

  FaceBasis(Patch patch) {
    this.patch = patch;
    charges =
        Optional.of(
            new Family(
                0,
                Polynomials.of(patch.t().order(), patch.nodesT()).legendre(),
                Polynomials.of(patch.v().order(), patch.nodesV()).legendre()));
  }

  @Override
  public List<Node> nodes() {
    List<Node> nodes = new ArrayList<>(patch.nodes());
    GaussRule inT = GaussRule.of(patch.nodesT());
    GaussRule inV = GaussRule.of(patch.nodesV());
    for (int j = 0; j < inV.size(); j++) {
      for (int i = 0; i < inT.size(); i++) {
        Vec3 alongT = patch.tangentT(inT.node(i), inV.node(j));
        Vec3 alongV = patch.tangentV(inT.node(i), inV.node(j));
        nodes.add(
            new Node(
                patch.point(inT.node(i), inV.node(j)),
                new Vec3[] {alongT, alongV},
                inT.weight(i) * inV.weight(j) * alongT.cross(alongV).norm()));
      }
    }
    return nodes;
  }

  @Override
  public List<Family> currents() {
    return List.of();
  }

  @Override
  public Optional<Family> charges() {
    return charges;
  }

  @Override
  public int currentFunctions() {
    return 0;
  }

  @Override
  public int chargeOf(int function) {
    return function;
  }

  @Override
  public int chargeSign(int function) {
    return 1;
  }

  /** A face may be far smaller than the patches beside it. */
  @Override
  public int smoothness() {
    return 0;
  }

  @Override
  public NearIntegrals nearIntegrals(double digits, boolean withGradients) {
    return new PatchIntegrals(patch, digits, withGradients);
  }
}
