package org.temhorn.physics.geometry;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A horn as it gets built: two plates and their connector. With no connector, an ideal port spans
 * the plates' first rows.
 */
public record Assembly(Plate upper, Plate lower, Optional<Connector> connector) {
  /**
   * @throws ImpossibleAssemblyException if the parts do not fit together
   */
  public Assembly {
    AssemblyRules.check(upper, lower, connector);
  }

  /** A mirrored horn at its ideal port. */
  public static Assembly of(Horn horn) {
    Plate upper =
        new Plate(
            horn.stations().stream()
                .map(s -> new PlateRow(s.z(), s.gap() / 2, s.width()))
                .toList());
    return new Assembly(upper, upper.mirrored(), Optional.empty());
  }

  /** The plates' stations, if they mirror each other and never turn back. */
  public Optional<Horn> stations() {
    if (!upper.mirrored().equals(lower)) {
      return Optional.empty();
    }
    List<Station> stations = new ArrayList<>();
    for (PlateRow row : upper.rows()) {
      if (!stations.isEmpty() && row.z() <= stations.get(stations.size() - 1).z()) {
        return Optional.empty();
      }
      stations.add(new Station(row.z(), 2 * row.y(), row.width()));
    }
    return Optional.of(new Horn(stations));
  }

  /** The same antenna as a {@link Horn}, if that leaves out no part of it. */
  public Optional<Horn> idealHorn() {
    return connector.isPresent() || upper.isLoaded() ? Optional.empty() : stations();
  }

  /** Whether the plane y = 0 mirrors all of it, so that its E-plane cut is symmetric. */
  public boolean isMirrored() {
    return connector.isEmpty() && upper.mirrored().equals(lower);
  }

  /** The same horn with its cable longer by a factor; itself, if it has no connector. */
  public Assembly withCableTimes(double factor) {
    return new Assembly(upper, lower, connector.map(c -> c.withCable(factor * c.cable())));
  }

  /** The largest z of either plate. */
  public double apertureZ() {
    return extent(PlateRow::z).getMax();
  }

  /** From the throat to the largest z. Plates that do not straddle z = 0 are all flare. */
  public double length() {
    DoubleSummaryStatistics z = extent(PlateRow::z);
    return z.getMin() < 0 && z.getMax() > 0 ? z.getMax() : z.getMax() - z.getMin();
  }

  /** The extent of the plates in x. */
  public double width() {
    return extent(PlateRow::width).getMax();
  }

  /** The extent of the plates in y. */
  public double height() {
    DoubleSummaryStatistics y = extent(PlateRow::y);
    return y.getMax() - y.getMin();
  }

  private DoubleSummaryStatistics extent(ToDoubleFunction<PlateRow> coordinate) {
    return Stream.concat(upper.rows().stream(), lower.rows().stream())
        .mapToDouble(coordinate)
        .summaryStatistics();
  }
}
