package org.temhorn.physics.internal.galerkin;

/**
 * Products of polynomials in up to three directions. Functions and nodes are both numbered with the
 * first direction running fastest.
 *
 * @param first the number of its first function within its subdomain
 * @param inT by function, the weighted value at each node
 * @param inW a single 1 on a surface
 */
@SuppressWarnings("ArrayRecordComponent")
record Family(int first, double[][] inT, double[][] inV, double[][] inW) {
  private static final double[][] FLAT = {{1}};

  /** On a surface. */
  Family(int first, double[][] inT, double[][] inV) {
    this(first, inT, inV, FLAT);
  }

  int size() {
    return inT.length * inV.length * inW.length;
  }

  boolean isOnSurface() {
    return inW[0].length == 1;
  }

  /** The number of the product of these functions of each direction. */
  int function(int a, int b, int c) {
    return first + (c * inV.length + b) * inT.length + a;
  }

  /** The weighted values at the nodes of the sum that has these coefficients. */
  double[] atNodes(double[] coefficients) {
    if (isOnSurface()) {
      return inPlane(coefficients, first);
    }
    int planeNodes = inT[0].length * inV[0].length;
    double[] values = new double[planeNodes * inW[0].length];
    for (int c = 0; c < inW.length; c++) {
      double[] plane = inPlane(coefficients, function(0, 0, c));
      for (int l = 0; l < inW[c].length; l++) {
        for (int i = 0; i < planeNodes; i++) {
          values[l * planeNodes + i] += plane[i] * inW[c][l];
        }
      }
    }
    return values;
  }

  /** Adds each function's integral against values at the nodes. */
  void addIntegrals(double[] values, double[] integrals) {
    if (isOnSurface()) {
      addPlane(values, integrals, first);
      return;
    }
    int planeNodes = inT[0].length * inV[0].length;
    for (int c = 0; c < inW.length; c++) {
      double[] plane = new double[planeNodes];
      for (int l = 0; l < inW[c].length; l++) {
        for (int i = 0; i < planeNodes; i++) {
          plane[i] += values[l * planeNodes + i] * inW[c][l];
        }
      }
      addPlane(plane, integrals, function(0, 0, c));
    }
  }

  private double[] inPlane(double[] coefficients, int from) {
    int nodesT = inT[0].length;
    double[] values = new double[nodesT * inV[0].length];
    for (int b = 0; b < inV.length; b++) {
      for (int i = 0; i < nodesT; i++) {
        double sum = 0;
        for (int a = 0; a < inT.length; a++) {
          sum += coefficients[from + b * inT.length + a] * inT[a][i];
        }
        for (int j = 0; j < inV[b].length; j++) {
          values[j * nodesT + i] += sum * inV[b][j];
        }
      }
    }
    return values;
  }

  private void addPlane(double[] values, double[] integrals, int from) {
    int nodesT = inT[0].length;
    for (int b = 0; b < inV.length; b++) {
      for (int i = 0; i < nodesT; i++) {
        double sum = 0;
        for (int j = 0; j < inV[b].length; j++) {
          sum += values[j * nodesT + i] * inV[b][j];
        }
        for (int a = 0; a < inT.length; a++) {
          integrals[from + b * inT.length + a] += sum * inT[a][i];
        }
      }
    }
  }
}
