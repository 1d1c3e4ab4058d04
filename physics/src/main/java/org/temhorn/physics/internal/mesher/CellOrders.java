package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.internal.patch.Cell;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/** Gives a cell as many terms in each direction as the wave and the metal near it call for. */
final class CellOrders {

  /** A uniform field needs this many fewer terms than a small patch's current. */
  private static final double FEWER = 1.4;

  /** Terms for each factor of e by which the distance from the metal's edges changes. */
  private static final double PER_APPROACH = 0.7;

  /** Terms for each factor of e by which a direction is longer than the cell is thick. */
  private static final double PER_SLENDERNESS = 0.2;

  /** Terms saved for each factor of e by which a material is weaker than a solid plastic. */
  private static final double PER_WEAKNESS = 0.4;

  private static final double SOLID_SUSCEPTIBILITY = 1.7;

  /** The field inside varies at this share of the rate of a free wave in the material. */
  private static final double RATE = 0.9;

  /** Terms beyond those that a distorted cell needs to hold a uniform field. */
  private static final double BEYOND_UNIFORM = 0.5;

  private CellOrders() {}

  static Cell cell(MeshBuilder mesh, MetalShape metal, LoftPiece piece, Complex susceptibility) {
    MeshChoices choices = mesh.choices();
    double[] sizes =
        choices.numbers(() -> IntStream.range(0, 3).mapToDouble(piece::length).toArray());
    double[] approaches = choices.numbers(() -> approaches(metal, piece, sizes));
    double thinnest = Arrays.stream(sizes).min().orElseThrow();
    double strength = Math.min(2, susceptibility.abs() / SOLID_SUSCEPTIBILITY);
    // A wave along a wall that is thin beside its field is hardly slowed.
    double filled =
        choices
            .numbers(
                () -> {
                  double field =
                      Math.min(1 / mesh.wavenumber(), metal.fieldScale(piece.point(0.5, 0.5, 0.5)));
                  return new double[] {Math.min(1, thinnest / field)};
                })[0];
    double rate = RATE * Math.sqrt(1 + filled * susceptibility.getReal());
    List<SpaceCurve> edges = piece.edges();
    double[] least =
        choices.numbers(() -> Distortion.terms(edges, Math.exp(-mesh.resolution().order())));
    List<Patch.Axis> axes = new ArrayList<>();
    for (int direction = 0; direction < 3; direction++) {
      double extra =
          PER_APPROACH * approaches[direction]
              + PER_SLENDERNESS * Math.log(sizes[direction] / thinnest)
              + PER_WEAKNESS * Math.log(strength)
              - FEWER;
      axes.add(
          mesh.leanAxis(
              Grading.EVEN,
              sizes[direction],
              rate,
              Math.max(extra, least[direction] + BEYOND_UNIFORM - mesh.resolution().order())));
    }
    return new Cell(edges, axes, Arrays.stream(sizes).boxed().toList(), susceptibility);
  }

  /** In each direction, the logarithm of the most that the distance from an edge changes. */
  private static double[] approaches(MetalShape metal, LoftPiece piece, double[] sizes) {
    double thinnest = Arrays.stream(sizes).min().orElseThrow();
    double[] approaches = new double[3];
    for (int direction = 0; direction < 3; direction++) {
      for (int line = 0; line < 9; line++) {
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        for (int i = 0; i <= 4; i++) {
          Vec3 point = piece.onLine(direction, line, i / 4.0);
          distances.accept(
              metal.edgeDistance(point) + Math.min(thinnest, metal.fieldScale(point)) / 2);
        }
        approaches[direction] =
            Math.max(approaches[direction], Math.log(distances.getMax() / distances.getMin()));
      }
    }
    return approaches;
  }
}
