package org.temhorn.physics.geometry;

import static org.temhorn.physics.geometry.AssemblyRules.impossible;
import static org.temhorn.physics.geometry.AssemblyRules.mm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What must hold for thick sheet and dielectric bodies to fit. Bodies and rows count from 1. */
final class SolidRules {
  /** A Jacobian of the wrong sign is rounding if it is below this share of the largest. */
  private static final double ROUNDING = 1e-3;

  /** In cubic metres. */
  private static final double NO_VOLUME = 1e-18;

  private final Plate upper;
  private final Plate lower;
  private final double thickness;

  /** A part of the assembly, as messages name it. */
  private record Solid(String name, List<Hexahedron> pieces) {}

  private SolidRules(Plate upper, Plate lower, double thickness) {
    this.upper = upper;
    this.lower = lower;
    this.thickness = thickness;
  }

  static void check(
      Plate upper,
      Plate lower,
      Optional<Connector> connector,
      double thickness,
      List<Dielectric> bodies) {
    if (thickness > 0 || !bodies.isEmpty()) {
      new SolidRules(upper, lower, thickness).check(connector, bodies);
    }
  }

  private void check(Optional<Connector> connector, List<Dielectric> bodies) {
    List<Solid> plates = Stream.of(PlateSide.values()).map(this::sheet).toList();
    if (thickness > 0) {
      checkSheets(plates, connector);
    }
    List<Solid> placed = new ArrayList<>();
    for (Dielectric body : bodies) {
      String name = "dielectric %d (%s)".formatted(placed.size() + 1, body.key());
      List<LoftSection> sections = sections(body, name);
      Solid solid = new Solid(name, Hexahedron.between(sections));
      requireShape(body, solid, sections);
      for (Solid plate : plates) {
        int row = firstMet(plate, solid, 0);
        if (row > 0) {
          throw impossible(
              "%s cuts through %s between its rows %d and %d", name, plate.name, row, row + 1);
        }
      }
      for (Solid part : feed(connector, sections)) {
        if (firstMet(part, solid, 0) > 0) {
          throw impossible("%s cuts through %s", name, part.name);
        }
      }
      for (Solid other : placed) {
        int section = firstMet(solid, other, 0);
        if (section > 0) {
          throw impossible(
              "%s overlaps %s from about z = %s; bodies may touch, but not overlap",
              name, other.name, mm(sections.get(section - 1).corners().get(0).z()));
        }
      }
      placed.add(solid);
    }
  }

  private void checkSheets(List<Solid> plates, Optional<Connector> connector) {
    for (Solid plate : plates) {
      int row = Math.max(firstTwisted(plate), firstMet(plate, plate, 2));
      if (row > 0) {
        throw impossible(
            "a sheet %s thick cannot follow the bend of %s between its rows %d and %d",
            mm(thickness), plate.name, row, row + 1);
      }
    }
    if (firstMet(plates.get(0), plates.get(1), 0) > 0) {
      throw impossible("plates %s thick would touch each other", mm(thickness));
    }
    if (connector
        .filter(c -> c.mount() instanceof Mount.Through && c.cable() <= thickness)
        .isPresent()) {
      throw impossible("the cable must be longer than the sheet is thick (%s)", mm(thickness));
    }
  }

  private List<LoftSection> sections(Dielectric body, String name) {
    List<LoftSection> sections =
        body instanceof Fill fill
            ? fill.sections(upper, lower)
            : body instanceof Backing backing
                ? backing.sections(plate(backing.plate()), thickness)
                : ((Loft) body).sections();
    if (sections.isEmpty()) {
      throw impossible(
          "%s lies beyond the plates: the upper one runs from z = %s to %s, and the lower one from"
              + " z = %s to %s",
          name,
          mm(upper.first().z()),
          mm(upper.last().z()),
          mm(lower.first().z()),
          mm(lower.last().z()));
    }
    return sections;
  }

  private static void requireShape(Dielectric body, Solid solid, List<LoftSection> sections) {
    for (int i = 0; i < sections.size(); i++) {
      if (sections.get(i).corners().stream().anyMatch(corner -> corner.x() < -1e-9)) {
        throw impossible(
            "%s has a negative x in its section %d; give the half at x ≥ 0, which is mirrored",
            solid.name, i + 1);
      }
    }
    if (solid.pieces.stream()
        .flatMapToDouble(piece -> Arrays.stream(piece.jacobians()))
        .allMatch(jacobian -> Math.abs(jacobian) < NO_VOLUME)) {
      throw impossible("%s has no volume", solid.name);
    }
    int twisted = firstTwisted(solid);
    if (twisted > 0 && body instanceof Loft) {
      throw impossible(
          "%s is twisted between its sections %d and %d: give the corners of every section in the"
              + " same order round a convex outline, and the sections in order along the body",
          solid.name, twisted, twisted + 1);
    }
    if (twisted > 0) {
      throw impossible(
          "%s folds over itself near z = %s, where the plate bends too sharply for it",
          solid.name, mm(sections.get(twisted - 1).corners().get(0).z()));
    }
  }

