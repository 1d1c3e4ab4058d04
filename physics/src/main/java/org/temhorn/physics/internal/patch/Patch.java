package org.temhorn.physics.internal.patch;

import java.util.Optional;
import org.temhorn.physics.geometry.Part;

/**
 * A ruled surface: straight in t from one curve to the other, with v along the curves. Both
 * parameters run from 0 to 1. Plates, rings, discs and tubes are all of this kind.
 *
 * @param part empty for a surface that is none of the antenna's metal or film
 * @param sheetResistance in ohms per square
 */
public record Patch(
    SpaceCurve from, SpaceCurve to, Axis t, Axis v, Optional<Part> part, double sheetResistance) {
  /**
   * One direction of a patch.
   *
   * @param order the number of polynomials that carry the charge in this direction
   * @param nodes of its Gauss rule
   */
  public record Axis(Grading grading, int order, int nodes) {}

  /** A patch of plain metal. */
  public Patch(SpaceCurve from, SpaceCurve to, Axis t, Axis v, Part part) {
    this(from, to, t, v, part, 0);
  }

  public Patch(SpaceCurve from, SpaceCurve to, Axis t, Axis v, Part part, double sheetResistance) {
    this(from, to, t, v, Optional.of(part), sheetResistance);
  }

  /** The same directions and material between other curves. */
  public Patch withCurves(SpaceCurve otherFrom, SpaceCurve otherTo) {
    return new Patch(otherFrom, otherTo, t, v, part, sheetResistance);
  }

  /** The curve along a side, by the fraction of the way along it. */
  public SpaceCurve border(PatchEdge.Side side) {
    return switch (side) {
      case T_START -> from;
      case T_END -> to;
      case V_START -> SpaceCurve.line(from.at(0), to.at(0));
      case V_END -> SpaceCurve.line(from.at(1), to.at(1));
    };
  }

  /** Roughly. */
  public double area() {
    double area = 0;
    for (int i = 0; i < 4; i++) {
      double along = (i + 0.5) / 4;
      Vec3 slope = from.slope(along).toward(to.slope(along), 0.5);
      area += to.at(along).minus(from.at(along)).cross(slope).norm() / 4;
    }
    return area;
  }

  public Vec3 point(double atT, double atV) {
    double along = v.grading.fraction(atV);
    return from.at(along).toward(to.at(along), t.grading.fraction(atT));
  }

  public Vec3 tangentT(double atT, double atV) {
    double along = v.grading.fraction(atV);
    return to.at(along).minus(from.at(along)).times(t.grading.slope(atT));
  }

  public Vec3 tangentV(double atT, double atV) {
    double along = v.grading.fraction(atV);
    return from.slope(along)
        .toward(to.slope(along), t.grading.fraction(atT))
        .times(v.grading.slope(atV));
  }

  /** The Gauss nodes in t. */
  public int nodesT() {
    return t.nodes;
  }

  /** The Gauss nodes in v, which must also follow the curves. */
  public int nodesV() {
    return Math.max(v.nodes, Math.max(from.degree(), to.degree()) / 2);
  }

  public int nodes() {
    return nodesT() * nodesV();
  }

  /**
   * The same functions with the Gauss rule that slopes need. They integrate the motion of a curved
   * patch too, which takes one more node along its curves.
   */
  Patch withRuleForSlopes() {
    return from.degree() > 1 || to.degree() > 1
        ? new Patch(from, to, t, new Axis(v.grading, v.order, nodesV() + 1), part, sheetResistance)
        : this;
  }

  Patch mirroredIn(double z) {
    return withCurves(from.mirroredIn(z), to.mirroredIn(z));
  }
}
