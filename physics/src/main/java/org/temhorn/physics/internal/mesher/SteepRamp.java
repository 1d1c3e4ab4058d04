package org.temhorn.physics.internal.mesher;

import java.util.List;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.patch.Curve;
import org.temhorn.physics.internal.patch.Edge;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Patch;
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

  static StripEnds mesh(MeshBuilder mesh, PlateRow from, PlateRow to, Part part) {
    boolean widens = mesh.choices().flag(to.width() > from.width());
    Vec3 narrow = Profile.corner(widens ? from : to);
    Vec3 wide = Profile.corner(widens ? to : from);
    Vec3 heel = new Vec3(narrow.x(), wide.y(), wide.z());
    Curve side = Curve.line(narrow, heel);
    int rectangle =
        mesh.add(
            new Patch(
                side.narrowed(0),
                side,
                mesh.axis(Grading.TO_END, narrow.x(), 1),
                mesh.minorAxis(Grading.EVEN, side.length(), 0),
                part,
                from.sheetResistance()));
    int wedge =
        mesh.add(
            new Patch(
                Curve.line(narrow, wide),
                Curve.line(heel, wide),
                mesh.minorAxis(Grading.TO_START, side.length(), 0),
                mesh.axis(Grading.TO_START, wide.x() - narrow.x(), 1.5),
                part,
                from.sheetResistance()));
    mesh.join(Edge.tEnd(rectangle), Edge.vStart(wedge));
    List<Edge> narrowEnd = List.of(Edge.vStart(rectangle));
    List<Edge> wideEnd = List.of(Edge.vEnd(rectangle), Edge.tEnd(wedge));
    return widens ? new StripEnds(narrowEnd, wideEnd) : new StripEnds(wideEnd, narrowEnd);
  }
}
