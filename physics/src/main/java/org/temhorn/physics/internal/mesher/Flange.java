package org.temhorn.physics.internal.mesher;

import java.util.List;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * An end mount's square flange, cut along the body's rim behind it and along the lower plate's
 * joint ahead of it. The frame's angle 0 points at that joint.
 */
final class Flange {
  /** A joint this near the body's rim or the flange's edge is moved clear, to leave no sliver. */
  private static final double CLEARANCE = 0.01;

  private final MeshBuilder mesh;
  private final CoaxialFrame face;
  private final RoundParts.Coax coax;
  private final double hole;
  private final double body;
  private final double half;

  Flange(MeshBuilder mesh, Connector connector, CoaxialFrame face, RoundParts.Coax coax) {
    this.mesh = mesh;
    this.face = face;
    this.coax = coax;
    hole = connector.dielectricDiameter() / 2;
    body = connector.bodyDiameter() / 2;
    half = connector.flange() / 2;
  }

  /**
   * Meshes the flange, and returns the edges along the joint.
   *
   * @param drop from the axis to the lower plate
   */
  List<PatchEdge> withJoint(double drop) {
    return mesh.choices().flag(drop < (1 - CLEARANCE) * body)
        ? jointAcrossBody(Math.max(hole, Math.min(drop, (1 - CLEARANCE / 2) * body)))
        : jointBeyondBody(Math.max(drop, Math.min(half, (1 + CLEARANCE) * body)));
  }

  private List<PatchEdge> jointBeyondBody(double drop) {
    RoundParts round = new RoundParts(mesh);
    int ring = round.ring(face, hole, body, Part.FLANGE);
    mesh.join(coax.dielectricRim(), PatchEdge.tStart(ring));
    SpaceCurve joint = SpaceCurve.line(face.point(drop, 0), face.point(drop, half));
    List<Integer> outer =
        round.surround(face, body, List.of(joint, side(drop), top()), Grading.TO_END, Part.FLANGE);
    mesh.lead(coax.bodyRim(), List.of(PatchEdge.tEnd(ring)));
    outer.forEach(patch -> mesh.lead(PatchEdge.tStart(patch), List.of(PatchEdge.tEnd(ring))));
    if (mesh.choices().flag(drop < (1 - CLEARANCE) * half)) {
      mesh.join(
          PatchEdge.tEnd(outer.get(0)), PatchEdge.tStart(add(joint, bottom(), Grading.TO_END)));
    }
    return List.of(PatchEdge.tEnd(outer.get(0)));
  }

  private List<PatchEdge> jointAcrossBody(double drop) {
    double crossing = Math.acos(drop / body);
    double topCorner = 0.75 * Math.PI;
    Vec3 onRim = face.point(drop, body * Math.sin(crossing));
    SpaceCurve chord = SpaceCurve.line(face.point(drop, 0), onRim);
    SpaceCurve lowRim = face.arc(body, 0, crossing);
    int inside = add(face.arc(hole, 0, crossing), chord, Grading.EVEN);
    int ring =
        add(face.arc(hole, crossing, Math.PI), face.arc(body, crossing, Math.PI), Grading.EVEN);
    int segment = add(chord, lowRim, Grading.EVEN);
    int below = add(lowRim, bottom(), Grading.TO_END);
    SpaceCurve lowSide = SpaceCurve.line(face.point(half, half), face.point(drop, half));
    int corner = add(SpaceCurve.line(onRim, onRim), lowSide, Grading.TO_END);
    int beside = add(face.arc(body, crossing, topCorner), side(drop), Grading.TO_END);
    int above = add(face.arc(body, topCorner, Math.PI), top(), Grading.TO_END);
    mesh.join(
        List.of(coax.dielectricRim()), List.of(PatchEdge.tStart(inside), PatchEdge.tStart(ring)));
    mesh.join(PatchEdge.vEnd(inside), PatchEdge.vStart(ring));
    mesh.lead(PatchEdge.tStart(segment), List.of(PatchEdge.tEnd(inside)));
    for (PatchEdge out :
        List.of(
            coax.bodyRim(),
            PatchEdge.tStart(below),
            PatchEdge.tStart(beside),
            PatchEdge.tStart(above))) {
      mesh.lead(out, List.of(PatchEdge.tEnd(segment), PatchEdge.tEnd(ring)));
    }
    mesh.join(PatchEdge.vEnd(below), PatchEdge.vStart(corner));
    mesh.lead(PatchEdge.vEnd(corner), List.of(PatchEdge.vStart(beside)));
    mesh.join(PatchEdge.vEnd(beside), PatchEdge.vStart(above));
    return List.of(PatchEdge.tEnd(inside), PatchEdge.vStart(beside));
  }

  private SpaceCurve bottom() {
    return SpaceCurve.line(face.point(half, 0), face.point(half, half));
  }

  private SpaceCurve side(double drop) {
    return SpaceCurve.line(face.point(drop, half), face.point(-half, half));
  }

  private SpaceCurve top() {
    return SpaceCurve.line(face.point(-half, half), face.point(-half, 0));
  }

  private int add(SpaceCurve from, SpaceCurve to, Grading outward) {
    double breadth = from.at(0.5).distanceTo(to.at(0.5));
    Patch.Axis across =
        outward == Grading.EVEN
            ? mesh.minorAxis(outward, breadth, -0.5)
            : mesh.axis(outward, breadth, 0.3);
    Patch.Axis along =
        mesh.minorAxis(Grading.EVEN, to.length(), Math.min(0.8, from.length() / hole - 1));
    return mesh.add(new Patch(from, to, across, along, Part.FLANGE));
  }
}