  /** The first piece that is partly inside out, from 1; 0 if there is none. */
  private static int firstTwisted(Solid solid) {
    List<double[]> jacobians = solid.pieces.stream().map(Hexahedron::jacobians).toList();
    double sign = jacobians.stream().flatMapToDouble(Arrays::stream).sum() < 0 ? -1 : 1;
    double largest =
        jacobians.stream().flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < jacobians.size(); i++) {
      if (Arrays.stream(jacobians.get(i)).anyMatch(value -> sign * value < -ROUNDING * largest)) {
        return i + 1;
      }
    }
    return 0;
  }

  /**
   * The first piece of one solid that reaches into another, from 1; 0 if there is none.
   *
   * @param apart within one solid, how many pieces on the search begins; else 0
   */
  private static int firstMet(Solid one, Solid other, int apart) {
    for (int i = 0; i < one.pieces.size(); i++) {
      for (int j = apart > 0 ? i + apart : 0; j < other.pieces.size(); j++) {
        if (one.pieces.get(i).overlaps(other.pieces.get(j), Dielectric.TOUCHING)) {
          return i + 1;
        }
      }
    }
    return 0;
  }

  private Solid sheet(PlateSide side) {
    PlatePath path = new PlatePath(plate(side), side);
    return new Solid(
        "the " + side.key() + " plate",
        Hexahedron.between(path.layer(0, path.length(), 0, thickness)));
  }

  private Plate plate(PlateSide side) {
    return side == PlateSide.UPPER ? upper : lower;
  }

  /** The parts of the feed that a body of these sections must keep clear of. */
  private List<Solid> feed(Optional<Connector> given, List<LoftSection> body) {
    PlateRow top = upper.first();
    PlateRow bottom = lower.first();
    if (given.isEmpty()) {
      double width = Math.min(top.width(), bottom.width());
      return List.of(sheet("the ideal port", top.z(), top.y(), bottom.z(), bottom.y(), width));
    }
    Connector connector = given.get();
    double pin = connector.pinDiameter() / 2;
    double cable = connector.bodyDiameter() / 2;
    if (connector.mount() instanceof Mount.Through through) {
      double z = through.z();
      double face = new PlatePath(lower, PlateSide.LOWER).atZ(z).y();
      double tip = new PlatePath(upper, PlateSide.UPPER).atZ(z).y();
      String hint =
          "; it may surround it if its sections lie across z and reach from x = 0 past it";
      List<Solid> parts = new ArrayList<>();
      if (!canBeDrilled(body, z, pin)) {
        parts.add(rod("the pin" + hint, pin, tip, face, v -> new Vertex(v.x(), v.z(), z + v.y())));
      }
      if (!canBeDrilled(body, z, cable)) {
        double end = face - connector.cable();
        parts.add(
            rod("the cable" + hint, cable, face, end, v -> new Vertex(v.x(), v.z(), z + v.y())));
      }
      return parts;
    }
    Function<Vertex, Vertex> alongZ = v -> new Vertex(v.x(), top.y() + v.y(), v.z());
    double face = bottom.z();
    double half = connector.flange() / 2;
    return List.of(
        rod("the pin", pin, face, top.z(), alongZ),
        rod("the cable", cable, face, face - connector.cable(), alongZ),
        sheet("the flange", face, top.y() - half, face, top.y() + half, 2 * half));
  }

  /** Whether each section near this z lies across z, and reaches from x = 0 well past a radius. */
  private static boolean canBeDrilled(List<LoftSection> sections, double z, double radius) {
    for (int i = 1; i < sections.size(); i++) {
      List<LoftSection> ends = sections.subList(i - 1, i + 1);
      double[] levels =
          ends.stream()
              .flatMap(end -> end.corners().stream())
              .mapToDouble(Vertex::z)
              .sorted()
              .toArray();
      boolean isNear = levels[0] < z + radius && levels[levels.length - 1] > z - radius;
      if (isNear && !ends.stream().allMatch(end -> spans(end, radius))) {
        return false;
      }
    }
    return true;
  }

  private static boolean spans(LoftSection section, double radius) {
    double[] xs = section.corners().stream().mapToDouble(Vertex::x).sorted().toArray();
    double[] ys = section.corners().stream().mapToDouble(Vertex::y).sorted().toArray();
    double[] zs = section.corners().stream().mapToDouble(Vertex::z).sorted().toArray();
    return xs[1] < 1e-9 && xs[2] >= radius && zs[3] - zs[0] <= ys[3] - ys[0];
  }

  private static Solid sheet(
      String name, double z1, double y1, double z2, double y2, double width) {
    PlateRow one = new PlateRow(z1, y1, width);
    PlateRow other = new PlateRow(z2, y2, width);
    return new Solid(
        name,
        Hexahedron.between(
            List.of(LoftSection.between(one, one), LoftSection.between(other, other))));
  }

  /** The half hexagon within a rod along z, turned and moved into its place. */
  private static Solid rod(
      String name, double radius, double from, double to, Function<Vertex, Vertex> placing) {
    List<LoftSection> ends = new ArrayList<>();
    for (double along : new double[] {from, to}) {
      ends.add(
          new LoftSection(
              Stream.of(0, 1, 2, 3)
                  .map(i -> i * Math.PI / 3)
                  .map(
                      angle ->
                          new Vertex(radius * Math.sin(angle), radius * Math.cos(angle), along))
                  .map(placing)
                  .toList()));
    }
    return new Solid(name, Hexahedron.between(ends));
  }
}
