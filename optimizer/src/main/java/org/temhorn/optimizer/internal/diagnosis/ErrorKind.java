package org.temhorn.optimizer.internal.diagnosis;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/** The build errors that a measurement is tried against. */
public enum ErrorKind {
  GAP,
  CUT,
  BEND;

  private static final double GREATEST_BEND = Math.toRadians(10);

  /** With its unit, as in {@code gap_mm}. */
  public String column() {
    return name().toLowerCase(Locale.ROOT) + (this == BEND ? "_deg" : "_mm");
  }

  /** A size in the unit of {@link #column}. */
  public double inUsualUnit(double size) {
    return this == BEND ? Math.toDegrees(size) : Unit.MILLIMETRE.fromSi(size);
  }

  /** Beyond these sizes the horn is another horn, and not this one badly built. */
  Range plausible(Assembly drawn) {
    double gap = drawn.upper().first().y() - drawn.lower().first().y();
    double narrowest =
        Stream.of(drawn.upper(), drawn.lower())
            .flatMap(plate -> plate.rows().stream())
            .mapToDouble(PlateRow::width)
            .min()
            .orElseThrow();
    return switch (this) {
      case GAP -> new Range(-gap / 2, gap);
      case CUT -> new Range(-narrowest / 2, Math.max(gap, narrowest / 2));
      case BEND -> new Range(-GREATEST_BEND, GREATEST_BEND);
    };
  }

  /** A mirrored horn is centred again, so that it keeps its symmetry. */
  static Assembly build(Assembly drawn, Map<ErrorKind, Double> sizes) {
    double gap = sizes.getOrDefault(GAP, 0.0);
    double cut = sizes.getOrDefault(CUT, 0.0);
    double bend = sizes.getOrDefault(BEND, 0.0);
    if (!drawn.isMirrored()) {
      return new BuildError(gap, cut, bend).applyTo(drawn);
    }
    Plate upper = new BuildError(gap / 2, cut, bend).applyTo(drawn).upper();
    return drawn.withPlatesMoved(upper, upper.mirrored());
  }
}
