package org.temhorn.physics.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * How a built horn differs from its drawing. Start from {@link #NONE} or a short constructor, and
 * add the other errors by the {@code with…} methods.
 *
 * @param gap how far the upper plate has moved along +y. A through pin stays joined to it; an end
 *     pin's axis stays, and so does the plate's first row.
 * @param cut how much wider each plate is, everywhere
 * @param upperBend how far the upper plate's flare has turned about the throat, in radians; a
 *     positive turn opens the horn
 * @param lowerBend the same for the lower plate
 * @param permittivity the share by which every body's εr − 1 is larger
 * @param film the share by which every film's sheet resistance is larger
 */
public record BuildError(
    double gap,
    double cut,
    double upperBend,
    double lowerBend,
    Bow upperBow,
    Bow lowerBow,
    double permittivity,
    double film) {
  public static final BuildError NONE = new BuildError(0, 0, 0, 0);

  /** The fewest pieces that trace two half waves. */
  private static final int PIECES_TO_BOW = 8;

  /**
   * How far a flare stands off its profile, away from the gap: the amplitudes of one and of two
   * half sine waves from the throat to the plate's end.
   */
  public record Bow(double oneHalfWave, double twoHalfWaves) {
    public static final Bow NONE = new Bow(0, 0);

    private double at(double share) {
      return oneHalfWave * Math.sin(Math.PI * share) + twoHalfWaves * Math.sin(2 * Math.PI * share);
    }
  }

  public BuildError(double gap, double cut, double upperBend, double lowerBend) {
    this(gap, cut, upperBend, lowerBend, Bow.NONE, Bow.NONE, 0, 0);
  }

  /** With both flares opened by the same angle. */
  public BuildError(double gap, double cut, double bend) {
    this(gap, cut, bend, bend);
  }

  /** Only rows can bow, so draw a horn of few rows with {@link #withRowsToBow} first. */
  public BuildError withProfile(Bow upper, Bow lower) {
    return new BuildError(gap, cut, upperBend, lowerBend, upper, lower, permittivity, film);
  }

  public BuildError withPermittivity(double share) {
    return new BuildError(gap, cut, upperBend, lowerBend, upperBow, lowerBow, share, film);
  }

  public BuildError withFilm(double share) {
    return new BuildError(gap, cut, upperBend, lowerBend, upperBow, lowerBow, permittivity, share);
  }

  /** The same shape, with each flare cut into eight pieces at least. */
  public static Assembly withRowsToBow(Assembly drawn) {
    return drawn.withPlates(divided(drawn.upper()), divided(drawn.lower()));
  }

  /**
   * The horn as it comes out. It keeps its rows, so that a solver can keep its mesh, and the plates
   * carry their plastic along. A plate turns about its last row at or behind z = 0, or about its
   * first row if it has none there; one that is flat throughout is a ground plate, which nobody
   * bends.
   *
   * @throws ImpossibleAssemblyException if the parts no longer fit together
   */
  public Assembly applyTo(Assembly drawn) {
    if (permittivity < -1 || film <= -1) {
      throw new ImpossibleAssemblyException("a material cannot be off by all of its value");
    }
    boolean keepsFirstRow =
        drawn.connector().filter(connector -> connector.mount() instanceof Mount.End).isPresent();
    Assembly moved =
        drawn.withPlatesMoved(
            built(bowed(drawn.upper(), upperBow, 1), upperBend, gap, keepsFirstRow),
            built(bowed(drawn.lower(), lowerBow, -1), -lowerBend, 0, false));
    return permittivity == 0
        ? moved
        : moved.withDielectrics(
            moved.dielectrics().stream()
                .map(
                    body ->
                        body.withMaterial(
                            body.material().withSusceptibilityTimes(1 + permittivity)))
                .toList());
  }

  private Plate built(Plate plate, double turn, double lift, boolean keepsFirstRow) {
    List<PlateRow> drawn = plate.rows();
    int throat = throatRow(drawn);
    boolean isFlat = isFlat(plate);
    PlateRow pivot = drawn.get(throat);
    List<PlateRow> rows = new ArrayList<>();
    for (int i = 0; i < drawn.size(); i++) {
      PlateRow row = drawn.get(i);
      double z = row.z();
      double y = row.y();
      if (i > throat && turn != 0 && !isFlat) {
        double run = z - pivot.z();
        double rise = y - pivot.y();
        z = pivot.z() + run * Math.cos(turn) - rise * Math.sin(turn);
        y = pivot.y() + run * Math.sin(turn) + rise * Math.cos(turn);
      }
      if (row.width() + cut <= 0) {
        throw new ImpossibleAssemblyException(
            "the error in cutting leaves no width at row " + (i + 1) + " of a plate");
      }
      double moved = i == 0 && keepsFirstRow ? y : y + lift;
      rows.add(new PlateRow(z, moved, row.width() + cut, row.sheetResistance() * (1 + film)));
    }
    return new Plate(rows);
  }

  /** Each row moves square to the line through its two neighbours. */
  private static Plate bowed(Plate plate, Bow bow, int outward) {
    if (bow.equals(Bow.NONE) || isFlat(plate)) {
      return plate;
    }
    List<PlateRow> drawn = plate.rows();
    int throat = throatRow(drawn);
    double length = flareLength(drawn);
    List<PlateRow> rows = new ArrayList<>(drawn);
    double along = 0;
    for (int i = throat + 1; i < drawn.size() - 1; i++) {
      PlateRow before = drawn.get(i - 1);
      PlateRow row = drawn.get(i);
      PlateRow after = drawn.get(i + 1);
      along += before.pathTo(row);
      double shift = outward * bow.at(along / length) / before.pathTo(after);
      rows.set(
          i,
          new PlateRow(
              row.z() - shift * (after.y() - before.y()),
              row.y() + shift * (after.z() - before.z()),
              row.width(),
              row.sheetResistance()));
    }
    return new Plate(rows);
  }

  private static Plate divided(Plate plate) {
    if (isFlat(plate)) {
      return plate;
    }
    List<PlateRow> drawn = plate.rows();
    int throat = throatRow(drawn);
    double longest = flareLength(drawn) / PIECES_TO_BOW;
    List<PlateRow> rows = new ArrayList<>(drawn.subList(0, throat + 1));
    for (int i = throat + 1; i < drawn.size(); i++) {
      PlateRow from = drawn.get(i - 1);
      int pieces = (int) Math.ceil(from.pathTo(drawn.get(i)) / longest - 1e-6);
      for (int piece = 1; piece < pieces; piece++) {
        rows.add(from.toward(drawn.get(i), (double) piece / pieces));
      }
      rows.add(drawn.get(i));
    }
    return new Plate(rows);
  }

  private static double flareLength(List<PlateRow> rows) {
    double length = 0;
    for (int i = throatRow(rows) + 1; i < rows.size(); i++) {
      length += rows.get(i - 1).pathTo(rows.get(i));
    }
    return length;
  }

  private static boolean isFlat(Plate plate) {
    return plate.rows().stream().allMatch(row -> row.y() == plate.first().y());
  }

  private static int throatRow(List<PlateRow> rows) {
    int throat = 0;
    while (throat + 1 < rows.size() && rows.get(throat + 1).z() <= 1e-9) {
      throat++;
    }
    return throat;
  }
}
