package org.temhorn.physics.geometry;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A horn as it gets built: two plates and their connector. With no connector, an ideal port spans
 * the plates' first rows. Derive one assembly from another by its {@code with…} methods, which keep
 * every other part.
 *
 * @param thickness of the sheet. The rows give the inner faces, and it grows away from the gap
 */
public record Assembly(
    Plate upper,
    Plate lower,
    Optional<Connector> connector,
    double thickness,
    List<Dielectric> dielectrics) {
  /**
   * @throws ImpossibleAssemblyException if the parts do not fit together
   */
  public Assembly {
    dielectrics = List.copyOf(dielectrics);
    if (!(thickness >= 0 && Double.isFinite(thickness))) {
      throw new ImpossibleAssemblyException("a sheet's thickness must be 0 or more");
    }
    AssemblyRules.check(upper, lower, connector);
    SolidRules.check(upper, lower, connector, thickness, dielectrics);
  }

  /** Plates of no thickness, in air. */
  public Assembly(Plate upper, Plate lower, Optional<Connector> connector) {
    this(upper, lower, connector, 0, List.of());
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
    return connector.isPresent() || upper.isLoaded() || !isBare() ? Optional.empty() : stations();
  }

  /** Whether the plane y = 0 mirrors all of it, so that its E-plane cut is symmetric. */
  public boolean isMirrored() {
    return connector.isEmpty()
        && upper.mirrored().equals(lower)
        && BodySymmetry.isMirrored(lofts());
  }

  /** Whether its plates have no thickness and stand in air. */
  public boolean isBare() {
    return thickness == 0 && dielectrics.isEmpty();
  }

  /** Its plates with no thickness, and its connector, in air. */
  public Assembly bare() {
    return isBare() ? this : new Assembly(upper, lower, connector);
  }

  public Plate plate(PlateSide side) {
    return side == PlateSide.UPPER ? upper : lower;
  }

  /** A plate's face away from the gap, row for row, and mitred at each bend. */
  public Plate outerFace(PlateSide side) {
    if (thickness == 0) {
      return plate(side);
    }
    PlatePath path = new PlatePath(plate(side), side);
    return new Plate(
        IntStream.range(0, plate(side).rows().size())
            .mapToObj(row -> path.offset(path.place(row), thickness))
            .toList());
  }

  /** Each dielectric body as a loft, in their order. */
  public List<Loft> lofts() {
    return dielectrics.stream().map(body -> Loft.of(body.sections(this), body.material())).toList();
  }

  /** Other plates. Fills and backings follow them, and lofts stay where they are. */
  public Assembly withPlates(Plate otherUpper, Plate otherLower) {
    return new Assembly(otherUpper, otherLower, connector, thickness, dielectrics);
  }

  /**
   * The same plates, row for row, after they have moved a little. They carry every body along, so a
   * loft that touches a plate still touches it.
   */
  public Assembly withPlatesMoved(Plate movedUpper, Plate movedLower) {
    return withPlatesMoved(movedUpper, movedLower, thickness);
  }

  /** The same, where the sheet's thickness has changed too. */
  public Assembly withPlatesMoved(Plate movedUpper, Plate movedLower, double otherThickness) {
    boolean isStill =
        movedUpper.equals(upper) && movedLower.equals(lower) && otherThickness == thickness;
    List<Dielectric> carried = new ArrayList<>(dielectrics);
    carried.replaceAll(
        body ->
            body instanceof Loft loft && !isStill
                ? new LoftCarrier(this, movedUpper, movedLower, otherThickness).carried(loft)
                : body);
    return new Assembly(movedUpper, movedLower, connector, otherThickness, carried);
  }

  /** Another connector; with none, an ideal port. */
  public Assembly withConnector(Optional<Connector> other) {
    return new Assembly(upper, lower, other, thickness, dielectrics);
  }

  /** Another sheet. Backings follow its outer face, and lofts stay where they are. */
  public Assembly withThickness(double other) {
    return new Assembly(upper, lower, connector, other, dielectrics);
  }

  /** These bodies in place of those that it has. */
  public Assembly withDielectrics(List<? extends Dielectric> others) {
    return new Assembly(upper, lower, connector, thickness, List.copyOf(others));
  }

  /** The same horn with its cable longer by a factor; itself, if it has no connector. */
  public Assembly withCableTimes(double factor) {
    return withConnector(connector.map(c -> c.withCable(factor * c.cable())));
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
