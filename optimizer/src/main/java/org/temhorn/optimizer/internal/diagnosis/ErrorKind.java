package org.temhorn.optimizer.internal.diagnosis;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.PlateRow;

/** The build errors that a measurement is tried against. */
public enum ErrorKind {
  GAP,
  CUT,
  BEND,
  THICKNESS,
  PERMITTIVITY;

  private static final double GREATEST_BEND = Math.toRadians(10);

  /** Of εr − 1: from a print of sparse infill to the densest that is published. */
  private static final Range PERMITTIVITIES = new Range(-0.8, 0.3);

  /** Of the plausible range: small enough to be linear. */
  private static final double PROBE = 0.005;

  /** Of the gap. Plates that gain a thickness get another mesh, which drowns a smaller change. */
  private static final double PROBE_OF_THIN_PLATES = 0.2;

  /** In metres: thinner sheet is solved as having no thickness. */
  private static final double THINNEST = 10e-6;

  /** With its unit, as in {@code gap_mm}. */
  public String column() {
    return name().toLowerCase(Locale.ROOT)
        + (this == BEND ? "_deg" : this == PERMITTIVITY ? "_percent" : "_mm");
  }

  /** A size in the unit of {@link #column}. */
  public double inUsualUnit(double size) {
    return (this == BEND ? Unit.DEGREE : this == PERMITTIVITY ? Unit.PERCENT : Unit.MILLIMETRE)
        .fromSi(size);
  }

  /** The size at which its slope is taken. */
  double probe(Assembly drawn) {
    Range range = plausible(drawn);
    return (this == THICKNESS && drawn.thickness() == 0 ? PROBE_OF_THIN_PLATES : PROBE)
        * (range.high() - range.low());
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
      case THICKNESS -> new Range(-0.8 * drawn.thickness(), Math.max(gap, drawn.thickness()));
      case PERMITTIVITY -> PERMITTIVITIES;
    };
  }

  /** A mirrored horn is centred again, so that it keeps its symmetry. */
  static Assembly build(Assembly drawn, Map<ErrorKind, Double> sizes) {
    double gap = sizes.getOrDefault(GAP, 0.0);
    double cut = sizes.getOrDefault(CUT, 0.0);
    double bend = sizes.getOrDefault(BEND, 0.0);
    double thickness = drawn.thickness() + sizes.getOrDefault(THICKNESS, 0.0);
    boolean isMirrored = drawn.isMirrored();
    Assembly plates = new BuildError(isMirrored ? gap / 2 : gap, cut, bend).applyTo(drawn.bare());
    Assembly moved =
        drawn.withPlatesMoved(
            plates.upper(),
            isMirrored ? plates.upper().mirrored() : plates.lower(),
            drawn.thickness() == 0 && thickness < THINNEST ? 0 : thickness);
    return BuildError.NONE.withPermittivity(sizes.getOrDefault(PERMITTIVITY, 0.0)).applyTo(moved);
  }
}
