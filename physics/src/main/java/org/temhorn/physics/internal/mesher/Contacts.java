package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Boundary;
import org.temhorn.physics.internal.patch.CellSide;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Finds the surface that holds the bound charge at each point of a body's faces. Two charges that
 * meet, as those of a spacer and its plate do, nearly cancel. They could not on two meshes that
 * differ, so the metal, or else the larger face, holds both.
 */
final class Contacts {
  /** Two surfaces face each other if the cosine between their normals is above this. */
  private static final double FACING = 0.6;

  /** The rule on a face that touches something has this many more points than terms. */
  private static final int MORE_POINTS = 4;

  /** How far inside a body the side of a thick plate is chosen from, in metres. */
  private static final double INSIDE = 5e-4;

  /** A changed body that has moved this much farther from what it touched has left it. */
  private static final double PARTED = 3e-4;

  private static final int ITSELF = -1;

  /** One face of a cell. */
  record Face(int cell, CellSide side, LoftPiece piece, Patch patch) {}

  /**
   * @param misfit how far the patch may lie from the body's true face
   */
  private record Surface(Patch patch, Vec3 centre, double radius, double misfit) {
    static Surface of(Patch patch, double misfit) {
      Vec3 centre = patch.from().at(0.5).toward(patch.to().at(0.5), 0.5);
      double radius = 0;
      for (int i = 0; i <= 4; i++) {
        radius = Math.max(radius, centre.distanceTo(patch.from().at(i / 4.0)));
        radius = Math.max(radius, centre.distanceTo(patch.to().at(i / 4.0)));
      }
      return new Surface(patch, centre, 1.1 * radius, misfit);
    }

    boolean isPlate() {
      return patch.part().filter(p -> p == Part.UPPER_PLATE || p == Part.LOWER_PLATE).isPresent();
    }
  }

  private final MeshBuilder mesh;
  private final MetalShape metal;
  private final List<Surface> surfaces = new ArrayList<>();
  private final int sheets;

  Contacts(MeshBuilder mesh, MetalShape metal) {
    this.mesh = mesh;
    this.metal = metal;
    mesh.patches().forEach(patch -> surfaces.add(Surface.of(patch, 0)));
    sheets = surfaces.size();
  }

