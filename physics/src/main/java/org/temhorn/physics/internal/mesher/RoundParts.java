package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.Port;
import org.temhorn.physics.internal.patch.SpaceCurve;

/** The discs, rings and tubes of a connector, each as whole half circles. */
final class RoundParts {
  private final MeshBuilder mesh;

  /** The two rims of a tube. */
  record Tube(PatchEdge start, PatchEdge end) {}

  /**
   * A connector without its flange.
   *
   * @param dielectricRim the outer rim of the port
   * @param bodyRim where the body meets the face, or leaves a thick plate
   */
  record Coax(Port port, PatchEdge pinTip, PatchEdge dielectricRim, PatchEdge bodyRim) {}

  RoundParts(MeshBuilder mesh) {
    this.mesh = mesh;
  }

  /**
   * The face within the dielectric's rim, the bare pin ahead of it, and the cable behind it.
   *
   * @param recess how far behind the face the cable leaves the plate
   */
  Coax coax(Connector connector, CoaxialFrame face, double pinLength, double recess) {
    double pin = connector.pinDiameter() / 2;
    double body = connector.bodyDiameter() / 2;
    int port = ring(face, pin, connector.dielectricDiameter() / 2, Part.PORT);
    mesh.lead(disc(face, pin, Part.PIN), List.of(PatchEdge.tStart(port)));
    Tube bare = tube(face, pin, pinLength, Part.PIN);
    mesh.lead(bare.start, List.of(PatchEdge.tStart(port)));
    Tube cable = tube(face.advanced(-recess), body, recess - connector.cable(), Part.CABLE);
    mesh.join(disc(face.advanced(-connector.cable()), body, Part.CABLE), cable.end);
    return new Coax(new Port.Coaxial(port, connector), bare.end, PatchEdge.tEnd(port), cable.start);
  }

  /** The body's wall within a thick plate, which keeps the inside of the connector closed. */
  Tube wall(CoaxialFrame face, double radius, double thickness) {
    int wall =
        mesh.add(
            new Patch(
                face.halfCircle(radius),
                face.advanced(-thickness).halfCircle(radius),
                mesh.minorAxis(Grading.EVEN, thickness, -1),
                mesh.minorAxis(Grading.EVEN, 2 * radius, -1),
                Optional.empty(),
                0));
    return new Tube(PatchEdge.tStart(wall), PatchEdge.tEnd(wall));
  }

  /** Returns its rim. */
  PatchEdge disc(CoaxialFrame frame, double radius, Part part) {
    return PatchEdge.tEnd(
        mesh.add(
            new Patch(
                SpaceCurve.line(frame.centre(), frame.centre()),
                frame.halfCircle(radius),
                mesh.minorAxis(Grading.EVEN, radius, -0.4),
                mesh.minorAxis(Grading.EVEN, radius, -1),
                part)));
  }

  /** Returns the patch, whose t runs outward. */
  int ring(CoaxialFrame frame, double inner, double outer, Part part) {
    return mesh.add(
        new Patch(
            frame.halfCircle(inner),
            frame.halfCircle(outer),
            mesh.minorAxis(Grading.EVEN, outer - inner, Math.log(outer / inner) - 0.4),
            mesh.axis(Grading.EVEN, 2 * outer, 1.2),
            part));
  }

  /**
   * Fills the space between a half circle and three curves that run round it, from the angle 0.
   *
   * @return the three patches, whose t runs outward
   */
  List<Integer> surround(
      CoaxialFrame frame, double radius, List<SpaceCurve> outline, Grading outward, Part part) {
    return surround(frame, radius, outline, outward, part, 0);
  }

  /** The same, in a resistive sheet. */
  List<Integer> surround(
      CoaxialFrame frame,
      double radius,
      List<SpaceCurve> outline,
      Grading outward,
      Part part,
      double resistance) {
    double reach =
        outline.stream().mapToDouble(c -> c.at(1).distanceTo(frame.centre())).max().orElseThrow();
    Patch.Axis radial =
        mesh.axis(
            outward,
            reach - radius,
            Math.log(reach / radius) / 3 + (outward == Grading.EVEN ? -0.2 : 0.1));
    List<Integer> patches = new ArrayList<>();
    for (SpaceCurve side : outline) {
      SpaceCurve arc =
          frame.arc(
              radius, Math.abs(frame.angleOf(side.at(0))), Math.abs(frame.angleOf(side.at(1))));
      // The side spans the widest angle.
      Patch.Axis along =
          mesh.minorAxis(Grading.EVEN, side.length(), patches.size() == 1 ? 0.7 : -0.3);
      int patch = mesh.add(new Patch(arc, side, radial, along, part, resistance));
      if (!patches.isEmpty()) {
        mesh.join(PatchEdge.vEnd(patch - 1), PatchEdge.vStart(patch));
      }
      patches.add(patch);
    }
    return patches;
  }

  /** A negative length runs backward. */
  private Tube tube(CoaxialFrame start, double radius, double length, Part part) {
    double span = Math.abs(length);
    Spacing spacing = new Spacing().detail(0, radius).detail(span, 2 * radius);
    double[] cuts = mesh.choices().numbers(() -> spacing.cuts(0, span, mesh.longestPatch()));
    int first = -1;
    int last = -1;
    for (int i = 1; i < cuts.length; i++) {
      last =
          mesh.add(
              new Patch(
                  start.advanced(cuts[i - 1] * length).halfCircle(radius),
                  start.advanced(cuts[i] * length).halfCircle(radius),
                  mesh.minorAxis(Grading.EVEN, (cuts[i] - cuts[i - 1]) * span, 0),
                  i == 1
                      ? mesh.axis(Grading.EVEN, 2 * radius, 0.5)
                      : mesh.minorAxis(Grading.EVEN, 2 * radius, -0.6),
                  part));
      if (i == 1) {
        first = last;
      } else {
        mesh.join(PatchEdge.tEnd(last - 1), PatchEdge.tStart(last));
      }
    }
    return new Tube(PatchEdge.tStart(first), PatchEdge.tEnd(last));
  }
}
