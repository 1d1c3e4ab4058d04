package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.Seam;

/** Numbers a mesh's unknowns, and says how much of each patch's functions each one holds. */
final class Unknowns {
  private static final double NEGLIGIBLE = 1e-8;

  /** The shares that unknowns have in one patch's functions, as parallel arrays, by function. */
  @SuppressWarnings("ArrayRecordComponent")
  record Shares(int[] functions, int[] unknowns, double[] weights) {}

  private record Share(int function, int unknown, double weight) {}

  private final List<Shares> shares;
  private final int count;

  Unknowns(Mesh mesh, List<PatchBasis> bases) {
    List<List<Share>> found = new ArrayList<>();
    int next = 0;
    for (PatchBasis basis : bases) {
      List<Share> own = new ArrayList<>();
      for (int function = 0; function < basis.size(); function++) {
        if (basis.isInterior(function)) {
          own.add(new Share(function, next++, 1));
        }
      }
      found.add(own);
    }
    for (Seam seam : mesh.seams()) {
      PatchEdge out = seam.out();
      double[][][] projection = Mortar.projection(mesh, seam);
      for (int n = 0; n < out.side().along(mesh.patches().get(out.patch())).order(); n++, next++) {
        found.get(out.patch()).add(leaving(bases, out, n, next, 1));
        for (int i = 0; i < projection.length; i++) {
          PatchEdge in = seam.in().get(i);
          for (int m = 0; m < projection[i][n].length; m++) {
            if (Math.abs(projection[i][n][m]) > NEGLIGIBLE) {
              found.get(in.patch()).add(leaving(bases, in, m, next, -projection[i][n][m]));
            }
          }
        }
      }
    }
    count = next;
    shares = found.stream().map(Unknowns::packed).toList();
  }

  int count() {
    return count;
  }

  Shares of(int patch) {
    return shares.get(patch);
  }

  private static Share leaving(
      List<PatchBasis> bases, PatchEdge edge, int degree, int unknown, double current) {
    int function = bases.get(edge.patch()).across(edge.side(), degree);
    return new Share(function, unknown, edge.side().isEnd() ? current : -current);
  }

  private static Shares packed(List<Share> shares) {
    shares.sort(Comparator.comparingInt(Share::function));
    Shares packed =
        new Shares(new int[shares.size()], new int[shares.size()], new double[shares.size()]);
    for (int i = 0; i < shares.size(); i++) {
      packed.functions[i] = shares.get(i).function;
      packed.unknowns[i] = shares.get(i).unknown;
      packed.weights[i] = shares.get(i).weight;
    }
    return packed;
  }
}