  /** The order in which to give the faces their charge. */
  List<Face> largestFirst(List<Face> faces) {
    double[] areas =
        mesh.choices()
            .numbers(() -> faces.stream().mapToDouble(face -> face.patch.area()).toArray());
    return IntStream.range(0, faces.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -areas[i]))
        .map(faces::get)
        .toList();
  }

  /** The faces that hold charge themselves, so far. */
  List<Patch> faces() {
    return surfaces.stream().skip(sheets).map(Surface::patch).toList();
  }

  Boundary.Charged charge(Face face) {
    Patch patch = face.patch;
    double misfit = mesh.choices().numbers(() -> new double[] {misfit(face)})[0];
    double[] holders = mesh.choices().numbers(() -> holders(face, misfit));
    boolean isFree = DoubleStream.of(holders).allMatch(holder -> holder == ITSELF);
    GaussRule inT = GaussRule.of(patch.t().order() + (isFree ? 0 : MORE_POINTS));
    GaussRule inV = GaussRule.of(patch.v().order() + (isFree ? 0 : MORE_POINTS));
    List<Boundary.ChargePoint> points = new ArrayList<>();
    double clearance = 0;
    for (int j = 0; j < inV.size(); j++) {
      for (int i = 0; i < inT.size(); i++) {
        double t = inT.node(i);
        double v = inV.node(j);
        double weight = inT.weight(i) * inV.weight(j);
        int holder = isFree ? ITSELF : (int) holders[points.size()];
        if (holder == ITSELF) {
          points.add(new Boundary.ChargePoint(t, v, weight, surfaces.size(), t, v));
        } else {
          Vec3 point = patch.point(t, v);
          PatchPoint held = PatchPoint.nearest(surfaces.get(holder).patch, point);
          points.add(new Boundary.ChargePoint(t, v, weight, holder, held.t(), held.v()));
          clearance += weight * Math.abs(point.minus(held.point()).dot(held.normal()));
        }
      }
    }
    if (clearance > mesh.choices().number(clearance) + PARTED) {
      throw new MeshMismatchException("a body no longer touches what it touched");
    }
    if (DoubleStream.of(holders).anyMatch(holder -> holder == ITSELF)) {
      surfaces.add(Surface.of(patch, misfit));
    }
    return new Boundary.Charged(points);
  }

  private double[] holders(Face face, double misfit) {
    Surface own = Surface.of(face.patch, misfit);
    List<Integer> near =
        IntStream.range(0, surfaces.size())
            .filter(
                i ->
                    own.centre.distanceTo(surfaces.get(i).centre)
                        < own.radius + surfaces.get(i).radius + INSIDE)
            .boxed()
            .toList();
    GaussRule inT = GaussRule.of(face.patch.t().order() + MORE_POINTS);
    GaussRule inV = GaussRule.of(face.patch.v().order() + MORE_POINTS);
    double[] holders = new double[inT.size() * inV.size()];
    Arrays.setAll(
        holders, i -> holder(face, own, inT.node(i % inT.size()), inV.node(i / inT.size()), near));
    return holders;
  }

  private int holder(Face face, Surface own, double t, double v, List<Integer> candidates) {
    Vec3 point = face.patch.point(t, v);
    Vec3 exact = face.piece.point(face.side.parameters(t, v));
    Vec3 normal = new PatchPoint(face.patch, t, v).normal();
    double depth = face.piece.point(face.side.opposite().parameters(t, v)).minus(exact).dot(normal);
    Vec3 inside =
        point.plus(normal.times(Math.copySign(Math.min(INSIDE, Math.abs(depth) / 2), depth)));
    // A plate's patches stray from its rows, so its true shape says whether the body touches it.
    boolean isOnPlate = metal.touchesPlate(exact);
    double plateMisfit = mesh.resolution().shapeTolerance() * Math.PI / mesh.wavenumber();
    int best = ITSELF;
    double least = Double.POSITIVE_INFINITY;
    for (int index : candidates) {
      Surface surface = surfaces.get(index);
      boolean isSheet = index < sheets && surface.patch.part().isPresent();
      if (isOnPlate ? !isSheet : surface.isPlate() || (index < sheets && !isSheet)) {
        continue;
      }
      double reach =
          own.misfit
              + surface.misfit
              + (isOnPlate
                  ? INSIDE + plateMisfit
                  : metal.reachOf(surface.patch, point, face.piece.isDrilled()));
      if (point.distanceTo(surface.centre) < surface.radius + reach) {
        PatchPoint nearest = PatchPoint.nearest(surface.patch, point);
        double distance = nearest.point().distanceTo(inside);
        if (distance < least
            && nearest.point().distanceTo(point) <= reach
            && Math.abs(nearest.normal().dot(normal)) > FACING
            && (isSheet || isMetSquarely(nearest, inside, point))) {
          least = distance;
          best = index;
        }
      }
    }
    return best;
  }

  /** Whether another body's face is met squarely, and not beside its edge or through this body. */
  private static boolean isMetSquarely(PatchPoint nearest, Vec3 inside, Vec3 point) {
    Vec3 offset = nearest.point().minus(point);
    return offset.cross(nearest.normal()).norm() < Dielectric.TOUCHING
        && offset.dot(inside.minus(point)) < inside.minus(point).dot(inside.minus(point));
  }

  /** Across the face, since sliding along it changes nothing. */
  private static double misfit(Face face) {
    double misfit = 0;
    for (int i = 0; i < 30; i++) {
      PatchPoint at = new PatchPoint(face.patch, i % 2 == 0 ? 0.05 : 0.95, (i - i % 2 + 1) / 30.0);
      Vec3 miss = at.point().minus(face.piece.point(face.side.parameters(at.t(), at.v())));
      misfit = Math.max(misfit, Math.abs(miss.dot(at.normal())));
    }
    return 1.3 * misfit;
  }
}
