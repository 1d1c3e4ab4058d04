package org.temhorn.physics.internal.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/**
 * Where a horn is to be cut, in terms of its own stations. The same plan fits a slightly different
 * horn with as many stations, and the figures then vary smoothly from one to the other.
 */
public final class MeshPlan {
  /**
   * Cells of constant charge hold less than a real edge does, as if the metal ended this fraction
   * of the last cell short. Adding it back cancels the leading error of the mesh.
   */
  private static final double EDGE_ALLOWANCE = 0.1;

  private static final double CUT_AT = 1 / (1 + MeshDensity.GRADING);

  /** A fraction of the way from one station to another. */
  private record Place(int from, int to, double fraction) {
    Rib on(Horn horn) {
      return Rib.of(horn.stations().get(from)).toward(Rib.of(horn.stations().get(to)), fraction);
    }
  }

  private final List<Place> places = new ArrayList<>();
  private final List<double[]> cuts = new ArrayList<>();
  private final int portRows;

  public MeshPlan(Horn horn, double frequency, MeshDensity density) {
    double cellSize = density.cellSize(horn, frequency);
    portRows = pieces(horn.port().gap() / 2 / cellSize);
    int[] corners = Corners.of(horn.stations(), cellSize, density);
    places.add(new Place(0, corners[1], 0));
    for (int i = 1; i < corners.length; i++) {
      divide(horn, corners[i - 1], corners[i], cellSize, density);
    }
    for (int i = 0; i < density.endCuts(); i++) {
      cutRow(places.size() - 1, 1 - CUT_AT);
    }
    cutRow(1, CUT_AT);
    CrossCuts crossCuts = new CrossCuts(horn.width() / 2, cellSize, density);
    for (int i = 1; i < places.size(); i++) {
      double halves = places.get(i - 1).on(horn).halfWidth() + places.get(i).on(horn).halfWidth();
      cuts.add(crossCuts.of(halves / 2));
    }
  }

  /** The unknowns of a quarter. A horn far too large to mesh is estimated from its area. */
  public static long unknowns(Horn horn, double frequency, MeshDensity density) {
    double cellSize = density.cellSize(horn, frequency);
    double cells = 0;
    Rib last = new Rib(0, horn.port().z(), horn.port().width() / 2);
    for (Station station : horn.stations()) {
      Rib rib = Rib.of(station);
      double along = Math.hypot(last.distanceTo(rib), rib.halfWidth() - last.halfWidth());
      double across = (last.halfWidth() + rib.halfWidth()) / 2;
      cells += along / cellSize * (across / cellSize + density.gradedCells() - 1);
      last = rib;
    }
    return cells > 1e5
        ? (long) (2.5 * cells)
        : new MeshPlan(horn, frequency, density).mesh(horn, Symmetry.QUARTER).unknowns();
  }

  /** The highest frequency, up to the one wanted, that fits so many unknowns; 0 if none does. */
  public static double highestFrequency(
      Horn horn, double wanted, MeshDensity density, int allowed) {
    double frequency = wanted;
    for (long unknowns = unknowns(horn, frequency, density); unknowns > allowed; ) {
      if (FreeSpace.wavelength(frequency) > horn.pathLength() + horn.width()) {
        return 0;
      }
      double lower = frequency * Math.min(0.99, Math.sqrt((double) allowed / unknowns));
      frequency = new BigDecimal(lower).round(new MathContext(3, RoundingMode.FLOOR)).doubleValue();
      unknowns = unknowns(horn, frequency, density);
    }
    return frequency;
  }

  public Mesh mesh(Horn horn, Symmetry symmetry) {
    double[] first = cuts.get(0);
    double widening = 1 + EDGE_ALLOWANCE * (1 - first[first.length - 2]);
    List<Rib> ribs = new ArrayList<>();
    for (Place place : places) {
      Rib rib = place.on(horn);
      ribs.add(new Rib(rib.y(), rib.z(), rib.halfWidth() * widening));
    }
    int last = ribs.size() - 1;
    Rib end = ribs.get(last);
    Rib beyond = ribs.get(last - 1).toward(end, 1 + EDGE_ALLOWANCE);
    ribs.set(
        last, new Rib(beyond.y(), beyond.z(), Math.max(beyond.halfWidth(), end.halfWidth() / 2)));

    List<Row> rows = new ArrayList<>();
    Rib port = ribs.get(0);
    Rib axis = new Rib(0, port.z(), port.halfWidth());
    for (int i = 0; i < portRows; i++) {
      Rib top = i + 1 == portRows ? port : axis.toward(port, (i + 1.0) / portRows);
      rows.add(new Row(axis.toward(port, (double) i / portRows), top, first, true));
    }
    for (int i = 0; i < last; i++) {
      rows.add(new Row(ribs.get(i), ribs.get(i + 1), cuts.get(i), false));
    }
    if (symmetry.copiesInY() == 1) {
      List.copyOf(rows).forEach(row -> rows.add(0, row.onLowerPlate()));
    }
    if (symmetry.copiesInX() == 1) {
      rows.replaceAll(Row::withBothHalves);
    }
    return new Mesh(rows, symmetry);
  }

  /** Rounds up, but not for the last bit, so that a horn at another scale gets the same mesh. */
  static int pieces(double cells) {
    return Math.max(1, (int) Math.ceil(cells - 1e-6));
  }

  /** Adds rows that each take the same share of the length allowed where they lie. */
  private void divide(Horn horn, int from, int to, double cellSize, MeshDensity density) {
    Station start = horn.stations().get(from);
    Station end = horn.stations().get(to);
    double edge = Math.hypot(start.pathTo(end), (end.width() - start.width()) / 2);
    int steps = 32 * pieces(edge / cellSize);
    double[] rowsUpTo = new double[steps + 1];
    for (int i = 0; i < steps; i++) {
      double gap = start.toward(end, (i + 0.5) / steps).gap();
      double width = Math.max(start.toward(end, (i + 0.5) / steps).width(), horn.port().width());
      double growth =
          Math.max(
                  Math.abs(end.gap() - start.gap()) / gap,
                  Math.abs(end.width() - start.width()) / width)
              / density.growth();
      rowsUpTo[i + 1] =
          rowsUpTo[i] + Math.max(edge / density.rowLength(cellSize, gap), growth) / steps;
    }
    int rows = pieces(rowsUpTo[steps]);
    int step = 0;
    for (int row = 1; row < rows; row++) {
      double wanted = rowsUpTo[steps] * row / rows;
      while (rowsUpTo[step + 1] < wanted) {
        step++;
      }
      double within = (wanted - rowsUpTo[step]) / (rowsUpTo[step + 1] - rowsUpTo[step]);
      places.add(new Place(from, to, (step + within) / steps));
    }
    places.add(new Place(from, to, 1));
  }

  /** Cuts the row that ends at this place. */
  private void cutRow(int place, double share) {
    Place end = places.get(place);
    Place start = places.get(place - 1);
    double from = start.from() == end.from() ? start.fraction() : 0;
    places.add(place, new Place(end.from(), end.to(), from + share * (end.fraction() - from)));
  }
}
