package org.temhorn.physics.internal.mesher;

import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.Port;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.internal.patch.Vec3;

/** Meshes an assembly: its feed, of whichever kind, and the plates that are joined to it. */
final class Feeds {
  private final MeshBuilder mesh;
  private final Profile upper;
  private final Profile lower;

  private Feeds(MeshBuilder mesh, Assembly assembly) {
    this.mesh = mesh;
    upper = new Profile(assembly.upper());
    lower = new Profile(assembly.lower());
  }

  static Mesh mesh(MeshBuilder mesh, Assembly assembly, Symmetry symmetry) {
    Feeds feeds = new Feeds(mesh, assembly);
    if (assembly.connector().isEmpty()) {
      return mesh.build(feeds.idealPort(symmetry), symmetry);
    }
    Connector connector = assembly.connector().get();
    return mesh.build(
        connector.mount() instanceof Mount.Through through
            ? feeds.throughMount(connector, through.z())
            : feeds.endMount(connector),
        symmetry);
  }

  /** A strip from one first row to the other, as wide as the narrower. */
  private Port idealPort(Symmetry symmetry) {
    PlateRow top = upper.row(0);
    PlateRow bottom = lower.row(0);
    boolean isQuarter = symmetry == Symmetry.QUARTER;
    double half = Math.min(top.width(), bottom.width()) / 2;
    SpaceCurve edge =
        SpaceCurve.line(
            new Vec3(half, isQuarter ? 0 : bottom.y(), bottom.z()),
            new Vec3(half, top.y(), top.z()));
    double crowding = Math.min(2, 0.55 * Math.log(1 + half / top.pathTo(bottom))) - 0.4;
    int strip =
        mesh.add(
            new Patch(
                edge.narrowed(0),
                edge,
                mesh.axis(Grading.TO_END, 0.8 * half, crowding),
                mesh.axis(Grading.EVEN, edge.length(), 1),
                Part.PORT));
    mesh.join(List.of(PatchEdge.vEnd(strip)), upperPlate().joinedAtStart(half));
    if (isQuarter) {
      mesh.lead(PatchEdge.vStart(strip), List.of());
    } else {
      mesh.join(List.of(PatchEdge.vStart(strip)), lowerPlate().joinedAtStart(half));
    }
    return new Port.Gap(strip, isQuarter ? 0.5 : 1);
  }

  private Port throughMount(Connector connector, double z) {
    double faceY = lower.at(lower.placeOf(z)).y();
    double gap = upper.at(upper.placeOf(z)).y() - faceY;
    double pin = connector.pinDiameter() / 2;
    double body = connector.bodyDiameter() / 2;
    CoaxialFrame face = new CoaxialFrame(new Vec3(0, faceY, z), Vec3.Z.times(-1), Vec3.Y);
    RoundParts round = new RoundParts(mesh);
    RoundParts.Coax coax = round.coax(connector, face, gap);
    int ring = round.ring(face, connector.dielectricDiameter() / 2, body, Part.LOWER_PLATE);
    mesh.join(coax.dielectricRim(), PatchEdge.tStart(ring));
    mesh.lead(coax.bodyRim(), List.of(PatchEdge.tEnd(ring)));
    mesh.lead(PatchEdge.tEnd(ring), lowerPlate().around(face, body));
    CoaxialFrame tip = face.advanced(gap);
    mesh.lead(round.disc(tip, pin, Part.UPPER_PLATE), List.of(coax.pinTip()));
    mesh.lead(coax.pinTip(), upperPlate().around(tip, pin));
    return coax.port();
  }

  /** The pin ends in a flat cap, and the upper plate's first edge lies across the cap. */
  private Port endMount(Connector connector) {
    PlateRow top = upper.row(0);
    PlateRow bottom = lower.row(0);
    double pin = connector.pinDiameter() / 2;
    CoaxialFrame face =
        new CoaxialFrame(new Vec3(0, top.y(), bottom.z()), Vec3.Y.times(-1), Vec3.Z);
    RoundParts.Coax coax = new RoundParts(mesh).coax(connector, face, top.z() - bottom.z());
    List<PatchEdge> joint = new Flange(mesh, connector, face, coax).withJoint(top.y() - bottom.y());
    lowerPlate().joinedAtStart(connector.flange() / 2).forEach(edge -> mesh.lead(edge, joint));
    CoaxialFrame tip = face.advanced(top.z() - bottom.z());
    int below = capQuarter(tip, pin, 0);
    int above = capQuarter(tip, pin, Math.PI / 2);
    mesh.lead(coax.pinTip(), List.of(PatchEdge.tEnd(below), PatchEdge.tEnd(above)));
    mesh.lead(PatchEdge.vStart(above), List.of(PatchEdge.vEnd(below)));
    upperPlate()
        .joinedAtStart(pin)
        .forEach(edge -> mesh.lead(edge, List.of(PatchEdge.vEnd(below))));
    return coax.port();
  }

  private int capQuarter(CoaxialFrame tip, double radius, double from) {
    return mesh.add(
        new Patch(
            SpaceCurve.line(tip.centre(), tip.centre()),
            tip.arc(radius, from, from + Math.PI / 2),
            mesh.axis(Grading.EVEN, radius, 0),
            mesh.minorAxis(Grading.EVEN, radius, 0),
            Part.PIN));
  }

  private PlateMesher upperPlate() {
    return new PlateMesher(mesh, upper, lower, Part.UPPER_PLATE);
  }

  private PlateMesher lowerPlate() {
    return new PlateMesher(mesh, lower, upper, Part.LOWER_PLATE);
  }
}
