package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.TaperFamily;

/**
 * Plates whose gap and width follow a taper.
 *
 * @param design as if the plates were mirrored
 * @param leastPieces into which a flat plate is divided, so that films and ribs have rows to follow
 */
public record TaperedFlare(
    HornDesign design, FlareDifference difference, Optional<Roll> roll, int leastPieces)
    implements Flare {
  /**
   * The flare that, with its roll, is as long as the one given would be without.
   *
   * @param scaled gives the flare with its side view scaled by a factor
   */
  public static TaperedFlare leavingRoomForItsRoll(DoubleFunction<TaperedFlare> scaled) {
    TaperedFlare whole = scaled.apply(1);
    if (whole.roll.isEmpty()) {
      return whole;
    }
    double reach =
        Stream.of(PlateSide.values())
            .flatMap(side -> whole.rows(side).stream())
            .mapToDouble(PlateRow::z)
            .max()
            .orElseThrow();
    return scaled.apply(whole.design.length() / reach * (1 - 1e-13));
  }

  @Override
  public Feed feed() {
    return design.feed();
  }

  @Override
  public TaperFamily family() {
    return design.taper().family();
  }

  @Override
  public double angle() {
    return design.flareAngle();
  }

  @Override
  public List<PlateRow> rows(PlateSide side) {
    boolean isUpper = side == PlateSide.UPPER || difference.equals(FlareDifference.OVER_GROUND);
    Station throat = feed().throat();
    List<Station> stations = new ArrayList<>(List.of(throat));
    stations.addAll(design.taper().flare(throat, design.length(), design.apertureGap()));
    int facets = stations.size() - 1;
    double opening = stations.get(facets).gap() - throat.gap();
    List<PlateRow> rows = new ArrayList<>();
    for (int i = 0; i <= facets; i++) {
      Station station = stations.get(i);
      double opened = station.gap() - throat.gap();
      double share = difference.shareAt(opening > 0 ? opened / opening : 0);
      double widening = Math.sqrt(difference.ratioAt((double) i / facets));
      rows.add(
          new PlateRow(
              station.z(),
              throat.gap() / 2 + opened * (isUpper ? share : 1 - share),
              isUpper ? station.width() / widening : station.width() * widening));
    }
    List<PlateRow> divided = PlateRows.divided(rows, leastPieces);
    return roll.map(each -> each.after(divided)).orElse(divided);
  }
}
