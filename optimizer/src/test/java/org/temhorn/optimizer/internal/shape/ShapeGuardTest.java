package org.temhorn.optimizer.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

class ShapeGuardTest {
  /**
   * Mirrored plates of 10 mm pieces, by each piece's slope in degrees and the widths after them in
   * millimetres.
   */
  private static Assembly plates(double[] slopes, double... widths) {
    List<PlateRow> rows =
        new ArrayList<>(List.of(new PlateRow(-0.01, 1e-3, 0.01), new PlateRow(0, 1e-3, 0.01)));
    for (int i = 0; i < widths.length; i++) {
      PlateRow last = rows.get(rows.size() - 1);
      double slope = Math.toRadians(slopes[Math.min(i, slopes.length - 1)]);
      rows.add(
          new PlateRow(
              last.z() + 0.01 * Math.cos(slope),
              last.y() + 0.01 * Math.sin(slope),
              widths[i] / 1e3));
    }
    return new Assembly(new Plate(rows), new Plate(rows).mirrored(), Optional.empty());
  }

  private static Assembly flat(double... widths) {
    return plates(new double[] {20}, widths);
  }

  private static Assembly bent(double... slopes) {
    return plates(slopes, DoubleStream.generate(() -> 10).limit(slopes.length).toArray());
  }

  private static void assertKeeps(Assembly horn) {
    assertThat(ShapeGuard.breach(horn)).isZero();
    assertThat(ShapeGuard.warnings(horn)).isEmpty();
  }

  private static void assertBreaks(Assembly horn, String words) {
    assertThat(ShapeGuard.breach(horn)).isPositive();
    assertThat(ShapeGuard.warnings(horn)).hasSize(2).allMatch(warning -> warning.contains(words));
  }

  @Test
  void aTipMayBeAsSharpAsFortyFiveDegrees() {
    assertKeeps(flat(29.9));
    // The edge leads out by 17.3 mm in 10 mm, which leaves a tip of 30 degrees.
    assertBreaks(flat(10 + 20 * Math.sqrt(3) - 0.01), "a corner of 30 deg");
  }

  @Test
  void aNotchIsACornerToo() {
    assertBreaks(flat(70, 10, 70, 70), "a corner of 36 deg");
  }

  @Test
  void anEdgeMayChangeItsDirectionOfBendTwice() {
    assertKeeps(flat(12, 18, 26, 30, 32, 38, 48));
    assertBreaks(
        flat(12, 18, 26, 30, 32, 38, 48, 50), "edge changes its direction of bend 3 times");
  }

  @Test
  void aSideProfileMayChangeItOnce() {
    assertKeeps(bent(5, 20, 40, 40, 30));
    assertBreaks(bent(5, 20, 10, 30), "profile changes its direction of bend 2 times");
  }

  @Test
  void aSlightBendBackIsRefused() {
    assertBreaks(bent(5, 20, 40, 39, 38), "bends back by less than 5 deg");
  }

  @Test
  void aBarePinMustLeaveRoomForASolderingIron() {
    Plate lower =
        new Plate(List.of(new PlateRow(-0.01, -0.0012, 0.012), new PlateRow(0.03, -0.0012, 0.012)));
    DoubleFunction<Assembly> withBarePin =
        length ->
            new Assembly(
                new Plate(
                    List.of(
                        new PlateRow(-0.01 + length, 0.0012, 0.008),
                        new PlateRow(0.03, 0.01, 0.03))),
                lower,
                Optional.of(Connector.of(ConnectorType.SMA, new Mount.End())));
    assertKeeps(withBarePin.apply(0.7e-3));
    assertThat(ShapeGuard.warnings(withBarePin.apply(0.3e-3)))
        .singleElement()
        .asString()
        .contains("solder");
  }
}
