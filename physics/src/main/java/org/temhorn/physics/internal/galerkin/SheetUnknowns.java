package org.temhorn.physics.internal.galerkin;

import java.util.List;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.Seam;

/** The unknowns of the sheets: the currents within each patch, and those across each seam. */
final class SheetUnknowns {
  private SheetUnknowns() {}

  static void add(Mesh mesh, List<SheetBasis> bases, Shares.Builder shares) {
    for (int patch = 0; patch < bases.size(); patch++) {
      for (int function = 0; function < bases.get(patch).currentFunctions(); function++) {
        if (bases.get(patch).isInterior(function)) {
          shares.next().add(patch, function, 1);
        }
      }
    }
    for (Seam seam : mesh.seams()) {
      PatchEdge out = seam.out();
      double[][][] projection = Mortar.projection(mesh, seam);
      for (int n = 0; n < out.side().along(mesh.patches().get(out.patch())).order(); n++) {
        addLeaving(shares.next(), bases, out, n, 1);
        for (int i = 0; i < projection.length; i++) {
          for (int m = 0; m < projection[i][n].length; m++) {
            addLeaving(shares, bases, seam.in().get(i), m, -projection[i][n][m]);
          }
        }
      }
    }
  }

  private static void addLeaving(
      Shares.Builder shares, List<SheetBasis> bases, PatchEdge edge, int degree, double current) {
    int function = bases.get(edge.patch()).across(edge.side(), degree);
    shares.add(edge.patch(), function, edge.side().isEnd() ? current : -current);
  }
}
