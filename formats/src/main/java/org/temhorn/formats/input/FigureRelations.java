package org.temhorn.formats.input;

import static org.temhorn.physics.figure.Figure.BACK_LOBE;
import static org.temhorn.physics.figure.Figure.FRONT_TO_BACK;
import static org.temhorn.physics.figure.Figure.RETURN_LOSS;
import static org.temhorn.physics.figure.Figure.VSWR;

import java.util.Map;
import java.util.Optional;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;

/** What a limit on one figure implies for another, at the same frequency and for any horn. */
final class FigureRelations {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Each figure, and one that is never smaller. */
  private static final Map<Figure, Figure> AT_MOST =
      Map.of(
          Figure.REALIZED_GAIN, Figure.DIRECTIVITY,
          Figure.LENGTH, Figure.OVERALL_LENGTH,
          Figure.WIDTH, Figure.OVERALL_WIDTH,
          Figure.HEIGHT, Figure.OVERALL_HEIGHT);

  /**
   * The values that a figure is left with; an open end is infinite.
   *
   * @param reason why, for a message
   */
  record Implied(double low, double high, String reason) {}

  private FigureRelations() {}

  /** Empty if the requirement says nothing of this other figure. */
  static Optional<Implied> implied(Requirement given, Figure other) {
    Figure figure = given.figure();
    double low = given.limit().low();
    double high = given.limit().high();
    if (figure == RETURN_LOSS && other == VSWR) {
      return Optional.of(
          new Implied(vswr(high), vswr(low), "return_loss and vswr state the same reflection"));
    }
    if (figure == BACK_LOBE && other == FRONT_TO_BACK) {
      return Optional.of(
          new Implied(-high, INFINITY, "the back lobe includes the direction straight behind"));
    }
    if (AT_MOST.get(figure) == other) {
      return Optional.of(
          new Implied(low, INFINITY, figure.key() + " never exceeds " + other.key()));
    }
    return Optional.empty();
  }

  private static double vswr(double returnLoss) {
    double reflection = Math.pow(10, -returnLoss / 20);
    return reflection >= 1 ? INFINITY : (1 + reflection) / (1 - reflection);
  }
}
