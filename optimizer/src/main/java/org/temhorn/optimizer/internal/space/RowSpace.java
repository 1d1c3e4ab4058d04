package org.temhorn.optimizer.internal.space;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.shape.AlteredHorn;
import org.temhorn.optimizer.internal.shape.BuildRules;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.optimizer.internal.shape.PlateRule;
import org.temhorn.optimizer.internal.shape.ShapeGuard;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.LaunchSpace;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.taper.TaperFamily;

/**
 * Smooth changes of the user's own horn, whatever drew it. A rule that the horn already breaks may
 * stay broken, but no further.
 */
public final class RowSpace implements DesignSpace {
  private static final double SPARE = 0.002;

  private final AssemblySpec spec;
  private final Assembly given;
  private final PlateChange upper;
  private final Optional<PlateChange> lower;
  private final List<Variable> variables = new ArrayList<>();

  /** The given horn with the rows that a change has. */
  private final Assembly origin;

  private final Map<PlateRule, Double> alreadyBroken = new EnumMap<>(PlateRule.class);

  public RowSpace(AssemblySpec spec, Assembly given) {
    this.spec = spec;
    this.given = given;
    boolean mayCurve = spec.search().tapers().contains(TaperFamily.SPLINE);
    boolean hasConnector = given.connector().isPresent();
    upper = new PlateChange(given.upper(), mayCurve, hasConnector);
    lower =
        given.isMirrored()
            ? Optional.empty()
            : Optional.of(new PlateChange(given.lower(), mayCurve, hasConnector));
    variables.addAll(upper.variables());
    lower.ifPresent(each -> variables.addAll(each.variables()));
    origin =
        given.withPlates(upper.plate(start(), 0), lowerPlate(start(), upper.plate(start(), 0)));
    if (hasConnector) {
      addLaunch(spec.launch().orElseThrow());
    }
    addPlateExcesses(
        guardNear(origin),
        origin,
        (rule, excess) -> alreadyBroken.merge(rule, Math.max(0, excess), Math::max));
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  /** A horn with no plastic of its own gets the print of the spec's method. */
  @Override
  public Design design(double[] point) {
    Plate top = upper.plate(point, 0);
    Plate bottom = lowerPlate(point, top);
    if (given.connector().isPresent()) {
      top =
          new BuildError(point[point.length - 2], 0, 0)
              .applyTo(origin.bare().withPlates(top, bottom))
              .upper();
      List<PlateRow> rows = new ArrayList<>(top.rows());
      PlateRow first = rows.get(0);
      rows.set(
          0,
          new PlateRow(
              first.z() + point[point.length - 1],
              first.y(),
              first.width(),
              first.sheetResistance()));
      top = new Plate(rows);
    }
    Optional<BuildMethod> method =
        spec.fabrication().method().filter(each -> given.dielectrics().isEmpty());
    return new AlteredHorn(
        method.isPresent()
            ? method.get().hold(origin.bare().withPlates(top, bottom))
            : origin.withPlatesMoved(top, bottom));
  }

  @Override
  public Rules rulesNear(Assembly near) {
    Optional<ShapeGuard> guard = guardNear(near);
    Range lengths = spec.search().length();
    return (design, assembly, into) -> {
      addPlateExcesses(
          guard,
          assembly,
          (rule, excess) -> into.accept(excess - alreadyBroken.getOrDefault(rule, 0.0)));
      for (PlateSide side : PlateSide.values()) {
        double reach = PlateRows.reach(assembly.plate(side), assembly);
        into.accept(20 * (reach / Math.max(lengths.high(), given.length()) - 1));
        spec.within()
            .ifPresent(
                most ->
                    addDistances(
                        origin.plate(side).rows(), assembly.plate(side).rows(), most, into));
      }
      into.accept(20 * (1 - assembly.length() / Math.min(lengths.low(), given.length())));
    };
  }

  @Override
  public double[] identity() {
    return numbersOf(given);
  }

  /** All that tells one horn from another. */
  public static double[] numbersOf(Assembly given) {
    DoubleStream rows =
        Stream.of(given.upper(), given.lower())
            .flatMap(plate -> plate.rows().stream())
            .flatMapToDouble(
                row -> DoubleStream.of(row.z(), row.y(), row.width(), row.sheetResistance()));
    DoubleStream bodies =
        given.lofts().stream()
            .flatMapToDouble(
                loft ->
                    DoubleStream.concat(
                        DoubleStream.of(
                            loft.material().permittivity(), loft.material().lossTangent()),
                        loft.sections().stream()
                            .flatMap(section -> section.corners().stream())
                            .flatMapToDouble(
                                corner -> DoubleStream.of(corner.x(), corner.y(), corner.z()))));
    DoubleStream rest = DoubleStream.of(given.thickness(), given.connector().toString().hashCode());
    return Stream.of(rows, bodies, rest).flatMapToDouble(Function.identity()).toArray();
  }

  /** The upper plate's lift, and the shift of its first row: the stub, or the bare pin. */
  private void addLaunch(LaunchSpace launch) {
    double gap = PlateRows.throatGap(given);
    variables.add(
        new Variable(
            Math.min(0, launch.gap().low() - gap), Math.max(0, launch.gap().high() - gap), 0, gap));
    double pin = launch.connector().pinDiameter();
    PlateRow first = given.upper().first();
    double back = Math.max(0, Math.min(2 * pin, launch.longestFeed() + first.z()));
    double ahead =
        Math.max(0, Math.min(2 * pin, (given.upper().rows().get(1).z() - first.z()) / 2));
    variables.add(new Variable(-back, ahead, 0, 3 * pin));
  }

  private Plate lowerPlate(double[] point, Plate top) {
    return lower.map(each -> each.plate(point, upper.variables().size())).orElseGet(top::mirrored);
  }

  private Optional<ShapeGuard> guardNear(Assembly near) {
    return spec.guardsShape() ? Optional.of(ShapeGuard.near(near)) : Optional.empty();
  }

  private static void addPlateExcesses(
      Optional<ShapeGuard> guard, Assembly assembly, PlateRule.Excesses into) {
    BuildRules.addExcesses(
        assembly, 0, 0, (rule, excess) -> into.accept(rule, 10 * (excess + SPARE)));
    guard.ifPresent(each -> each.addExcesses(assembly, into));
  }

  /** Each row stays near where it was, and near the given plate at its new z. */
  private static void addDistances(
      List<PlateRow> before, List<PlateRow> after, double most, DoubleConsumer into) {
    DoubleConsumer eitherWay =
        distance ->
            DoubleStream.of(distance, -distance)
                .forEach(each -> into.accept(10 * (each / most - 1 + SPARE)));
    boolean hasTurnedBack = false;
    for (int i = 0; i < after.size(); i++) {
      PlateRow row = after.get(i);
      into.accept(5 * (Math.pow(before.get(i).pathTo(row) / most, 2) - 1 + SPARE));
      eitherWay.accept((row.width() - before.get(i).width()) / 2);
      hasTurnedBack |= i > 0 && before.get(i).z() <= before.get(i - 1).z();
      if (!hasTurnedBack) {
        PlateRow beside = PlateRows.atZ(before, row.z());
        eitherWay.accept(row.y() - beside.y());
        eitherWay.accept((row.width() - beside.width()) / 2);
      }
    }
  }
}
