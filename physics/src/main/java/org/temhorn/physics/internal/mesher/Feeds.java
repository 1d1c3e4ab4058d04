package org.temhorn.physics.internal.mesher;

import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.Port;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.internal.patch.Vec3;

/** Meshes an assembly: its feed, of whichever kind, the plates joined to it, and its bodies. */
final class Feeds {
  /** Sheet that is thinner than this share of the feed's gap moves S11 by less than 0.001. */
  private static final double THIN = 1e-3;

  /**
   * An end mount's plates are bevelled by this share of their thickness where they meet the pin and
   * the flange, so that their rims do not lie in those surfaces.
   */
  private static final double BEVEL = 0.15;

  private final MeshBuilder mesh;
  private final Assembly assembly;
  private final double thickness;
  private final Profile upper;
  private final Profile lower;

  private Feeds(MeshBuilder mesh, Assembly assembly) {
    this.mesh = mesh;
    this.assembly = assembly;
    boolean isThick =
        assembly.thickness() > THIN * (assembly.upper().first().y() - assembly.lower().first().y());
    if (mesh.choices().flag(isThick) != isThick) {
      throw new MeshMismatchException("one of them has thick plates, and the other thin ones");
    }
    thickness = isThick ? assembly.thickness() : 0;
    upper = new Profile(assembly.upper());
    lower = new Profile(assembly.lower());
  }

  static Mesh mesh(MeshBuilder mesh, Assembly assembly, Symmetry symmetry) {
    Feeds feeds = new Feeds(mesh, assembly);
    Port port = assembly.connector().map(feeds::mounted).orElseGet(() -> feeds.idealPort(symmetry));
    return mesh.build(BodyMesher.mesh(mesh, assembly, symmetry), port, symmetry);
  }

  private Port mounted(Connector connector) {
    return connector.mount() instanceof Mount.Through through
        ? throughMount(connector, through.z())
        : endMount(connector);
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
    mesh.join(List.of(PatchEdge.vEnd(strip)), joinedAtStart(PlateSide.UPPER, half));
    if (isQuarter) {
      mesh.lead(PatchEdge.vStart(strip), List.of());
    } else {
      mesh.join(List.of(PatchEdge.vStart(strip)), joinedAtStart(PlateSide.LOWER, half));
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
    double recess = thicknessAt(lower, z);
    RoundParts.Coax coax = round.coax(connector, face, gap, recess);
    int ring = round.ring(face, connector.dielectricDiameter() / 2, body, Part.LOWER_PLATE);
    mesh.join(coax.dielectricRim(), PatchEdge.tStart(ring));
    HoleEdges hole = around(PlateSide.LOWER, face, body);
    if (recess > 0) {
      RoundParts.Tube wall = round.wall(face, body, recess);
      mesh.lead(wall.start(), List.of(PatchEdge.tEnd(ring)));
      mesh.lead(wall.end(), List.of(coax.bodyRim()));
      mesh.lead(coax.bodyRim(), hole.outer);
    } else {
      mesh.lead(coax.bodyRim(), List.of(PatchEdge.tEnd(ring)));
    }
    mesh.lead(PatchEdge.tEnd(ring), hole.inner);
    CoaxialFrame tip = face.advanced(gap);
    double cover = thicknessAt(upper, z);
    PatchEdge lid = round.disc(tip.advanced(cover), pin, Part.UPPER_PLATE);
    HoleEdges joint = around(PlateSide.UPPER, tip, pin);
    mesh.lead(lid, cover > 0 ? joint.outer : List.of(coax.pinTip()));
    mesh.lead(coax.pinTip(), joint.inner);
    return coax.port();
  }

  /** The pin ends in a flat cap, and the upper plate's first edge lies across the cap. */
  private Port endMount(Connector connector) {
    PlateRow top = upper.row(0);
    PlateRow bottom = lower.row(0);
    double pin = connector.pinDiameter() / 2;
    CoaxialFrame face =
        new CoaxialFrame(new Vec3(0, top.y(), bottom.z()), Vec3.Y.times(-1), Vec3.Z);
    RoundParts.Coax coax = new RoundParts(mesh).coax(connector, face, top.z() - bottom.z(), 0);
    List<PatchEdge> joint = new Flange(mesh, connector, face, coax).withJoint(top.y() - bottom.y());
    joinedAtStart(PlateSide.LOWER, connector.flange() / 2).forEach(edge -> mesh.lead(edge, joint));
    CoaxialFrame tip = face.advanced(top.z() - bottom.z());
    int below = capQuarter(tip, pin, 0);
    int above = capQuarter(tip, pin, Math.PI / 2);
    mesh.lead(coax.pinTip(), List.of(PatchEdge.tEnd(below), PatchEdge.tEnd(above)));
    mesh.lead(PatchEdge.vStart(above), List.of(PatchEdge.vEnd(below)));
    joinedAtStart(PlateSide.UPPER, pin)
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

  /** The edges of a circle in a plate, on each of its faces. */
  private record HoleEdges(List<PatchEdge> inner, List<PatchEdge> outer) {}

  private HoleEdges around(PlateSide side, CoaxialFrame frame, double radius) {
    MeshBuilder.Mark mark = mesh.mark();
    List<PatchEdge> circle = plate(side).around(frame, radius);
    return new HoleEdges(circle, thickened(side, mark, circle));
  }

  private List<PatchEdge> joinedAtStart(PlateSide side, double joint) {
    MeshBuilder.Mark mark = mesh.mark();
    List<PatchEdge> edges = plate(side).joinedAtStart(joint);
    thickened(side, mark, List.of());
    return edges;
  }

  private List<PatchEdge> thickened(PlateSide side, MeshBuilder.Mark mark, List<PatchEdge> hole) {
    if (thickness == 0) {
      return hole;
    }
    boolean isEnd = assembly.connector().filter(c -> c.mount() instanceof Mount.End).isPresent();
    OuterFace face =
        new OuterFace(assembly, side, isEnd ? BEVEL * thickness : Double.NEGATIVE_INFINITY);
    return ThickPlate.add(
        mesh, mark, face, side == PlateSide.UPPER ? lower : upper, thickness, hole);
  }

  /** Resistive film has none. */
  private double thicknessAt(Profile plate, double z) {
    return mesh.choices().flag(plate.at(plate.placeOf(z)).sheetResistance() == 0) ? thickness : 0;
  }

  private PlateMesher plate(PlateSide side) {
    return side == PlateSide.UPPER
        ? new PlateMesher(mesh, upper, lower, Part.UPPER_PLATE)
        : new PlateMesher(mesh, lower, upper, Part.LOWER_PLATE);
  }
}
