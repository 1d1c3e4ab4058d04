package org.temhorn.physics.internal.galerkin;

import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;

/**
 * The current functions of one patch: first those along t, then those along v. Each is a product of
 * two polynomials times a tangent over the area element, so its charge is one product of Legendre
 * polynomials whatever the patch's shape.
 */
final class PatchBasis {
  /**
   * Products of polynomials in t and in v, numbered from the first with t running fastest.
   *
   * @param inT by function, the weighted value at each node
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Family(int first, double[][] inT, double[][] inV) {
    int size() {
      return inT.length * inV.length;
    }

    /** The weighted values at the nodes of the sum that has these coefficients. */
    double[] atNodes(double[] coefficients) {
      int nodesT = inT[0].length;
      double[] values = new double[nodesT * inV[0].length];
      for (int b = 0; b < inV.length; b++) {
        for (int i = 0; i < nodesT; i++) {
          double sum = 0;
          for (int a = 0; a < inT.length; a++) {
            sum += coefficients[first + b * inT.length + a] * inT[a][i];
          }
          for (int j = 0; j < inV[b].length; j++) {
            values[j * nodesT + i] += sum * inV[b][j];
          }
        }
      }
      return values;
    }

    /** Adds each function's integral against values at the nodes. */
    void addIntegrals(double[] values, double[] integrals) {
      int nodesT = inT[0].length;
      for (int b = 0; b < inV.length; b++) {
        for (int i = 0; i < nodesT; i++) {
          double sum = 0;
          for (int j = 0; j < inV[b].length; j++) {
            sum += values[j * nodesT + i] * inV[b][j];
          }
          for (int a = 0; a < inT.length; a++) {
            integrals[first + b * inT.length + a] += sum * inT[a][i];
          }
        }
      }
    }
  }

  private final int orderT;
  private final int orderV;
  private final Family alongT;
  private final Family alongV;
  private final Family charges;
  private final int[] chargeOf;
  private final int[] chargeSign;

  PatchBasis(Patch patch) {
    orderT = patch.t().order();
    orderV = patch.v().order();
    Polynomials inT = Polynomials.of(orderT, patch.nodesT());
    Polynomials inV = Polynomials.of(orderV, patch.nodesV());
    alongT = new Family(0, inT.flows(), inV.legendre());
    alongV = new Family(alongT.size(), inT.legendre(), inV.flows());
    charges = new Family(0, inT.legendre(), inV.legendre());
    chargeOf = new int[size()];
    chargeSign = new int[size()];
    for (int function = 0; function < size(); function++) {
      boolean isAlongT = function < alongV.first;
      int across = isAlongT ? function / (orderT + 1) : (function - alongV.first) % orderT;
      int flow = flow(function);
      int along = Math.max(0, flow - 1);
      chargeOf[function] = isAlongT ? across * orderT + along : along * orderT + across;
      chargeSign[function] = flow == 0 ? -1 : 1;
    }
  }

  int size() {
    return alongT.size() + alongV.size();
  }

  Family alongT() {
    return alongT;
  }

  Family alongV() {
    return alongV;
  }

  Family charges() {
    return charges;
  }

  /** Which of the charges is a function's divergence, but for the sign. */
  int chargeOf(int function) {
    return chargeOf[function];
  }

  int chargeSign(int function) {
    return chargeSign[function];
  }

  /** Whether no current of this function crosses an edge. */
  boolean isInterior(int function) {
    return flow(function) > 1;
  }

  /** The function whose current across a side is the Legendre polynomial of this degree. */
  int across(PatchEdge.Side side, int degree) {
    int flow = side.isEnd() ? 1 : 0;
    return side.isAcrossT() ? degree * (orderT + 1) + flow : alongV.first + flow * orderT + degree;
  }

  private int flow(int function) {
    return function < alongV.first ? function % (orderT + 1) : (function - alongV.first) / orderT;
  }
}
