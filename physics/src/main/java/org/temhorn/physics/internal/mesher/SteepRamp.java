package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Meshes a strip whose width changes far faster than its length, as a rectangle and a wedge. One
 * patch there would be too skewed to integrate.
 */
final class SteepRamp {
  /** Of the edge's sideways run over the strip's length. */
  static final double LEAST_STEEPNESS = 3;

  /** A ramp steeper than this is a step, and needs no metal of its own. */
  static final double STEP = 2000;

  private SteepRamp() {}

  static double steepness(PlateRow from, PlateRow to) {
    return Math.abs(to.width() - from.width()) / 2 / from.pathTo(to);
  }

  /**
   * @param joined the share of the first edge that is not free
   */
  static StripEnds mesh(MeshBuilder mesh, PlateRow from, PlateRow to, double joined, Part part) {
    boolean widens = mesh.choices().flag(to.width() > from.width());
    Vec3 narrow = Profile.corner(widens ? from : to);
    Vec3 wide = Profile.corner(widens ? to : from);
    Vec3 heel = new Vec3(narrow.x(), wide.y(), wide.z());
    SpaceCurve side = SpaceCurve.line(narrow, heel);
    double joint = joined > 0 ? Strips.joinedShare(mesh, joined * from.width() / 2, narrow.x()) : 1;
    double[] shares = joint < 1 ? new double[] {0, joint, 1} : new double[] {0, 1};
    List<Integer> patches = new ArrayList<>();
    for (int i = 1; i < shares.length; i++) {
      patches.add(
          mesh.add(
              new Patch(
                  side.narrowed(shares[i - 1]),
                  side.narrowed(shares[i]),
                  mesh.axis(Grading.EVEN, (shares[i] - shares[i - 1]) * narrow.x(), 1),
                  mesh.minorAxis(Grading.EVEN, side.length(), 0.5),
                  part,
                  from.sheetResistance())));
    }
    int wedge =
        mesh.add(
            new Patch(
                SpaceCurve.line(narrow, wide),
                SpaceCurve.line(heel, wide),
                mesh.minorAxis(Grading.TO_START, side.length(), 0.5),
                mesh.axis(Grading.TO_END, wide.x() - narrow.x(), 2.5),
                part,
                from.sheetResistance()));
    for (int patch : patches) {
      mesh.join(
          PatchEdge.tEnd(patch),
          patch + 1 == wedge ? PatchEdge.vStart(wedge) : PatchEdge.tStart(patch + 1));
    }
    List<PatchEdge> narrowEnd = patches.stream().map(PatchEdge::vStart).toList();
    List<PatchEdge> wideEnd =
        Stream.concat(patches.stream().map(PatchEdge::vEnd), Stream.of(PatchEdge.tEnd(wedge)))
            .toList();
    List<PatchEdge> start = widens ? narrowEnd : wideEnd;
    return new StripEnds(joined < 1 ? start.subList(0, 1) : start, widens ? wideEnd : narrowEnd);
  }
}
