package org.temhorn.physics.holder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/**
 * Bare horns of the forms that the search draws.
 *
 * @param pieces of the flare
 */
public record Horns(Feed feed, boolean isHalf, boolean isRolled, int pieces) {
  private static final double GAP = 1.6e-3;

  /** How a horn is fed. */
  public enum Feed {
    IDEAL,
    END,
    THROUGH
  }

  public static List<Horns> all() {
    List<Horns> all = new ArrayList<>();
    for (Feed feed : Feed.values()) {
      for (int form = 0; form < 8; form++) {
        all.add(new Horns(feed, form % 2 == 1, form / 2 % 2 == 1, form < 4 ? 24 : 1));
      }
    }
    return all;
  }

  /** The flare's slope grows evenly from the first to the last, in degrees. */
  public Assembly draw(double length, double firstSlope, double lastSlope) {
    List<PlateRow> flare = flare(length, Math.toRadians(firstSlope), Math.toRadians(lastSlope));
    double y = GAP / 2;
    List<PlateRow> upper = new ArrayList<>();
    List<PlateRow> lower = new ArrayList<>();
    Optional<Connector> connector = Optional.empty();
    if (feed == Feed.IDEAL) {
      upper.add(new PlateRow(-10e-3, y, 8e-3));
      lower.addAll(upper);
    } else if (feed == Feed.END) {
      upper.addAll(
          List.of(
              new PlateRow(-11.2e-3, 1.45e-3, 6e-3),
              new PlateRow(-8e-3, y, 7e-3),
              new PlateRow(-4e-3, y, 8e-3)));
      lower.addAll(List.of(new PlateRow(-12e-3, y, 11e-3), new PlateRow(-6e-3, y, 9e-3)));
      connector = Optional.of(Connector.of(ConnectorType.SMA, new Mount.End()));
    } else {
      connector = Optional.of(Connector.of(ConnectorType.SMA, new Mount.Through(-12e-3)));
      double pad = connector.get().padReach();
      upper.addAll(
          List.of(
              new PlateRow(-14.8e-3, y, 3.8e-3),
              new PlateRow(pad - 12e-3, y, 8e-3),
              new PlateRow(-3e-3, y, 8e-3)));
      lower.addAll(
          List.of(
              new PlateRow(-12e-3 - pad, y, 14e-3),
              new PlateRow(pad - 12e-3, y, 14e-3),
              new PlateRow(-3e-3, y, 11e-3)));
    }
    upper.addAll(flare);
    if (isHalf) {
      double wide = 1.2 * length;
      PlateRow first = lower.get(0);
      lower.clear();
      lower.addAll(
          feed == Feed.IDEAL
              ? List.of(first, flare.get(0), new PlateRow(0.15 * length, y, wide))
              : List.of(new PlateRow(first.z(), y, wide)));
      lower.add(new PlateRow(length, y, wide));
    } else {
      lower.addAll(flare);
    }
    return new Assembly(new Plate(upper), new Plate(lower).mirrored(), connector);
  }

  private List<PlateRow> flare(double length, double firstSlope, double lastSlope) {
    double[] slopes = new double[pieces];
    double run = 0;
    for (int i = 0; i < pieces; i++) {
      slopes[i] = firstSlope + (lastSlope - firstSlope) * (i + 0.5) / pieces;
      run += Math.cos(slopes[i]);
    }
    List<PlateRow> rows = new ArrayList<>(List.of(new PlateRow(0, GAP / 2, 8e-3)));
    for (int i = 0; i < pieces; i++) {
      extend(rows, length / run, slopes[i], 8e-3 + length * (i + 1) / pieces);
    }
    double turn = (Math.toRadians(190) - slopes[pieces - 1]) / 6;
    double chord = 2 * Math.max(3.3e-3, 0.12 * length) * Math.sin(turn / 2);
    for (int i = 0; isRolled && i < 6; i++) {
      extend(rows, chord, slopes[pieces - 1] + (i + 0.5) * turn, length * (1 - 0.05 * i));
    }
    return rows;
  }

  private static void extend(List<PlateRow> rows, double step, double slope, double width) {
    PlateRow last = rows.get(rows.size() - 1);
    rows.add(
        new PlateRow(last.z() + step * Math.cos(slope), last.y() + step * Math.sin(slope), width));
  }
}
