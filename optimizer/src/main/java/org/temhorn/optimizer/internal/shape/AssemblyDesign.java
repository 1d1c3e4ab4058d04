package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.TaperFamily;

/**
 * A horn as built, by its parameters.
 *
 * @param ground of the half layout: the ground plate's width over the flared plate's greatest
 * @param loading the sheet resistance of the last few eighths of the flare, toward the aperture; a
 *     roll continues the last
 */
public record AssemblyDesign(
    Flare flare,
    Optional<Launch> launch,
    OptionalDouble ground,
    List<Double> loading,
    Plastic plastic)
    implements Design {
  /** The flare is loaded in so many equal parts. */
  public static final int LOADING_ZONES = 8;

  /** Behind an ideal port, a ground plate has its full width this far along the flare. */
  private static final double GROUND_OPENS_BY = 0.15;

  public AssemblyDesign {
    loading = List.copyOf(loading);
  }

  /** Mirrored plates of plain metal at their ideal port. */
  public static AssemblyDesign of(HornDesign flare) {
    return new AssemblyDesign(
        new TaperedFlare(flare, FlareDifference.NONE, Optional.empty(), 1),
        Optional.empty(),
        OptionalDouble.empty(),
        List.of(),
        Plastic.NONE);
  }

  public AssemblyDesign with(Plastic other) {
    return new AssemblyDesign(flare, launch, ground, loading, other);
  }

  @Override
  public Optional<HornDesign> ideal() {
    return flare instanceof TaperedFlare tapered && equals(of(tapered.design()))
        ? Optional.of(tapered.design())
        : Optional.empty();
  }

  @Override
  public Optional<TaperFamily> family() {
    return Optional.of(flare.family());
  }

  @Override
  public List<Parameter> parameters(Assembly assembly) {
    return Parameters.of(this, assembly);
  }

  public Construction construction() {
    return new Construction(
        launch.map(
            each ->
                each.connector().mount() instanceof Mount.End ? MountKind.END : MountKind.THROUGH),
        ground.isPresent() ? Layout.HALF : Layout.FULL,
        flare.roll().isPresent() ? Edge.ROLLED : Edge.PLAIN);
  }

  /** How many of a flared plate's last pieces are its roll. */
  public int rollFacets() {
    return flare.roll().isPresent() ? Roll.FACETS : 0;
  }

  @Override
  public Assembly plates() {
    return with(Plastic.NONE).geometry().assembly();
  }

  @Override
  public Assembly steered() {
    return with(new Plastic(
            plastic.method().filter(each -> each.kind() != BuildMethod.Kind.SHEET), plastic.lens()))
        .geometry()
        .assembly();
  }

  @Override
  public Geometry geometry() {
    Optional<HornDesign> ideal = ideal();
    if (ideal.isPresent()) {
      return new Geometry.Ideal(ideal.get().horn());
    }
    List<PlateRow> upperFlare = loaded(flare.rows(PlateSide.UPPER));
    List<PlateRow> idealFeed =
        flare.feed().stations().stream()
            .filter(station -> station.z() < 0)
            .map(station -> new PlateRow(station.z(), station.gap() / 2, station.width()))
            .toList();
    Plate upper = plate(launch.map(Launch::upper).orElse(idealFeed), upperFlare);
    List<PlateRow> lowerFeed = launch.map(each -> flipped(each.lower())).orElse(idealFeed);
    Plate lower =
        ground.isPresent()
            ? groundPlate(lowerFeed, upperFlare)
            : plate(lowerFeed, loaded(flare.rows(PlateSide.LOWER)));
    return new Geometry.Built(
        plastic.addTo(new Assembly(upper, lower.mirrored(), launch.map(Launch::connector))),
        rollFacets());
  }

  private List<PlateRow> loaded(List<PlateRow> bare) {
    int facets = bare.size() - 1 - rollFacets();
    List<PlateRow> rows = new ArrayList<>(bare);
    for (int i = 0; i < rows.size(); i++) {
      int step =
          Math.min(i, facets - 1) * LOADING_ZONES / facets - (LOADING_ZONES - loading.size());
      if (step >= 0) {
        rows.set(
            i,
            new PlateRow(bare.get(i).z(), bare.get(i).y(), bare.get(i).width(), loading.get(step)));
      }
    }
    return rows;
  }

  private static Plate plate(List<PlateRow> feed, List<PlateRow> flareRows) {
    return new Plate(Stream.concat(feed.stream(), flareRows.stream()).toList());
  }

  /** A rectangle under a connector. An ideal port needs both plates equally wide. */
  private Plate groundPlate(List<PlateRow> feed, List<PlateRow> upperFlare) {
    Station throat = flare.feed().throat();
    double y = throat.gap() / 2;
    double length = upperFlare.get(upperFlare.size() - 1 - rollFacets()).z();
    double width =
        ground.orElseThrow() * upperFlare.stream().mapToDouble(PlateRow::width).max().orElseThrow();
    List<PlateRow> rows = new ArrayList<>();
    if (launch.isPresent()) {
      width = Math.max(width, feed.get(0).width());
      rows.add(new PlateRow(feed.get(0).z(), y, width));
    } else {
      rows.addAll(feed);
      rows.add(new PlateRow(0, y, throat.width()));
      rows.add(new PlateRow(GROUND_OPENS_BY * length, y, width));
    }
    rows.add(new PlateRow(length, y, width));
    return new Plate(rows);
  }

  private static List<PlateRow> flipped(List<PlateRow> rows) {
    return rows.stream().map(row -> new PlateRow(row.z(), -row.y(), row.width())).toList();
  }
}
