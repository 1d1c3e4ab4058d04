package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.workshop.BentSheet.Line;
import org.temhorn.workshop.BentSheet.Stretch;

/** A plate as a closed solid, made as two halves so that a hole can part them. */
final class PlateSolid {
  /** In millimetres: lines closer than this are one. */
  private static final double LEAST_STEP = 1e-3;

  private final PlateSide side;
  private final double holeZ;
  private final double holeRadius;

  /** Where the hole's far side lies in the flat, beyond which a roll may come back to its z. */
  private final double holeEnd;

  private PlateSolid(Workpiece horn, BentSheet sheet) {
    side = sheet.side();
    holeZ = horn.through().map(coax -> coax.face().x()).orElse(0.0);
    holeRadius =
        horn.through()
            .filter(coax -> side == PlateSide.LOWER)
            .map(coax -> coax.dielectric() / 2)
            .orElse(0.0);
    holeEnd = sheet.at(holeZ + holeRadius).flat();
  }

  static Solid whole(Workpiece horn, BentSheet sheet) {
    return new PlateSolid(horn, sheet).solid(sheet.whole());
  }

  /** Each stretch of one material, by its name. A plate of plain metal has only its own. */
  static Map<String, Solid> stretches(Workpiece horn, BentSheet sheet) {
    Map<String, Solid> solids = new LinkedHashMap<>();
    for (Stretch stretch : sheet.stretches()) {
      String material =
          stretch.ohms() > 0 ? Measures.ohms(stretch.ohms()).replace("+", "") + "ohm" : "metal";
      String name =
          sheet.side().key() + (sheet.isLoaded() ? "-" + (solids.size() + 1) + "-" + material : "");
      solids.put(name, new PlateSolid(horn, sheet).solid(stretch));
    }
    return solids;
  }

  private Solid solid(Stretch stretch) {
    Solid solid = new Solid();
    List<Line> lines = withHole(stretch.lines());
    for (int half : new int[] {1, -1}) {
      List<Vector3D> from = section(lines.get(0), half);
      solid.face(from.get(3), from.get(2), from.get(1), from.get(0));
      for (int i = 1; i < lines.size(); i++) {
        List<Vector3D> to = section(lines.get(i), half);
        for (int k = 0; k < 4; k++) {
          int next = (k + 1) % 4;
          List<Vector3D> face = List.of(from.get(k), from.get(next), to.get(next), to.get(k));
          if (face.stream().anyMatch(corner -> corner.getX() != 0)) {
            solid.face(face);
          }
        }
        from = to;
      }
      solid.face(from.get(0), from.get(1), from.get(2), from.get(3));
    }
    return solid;
  }

  /** The corners of one half's section, anticlockwise about the way to the aperture. */
  private List<Vector3D> section(Line line, int half) {
    double fromCentre = Math.abs(line.inner().x() - holeZ);
    boolean isCut = line.flat() < holeEnd && fromCentre < holeRadius - 2 * LEAST_STEP;
    double near = isCut ? half * Math.sqrt(holeRadius * holeRadius - fromCentre * fromCentre) : 0;
    double left = Math.min(near, half * line.halfWidth());
    double right = Math.max(near, half * line.halfWidth());
    Point below = side == PlateSide.UPPER ? line.inner() : line.outer();
    Point above = side == PlateSide.UPPER ? line.outer() : line.inner();
    return List.of(
        Solid.vertex(left, below),
        Solid.vertex(right, below),
        Solid.vertex(right, above),
        Solid.vertex(left, above));
  }

  /** Adds a line at each corner of the hole's polygon, which is that of the connector's solids. */
  private List<Line> withHole(List<Line> lines) {
    List<Line> all = new ArrayList<>(List.of(lines.get(0)));
    for (int i = 1; i < lines.size(); i++) {
      Line from = lines.get(i - 1);
      Line to = lines.get(i);
      for (int k = 0;
          holeRadius > 0 && from.flat() < holeEnd && k <= ConnectorSolids.SIDES / 2;
          k++) {
        double z = holeZ - holeRadius * Math.cos(2 * Math.PI * k / ConnectorSolids.SIDES);
        if (z > from.inner().x() + LEAST_STEP && z < to.inner().x() - LEAST_STEP) {
          Line cut = from.toward(to, (z - from.inner().x()) / (to.inner().x() - from.inner().x()));
          // The hole is drilled square, whatever the mitre at the next bend does.
          all.add(
              new Line(
                  cut.inner(),
                  new Point(z, cut.outer().y()),
                  cut.flat(),
                  cut.halfWidth(),
                  cut.ohms()));
        }
      }
      all.add(to);
    }
    return all;
  }
}
