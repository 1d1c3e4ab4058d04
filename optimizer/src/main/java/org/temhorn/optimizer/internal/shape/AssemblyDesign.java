package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.taper.HornDesign;

/**
 * A horn as built, by its parameters.
 *
 * @param flare gives the gap and the width along the flare, as if the plates were mirrored
 * @param ground of the half layout: the ground plate's width over the flared plate's greatest
 * @param loading the sheet resistance of the last few eighths of the flare, toward the aperture; a
 *     roll continues the last
 */
public record AssemblyDesign(
    HornDesign flare,
    Optional<Launch> launch,
    OptionalDouble ground,
    FlareDifference difference,
    Optional<Roll> roll,
    List<Double> loading) {

  private static final int LOADING_ZONES = 8;

  /** Behind an ideal port, a ground plate has its full width this far along the flare. */
  private static final double GROUND_OPENS_BY = 0.15;

  /** The choices that no small change of the genes can cross. */
  public record Construction(Optional<MountKind> mount, Layout layout, Edge edge) {}

  public AssemblyDesign {
    loading = List.copyOf(loading);
  }

  /** Mirrored plates of plain metal at their ideal port. */
  public static AssemblyDesign of(HornDesign flare) {
    return new AssemblyDesign(
        flare,
        Optional.empty(),
        OptionalDouble.empty(),
        FlareDifference.NONE,
        Optional.empty(),
        List.of());
  }

  public boolean isIdeal() {
    return launch.isEmpty()
        && ground.isEmpty()
        && roll.isEmpty()
        && loading.isEmpty()
        && difference.equals(FlareDifference.NONE);
  }

  public Construction construction() {
    return new Construction(
        launch.map(
            each ->
                each.connector().mount() instanceof Mount.End ? MountKind.END : MountKind.THROUGH),
        ground.isPresent() ? Layout.HALF : Layout.FULL,
        roll.isPresent() ? Edge.ROLLED : Edge.PLAIN);
  }

  public Geometry geometry() {
    Horn horn = flare.horn();
    if (isIdeal()) {
      return new Geometry.Ideal(horn);
    }
    List<Station> stations = flareStations(horn);
    List<PlateRow> upperFlare = flareRows(stations, true);
    List<PlateRow> lowerFlare = ground.isPresent() ? upperFlare : flareRows(stations, false);
    List<PlateRow> idealFeed =
        horn.stations().stream()
            .filter(station -> station.z() < 0)
            .map(station -> new PlateRow(station.z(), station.gap() / 2, station.width()))
            .toList();
    Plate upper = plate(launch.map(Launch::upper).orElse(idealFeed), upperFlare);
    List<PlateRow> lowerFeed = launch.map(each -> flipped(each.lower())).orElse(idealFeed);
    Plate lower = ground.isPresent() ? groundPlate(lowerFeed, upper) : plate(lowerFeed, lowerFlare);
    Assembly assembly = new Assembly(upper, lower.mirrored(), launch.map(Launch::connector));
    Buildability.Margins one = margins(upperFlare, assembly.length());
    Buildability.Margins other = margins(lowerFlare, assembly.length());
    double narrowestRoll =
        roll.isPresent() ? upper.last().width() / (stations.get(0).width() / 2) - 1 : 1;
    return new Geometry.Built(
        assembly,
        new Buildability.Margins(
            Math.min(one.bend(), other.bend()),
            Math.min(one.slope(), other.slope()),
            Math.min(narrowestRoll, Math.min(one.width(), other.width()))));
  }

  /** From the throat on. A flat plate that is loaded gets a row for each zone. */
  private List<Station> flareStations(Horn horn) {
    List<Station> stations = horn.stations().stream().filter(station -> station.z() >= 0).toList();
    if (stations.size() > 2 || loading.isEmpty()) {
      return stations;
    }
    return IntStream.rangeClosed(0, LOADING_ZONES)
        .mapToObj(zone -> stations.get(0).toward(stations.get(1), (double) zone / LOADING_ZONES))
        .toList();
  }

  /** One plate from the throat to the aperture, drawn as if it were the upper one. */
  private List<PlateRow> flareRows(List<Station> stations, boolean isUpper) {
    int facets = stations.size() - 1;
    double throatGap = stations.get(0).gap();
    double opening = stations.get(facets).gap() - throatGap;
    List<PlateRow> rows = new ArrayList<>();
    for (int i = 0; i <= facets; i++) {
      Station station = stations.get(i);
      double opened = station.gap() - throatGap;
      double share =
          ground.isPresent() ? 1 : difference.shareAt(opening > 0 ? opened / opening : 0);
      double widening = Math.sqrt(difference.ratioAt((double) i / facets));
      int zone = Math.min(i, facets - 1) * LOADING_ZONES / facets;
      int step = zone - (LOADING_ZONES - loading.size());
      rows.add(
          new PlateRow(
              station.z(),
              throatGap / 2 + opened * (isUpper ? share : 1 - share),
              isUpper ? station.width() / widening : station.width() * widening,
              step >= 0 ? loading.get(step) : 0));
    }
    return rows;
  }

  private Plate plate(List<PlateRow> feed, List<PlateRow> flareRows) {
    List<PlateRow> rows = new ArrayList<>(feed);
    rows.addAll(flareRows);
    roll.ifPresent(each -> rows.addAll(each.after(flareRows)));
    return new Plate(rows);
  }

  /** A rectangle under a connector. An ideal port needs both plates equally wide. */
  private Plate groundPlate(List<PlateRow> feed, Plate upper) {
    double y = flare.feed().throat().gap() / 2;
    double widest = upper.rows().stream().mapToDouble(PlateRow::width).max().orElseThrow();
    double width = ground.orElseThrow() * widest;
    List<PlateRow> rows = new ArrayList<>();
    if (launch.isPresent()) {
      width = Math.max(width, feed.get(0).width());
      rows.add(new PlateRow(feed.get(0).z(), y, width));
    } else {
      rows.addAll(feed);
      rows.add(new PlateRow(0, y, flare.feed().throat().width()));
      rows.add(new PlateRow(GROUND_OPENS_BY * flare.length(), y, width));
    }
    rows.add(new PlateRow(flare.length(), y, width));
    return new Plate(rows);
  }

  private static List<PlateRow> flipped(List<PlateRow> rows) {
    return rows.stream().map(row -> new PlateRow(row.z(), -row.y(), row.width())).toList();
  }

  /** The least radius goes by the whole horn's length, which a roll adds to. */
  private static Buildability.Margins margins(List<PlateRow> rows, double length) {
    Horn mirrored =
        new Horn(rows.stream().map(row -> new Station(row.z(), 2 * row.y(), row.width())).toList());
    Buildability.Margins own = Buildability.margins(mirrored);
    return new Buildability.Margins(
        1 - (1 - own.bend()) * length / mirrored.length(), own.slope(), own.width());
  }
}
