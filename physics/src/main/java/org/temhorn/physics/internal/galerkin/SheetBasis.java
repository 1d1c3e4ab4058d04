package org.temhorn.physics.internal.galerkin;

import java.util.List;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;

/**
 * The current functions of one patch of metal or film: first those along t, then those along v. The
 * charge of each is one product of Legendre polynomials, whatever the patch's shape.
 */
final class SheetBasis extends FaceBasis {
  private final int orderT;
  private final double sheetResistance;
  private final Family alongT;
  private final Family alongV;
  private final List<Family> currents;
  private final int[] chargeOf;
  private final int[] chargeSign;

  SheetBasis(Patch patch) {
    super(patch);
    orderT = patch.t().order();
    sheetResistance = patch.sheetResistance();
    Polynomials inT = Polynomials.of(orderT, patch.nodesT());
    Polynomials inV = Polynomials.of(patch.v().order(), patch.nodesV());
    alongT = new Family(0, inT.flows(), inV.legendre());
    alongV = new Family(alongT.size(), inT.legendre(), inV.flows());
    currents = List.of(alongT, alongV);
    chargeOf = new int[alongT.size() + alongV.size()];
    chargeSign = new int[chargeOf.length];
    for (int function = 0; function < chargeOf.length; function++) {
      boolean isAlongT = function < alongV.first();
      int across = isAlongT ? function / (orderT + 1) : (function - alongV.first()) % orderT;
      int flow = flow(function);
      int along = Math.max(0, flow - 1);
      chargeOf[function] = isAlongT ? across * orderT + along : along * orderT + across;
      chargeSign[function] = flow == 0 ? -1 : 1;
    }
  }

  @Override
  public List<Family> currents() {
    return currents;
  }

  @Override
  public int currentFunctions() {
    return chargeOf.length;
  }

  @Override
  public int chargeOf(int function) {
    return function < chargeOf.length ? chargeOf[function] : function - chargeOf.length;
  }

  @Override
  public int chargeSign(int function) {
    return function < chargeSign.length ? chargeSign[function] : 1;
  }

  @Override
  public double sheetResistance() {
    return sheetResistance;
  }

  /** The patches of the metal together have an almost even potential. */
  @Override
  public int smoothness() {
    return 1;
  }

  /** Whether no current of this function crosses an edge. */
  boolean isInterior(int function) {
    return flow(function) > 1;
  }

  /** The function whose current across a side is the Legendre polynomial of this degree. */
  int across(PatchEdge.Side side, int degree) {
    int flow = side.isEnd() ? 1 : 0;
    return side.isAcrossT() ? alongT.function(flow, degree, 0) : alongV.function(degree, flow, 0);
  }

  private int flow(int function) {
    return function < alongV.first()
        ? function % (orderT + 1)
        : (function - alongV.first()) / orderT;
  }
}
