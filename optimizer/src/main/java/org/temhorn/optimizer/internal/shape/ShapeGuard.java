package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateSide;

/**
 * Asks for plates that an engineer would draw. A flare may change its direction of bend at any
 * place, so a guard is made for the horns near one: it fixes those places, and is then smooth.
 */
public final class ShapeGuard {
  private static final double SHARPEST_CORNER = Math.toRadians(45);
  private static final int EDGE_CHANGES = 2;

  /** A side profile that bends both ways must do so by this much, or nobody could set it. */
  private static final double LEAST_REVERSE_BEND = Math.toRadians(5);

  /** An excess of one is a degree, or a tenth of a joint's size. */
  private static final double DEGREE = Math.toRadians(1);

  /**
   * A corner that presses against its direction may cross it by this much. That is far below any
   * drawing's rounding, and tells the next guard to turn the corner round if it can.
   */
  private static final double HINT = 2e-4;

  /** What the search keeps in hand of an angle or a size, so that rounding cannot break a rule. */
  private static final double SPARE = 0.05;

  private static final double NEGLIGIBLE = 0.01;

  /** In a user's table, a bend of less than this may be rounding. */
  private static final double LEAST_NOTICED = Math.toRadians(1);

  /** One plate's directions of bend. */
  private record Patterns(BendPattern edge, BendPattern profile, boolean bendsBothWays) {}

  private final List<Patterns> patterns;

  private ShapeGuard(List<Patterns> patterns) {
    this.patterns = patterns;
  }

  /** For horns with the same rows as this one. */
  public static ShapeGuard near(Assembly assembly) {
    return new ShapeGuard(List.of(patternsOf(assembly.upper()), patternsOf(assembly.lower())));
  }

  /** The sum of a horn's excesses; 0 if it keeps the guard. */
  static double breach(Assembly assembly) {
    double[] sum = {0};
    near(assembly)
        .addExcesses(assembly, 0, (rule, excess) -> sum[0] += excess > NEGLIGIBLE ? excess : 0);
    return sum[0];
  }

  /** What a user should know of a horn's shape: a sentence for each rule that a plate breaks. */
  public static List<String> warnings(Assembly assembly) {
    List<String> warnings = new ArrayList<>();
    for (PlateSide side : PlateSide.values()) {
      Plate plate = assembly.plate(side);
      String name = "the " + side.name().toLowerCase(Locale.ROOT) + " plate";
      double corner = Arrays.stream(corners(plate)).min().orElseThrow();
      if (corner < SHARPEST_CORNER - NEGLIGIBLE * DEGREE) {
        warnings.add(
            name
                + " has a corner of "
                + (int) (corner / DEGREE)
                + " deg, which is hard to cut; the shape guard asks for 45 deg");
      }
      int edgeChanges = BendPattern.changes(edgeTurns(plate), LEAST_NOTICED);
      if (edgeChanges > EDGE_CHANGES) {
        warnings.add(
            name
                + "'s edge changes its direction of bend "
                + edgeChanges
                + " times; the shape guard allows two");
      }
      int profileChanges = BendPattern.changes(profileTurns(plate), LEAST_NOTICED);
      if (profileChanges > 1) {
        warnings.add(
            name
                + "'s side profile changes its direction of bend "
                + profileChanges
                + " times; the shape guard allows one");
      } else if (profileChanges
          > BendPattern.changes(profileTurns(plate), 0.99 * LEAST_REVERSE_BEND)) {
        warnings.add(
            name
                + " bends back by less than 5 deg, which is hard to set; the shape guard asks for more or none");
      }
    }
    if (joints(assembly).anyMatch(ratio -> ratio < 1 - NEGLIGIBLE / 10)) {
      warnings.add(
          "the connector's joints leave too little metal or room to solder, by the shape guard");
    }
    return warnings;
  }

  /** With a little in hand, for a search to aim at. */
  public void addExcesses(Assembly assembly, PlateRule.Excesses into) {
    addExcesses(assembly, SPARE, into);
  }

  private void addExcesses(Assembly assembly, double spare, PlateRule.Excesses into) {
    for (PlateSide side : PlateSide.values()) {
      Plate plate = assembly.plate(side);
      Patterns own = patterns.get(side == PlateSide.UPPER ? 0 : 1);
      for (double corner : corners(plate)) {
        into.accept(PlateRule.CORNER, (SHARPEST_CORNER - corner) / DEGREE + spare);
      }
      double[] edge = edgeTurns(plate);
      double[] profile = profileTurns(plate);
      for (int i = 0; i < edge.length; i++) {
        into.accept(PlateRule.EDGE_BENDS, own.edge().against(edge, i) / DEGREE - HINT);
        into.accept(PlateRule.PROFILE_BENDS, own.profile().against(profile, i) / DEGREE - HINT);
      }
      for (int direction = -1; own.bendsBothWays() && direction <= 1; direction += 2) {
        into.accept(
            PlateRule.PROFILE_BENDS,
            (LEAST_REVERSE_BEND - own.profile().total(profile, direction)) / DEGREE + spare);
      }
    }
    joints(assembly).forEach(ratio -> into.accept(PlateRule.JOINT, 10 * (1 - ratio) + spare));
  }

  private static Patterns patternsOf(Plate plate) {
    double[] turns = profileTurns(plate);
    BendPattern oneWay = BendPattern.nearest(turns, 0);
    BendPattern bothWays = BendPattern.nearest(turns, 1);
    double lacking =
        LEAST_REVERSE_BEND - Math.min(bothWays.total(turns, 1), bothWays.total(turns, -1));
    boolean bendsBothWays = bothWays.against(turns) + Math.max(0, lacking) < oneWay.against(turns);
    return new Patterns(
        BendPattern.nearest(edgeTurns(plate), EDGE_CHANGES),
        bendsBothWays ? bothWays : oneWay,
        bendsBothWays);
  }

  /**
   * The flat pattern's angles along one edge: of the metal at each end, and of metal and notch at
   * each row between.
   */
  private static double[] corners(Plate plate) {
    double[] edges = PlateRows.edgeAngles(plate.rows());
    DoubleStream ends =
        DoubleStream.of(Math.PI / 2 + edges[0], Math.PI / 2 - edges[edges.length - 1]);
    return DoubleStream.concat(
            ends, Arrays.stream(PlateRows.turns(edges)).map(turn -> Math.PI - Math.abs(turn)))
        .toArray();
  }

  private static double[] edgeTurns(Plate plate) {
    return PlateRows.turns(PlateRows.edgeAngles(PlateRows.flare(plate)));
  }

  private static double[] profileTurns(Plate plate) {
    return PlateRows.turns(PlateRows.slopes(PlateRows.flare(plate)));
  }

  /** Each size at the connector, over the least that can be drilled and soldered. */
  private static DoubleStream joints(Assembly assembly) {
    if (assembly.connector().isEmpty()) {
      return DoubleStream.empty();
    }
    Connector connector = assembly.connector().get();
    double pin = connector.pinDiameter();
    Plate upper = assembly.upper();
    Plate lower = assembly.lower();
    if (connector.mount() instanceof Mount.Through through) {
      double body = connector.bodyDiameter();
      return DoubleStream.of(
          (through.z() - upper.first().z()) / pin,
          PlateRows.atZ(upper.rows(), through.z()).width() / (2 * pin),
          (through.z() - lower.first().z()) / (0.55 * body),
          PlateRows.atZ(lower.rows(), through.z()).width() / (1.1 * body));
    }
    return DoubleStream.of(
        (upper.first().z() - lower.first().z()) / (0.45 * pin),
        upper.first().width() / (1.5 * pin));
  }
}
