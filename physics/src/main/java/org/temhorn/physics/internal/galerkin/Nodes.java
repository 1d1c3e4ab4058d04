package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Vec3;

/** The Gauss nodes of a mesh, patch after patch, and within a patch with t running fastest. */
public final class Nodes {
  private final int[] starts;
  private final Vec3[] points;
  private final Vec3[] tangentsT;
  private final Vec3[] tangentsV;
  private final double[] areas;
  private final double[] resistances;
  private final float[][] cloud;

  Nodes(Mesh mesh) {
    starts = new int[mesh.patches().size() + 1];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + mesh.patches().get(i - 1).nodes();
    }
    int count = count();
    points = new Vec3[count];
    tangentsT = new Vec3[count];
    tangentsV = new Vec3[count];
    areas = new double[count];
    resistances = new double[count];
    cloud = new float[3][count + MomentKernels.GROUP];
    // The padding lies off the mesh, which has no negative x.
    Arrays.fill(cloud[0], -1e3f);
    int node = 0;
    for (Patch patch : mesh.patches()) {
      GaussRule inT = GaussRule.of(patch.nodesT());
      GaussRule inV = GaussRule.of(patch.nodesV());
      for (int j = 0; j < inV.size(); j++) {
        for (int i = 0; i < inT.size(); i++, node++) {
          points[node] = patch.point(inT.node(i), inV.node(j));
          tangentsT[node] = patch.tangentT(inT.node(i), inV.node(j));
          tangentsV[node] = patch.tangentV(inT.node(i), inV.node(j));
          areas[node] =
              inT.weight(i) * inV.weight(j) * tangentsT[node].cross(tangentsV[node]).norm();
          resistances[node] = patch.sheetResistance() / areas[node];
          for (int axis = 0; axis < 3; axis++) {
            cloud[axis][node] = (float) points[node].along(axis);
          }
        }
      }
    }
  }

  public int count() {
    return starts[starts.length - 1];
  }

  /** The first node of a patch; one past the last patch, the count. */
  public int start(int patch) {
    return starts[patch];
  }

  public Vec3 point(int node) {
    return points[node];
  }

  /** The surface that a node stands for. */
  public double area(int node) {
    return areas[node];
  }

  /** The power dissipated at a node, over the square of its current element. */
  public double resistance(int node) {
    return resistances[node];
  }

  Vec3 tangentT(int node) {
    return tangentsT[node];
  }

  Vec3 tangentV(int node) {
    return tangentsV[node];
  }

  /** The x, y and z of all nodes in single precision, with room to read a group past the end. */
  float[][] cloud() {
    return cloud;
  }

  /** A node as the kernels see it. */
  Vec3 rounded(int node) {
    return new Vec3(cloud[0][node], cloud[1][node], cloud[2][node]);
  }
}
