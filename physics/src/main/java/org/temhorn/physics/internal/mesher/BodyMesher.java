package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.internal.patch.BodyMesh;
import org.temhorn.physics.internal.patch.Boundary;
import org.temhorn.physics.internal.patch.Cell;
import org.temhorn.physics.internal.patch.CellSide;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.internal.patch.Vec3;

/** Meshes an assembly's dielectric bodies, once its metal is meshed. */
final class BodyMesher {
  /** Corners closer than this are one, and a face with less than its square has no area. */
  private static final double SAME = 1e-8;

  private final MeshBuilder mesh;
  private final Symmetry symmetry;
  private final MetalShape metal;
  private final List<LoftPiece> pieces = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();

  private enum Kind {
    CLOSED,
    INTO_IMAGE,
    SHARED,
    CHARGED
  }

  private BodyMesher(MeshBuilder mesh, Assembly assembly, Symmetry symmetry) {
    this.mesh = mesh;
    this.symmetry = symmetry;
    metal = new MetalShape(assembly);
  }

  static BodyMesh mesh(MeshBuilder mesh, Assembly assembly, Symmetry symmetry) {
    if (assembly.dielectrics().isEmpty()) {
      return new BodyMesh(List.of(), List.of(), List.of());
    }
    BodyMesher mesher = new BodyMesher(mesh, assembly, symmetry);
    assembly.lofts().forEach(mesher::add);
    return mesher.withBoundaries();
  }

  /** Whether the plane y = 0 passes each body by, or cuts it into two lofts. */
  static boolean canHalve(Assembly assembly) {
    return assembly.lofts().stream()
        .map(LoftShape::of)
        .allMatch(
            loft -> loft.isAbove(-SAME) || loft.isBelow(SAME) || loft.upperHalf().isPresent());
  }

  /** The fewest cells that the wave alone calls for, which takes no meshing to count. */
  static double leastCells(Assembly assembly, double wavenumber) {
    double cells = 0;
    for (Loft body : assembly.lofts()) {
      LoftShape loft = LoftShape.of(body);
      double longest =
          LoftMesher.longestCell(wavenumber * Math.sqrt(body.material().permittivity()));
      double middle = loft.length() / 2;
      cells +=
          DoubleStream.of(loft.span(0, middle), loft.span(1, middle), loft.length())
              .reduce(1, (product, length) -> product * Math.max(1, length / longest));
    }
    return cells;
  }

  private void add(Loft body) {
    double permittivity = body.material().permittivity();
    Complex susceptibility =
        new Complex(permittivity - 1, -permittivity * body.material().lossTangent());
    LoftShape loft = LoftShape.of(body);
    boolean isQuarter = symmetry == Symmetry.QUARTER;
    if (mesh.choices().flag(susceptibility.abs() < 1e-9 || (isQuarter && loft.isBelow(SAME)))) {
      return;
    }
    if (susceptibility.abs() == 0) {
      throw new MeshMismatchException("one of its bodies has become air");
    }
    if (mesh.choices().flag(isQuarter && !loft.isAbove(-SAME))) {
      loft = loft.upperHalf().orElseThrow(() -> new MeshMismatchException("a body has moved"));
    }
    for (LoftPiece piece : new LoftMesher(mesh, metal, loft, Math.sqrt(permittivity)).pieces()) {
      pieces.add(piece);
      cells.add(CellOrders.cell(mesh, metal, piece, susceptibility));
    }
  }

  private BodyMesh withBoundaries() {
    List<List<Boundary>> boundaries = new ArrayList<>();
    List<Contacts.Face> charged = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      int cell = i;
      List<Boundary> own = new ArrayList<>();
      for (CellSide side : CellSide.ALL) {
        double[] found = mesh.choices().numbers(() -> classify(cell, side));
        Kind kind = Kind.values()[(int) found[0]];
        own.add(
            switch (kind) {
              case CLOSED, CHARGED -> new Boundary.Closed();
              case INTO_IMAGE -> new Boundary.IntoImage();
              case SHARED -> new Boundary.Shared((int) found[1]);
            });
        if (kind == Kind.CHARGED) {
          charged.add(new Contacts.Face(cell, side, pieces.get(cell), cells.get(cell).face(side)));
        }
      }
      boundaries.add(own);
    }
    Contacts contacts = new Contacts(mesh, metal);
    for (Contacts.Face face : contacts.largestFirst(charged)) {
      boundaries.get(face.cell()).set(face.side().index(), contacts.charge(face));
    }
    return new BodyMesh(cells, boundaries, contacts.faces());
  }

  /** The kind of a face, and the cell that shares it. */
  @SuppressWarnings("EnumOrdinal")
  private double[] classify(int cell, CellSide side) {
    List<Vec3> points = samples(cell, side);
    double longest = Collections.max(cells.get(cell).sizes());
    if (points.stream().allMatch(point -> point.x() < SAME)
        || cells.get(cell).face(side).area() < SAME * longest) {
      return new double[] {Kind.CLOSED.ordinal()};
    }
    if (symmetry == Symmetry.QUARTER && points.stream().allMatch(point -> point.y() < SAME)) {
      return new double[] {Kind.INTO_IMAGE.ordinal()};
    }
    for (int other = 0; other < cells.size(); other++) {
      if (other != cell && pieces.get(other).loft().equals(pieces.get(cell).loft())) {
        List<Vec3> facing = samples(other, side.opposite());
        if (IntStream.range(0, points.size())
            .allMatch(i -> points.get(i).distanceTo(facing.get(i)) < SAME)) {
          return new double[] {Kind.SHARED.ordinal(), other};
        }
      }
    }
    return new double[] {Kind.CHARGED.ordinal()};
  }

  private List<Vec3> samples(int cell, CellSide side) {
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      double[] at = side.parameters(i % 2, (i - i % 2) / 4.0);
      points.add(cells.get(cell).point(at[0], at[1], at[2]));
    }
    return points;
  }
}
