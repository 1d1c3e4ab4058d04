package org.temhorn.physics.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.plain.Fixtures;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;

/** Figures of patterns and phases that have closed forms. */
class FigureTest {
  private static final Horn HORN = Fixtures.design(0).horn();
  private static final Band BAND = new Band(1e9, 2e9);

  @Test
  void aThirdReflectedIsAStandingWaveRatioOfTwo() {
    assertThat(Figure.VSWR.ofReflection(1.0 / 3)).isCloseTo(2, within(1e-12));
    assertThat(Figure.RETURN_LOSS.ofReflection(0.1)).isCloseTo(20, within(1e-12));
    assertThat(Figure.RETURN_LOSS.ofReflection(0)).isFinite();
    assertThat(Figure.VSWR.ofReflection(1)).isFinite();
  }

  @Test
  void realizedGainLosesWhatIsReflected() {
    Cut cut = cut(degrees -> 10);
    Beam beam = new Beam(1e9, Math.sqrt(0.9), cut, cut, 0, true);
    assertThat(Figure.DIRECTIVITY.of(beam)).isCloseTo(10, within(1e-6));
    assertThat(Figure.REALIZED_GAIN.of(beam)).isCloseTo(0, within(1e-6));
  }

  @Test
  void aShortDipoleIsNinetyDegreesWideInOnePlaneAndRoundInTheOther() {
    Beam beam =
        beam(degrees -> 1.5, degrees -> 1.5 * Math.pow(Math.cos(Math.toRadians(degrees)), 2));
    assertThat(Math.toDegrees(Figure.BEAMWIDTH_E.of(beam))).isCloseTo(90, within(0.01));
    assertThat(Figure.BEAMWIDTH_H.of(beam)).isEqualTo(2 * Math.PI);
    assertThat(Figure.FRONT_TO_BACK.of(beam)).isCloseTo(0, within(1e-6));
    assertThat(Figure.SIDE_LOBE.of(beam)).isEqualTo(Lobes.NO_LOBE);
  }

  @Test
  void aSplitBeamIsMeasuredBeyondItsPeak() {
    DoubleUnaryOperator split = degrees -> lobe(degrees, 20, 20);
    Beam beam = beam(split, split);
    assertThat(Math.toDegrees(Figure.BEAMWIDTH_H.of(beam))).isCloseTo(60, within(0.01));
    assertThat(Figure.BORESIGHT_DIP.of(beam)).isCloseTo(10 * Math.log10(16), within(1e-4));
  }

  @Test
  void backAndSideLobesAreToldApartAtThirtyDegreesFromTheRear() {
    Beam beam =
        beam(
            degrees ->
                lobe(degrees, 0, 30) + 0.1 * lobe(degrees, 140, 4) + 0.001 * lobe(degrees, 180, 8),
            degrees ->
                lobe(degrees, 0, 30)
                    + 0.01 * lobe(degrees, 160, 4)
                    + 0.001 * lobe(degrees, 180, 8));
    assertThat(Figure.SIDE_LOBE.of(beam)).isCloseTo(-10, within(0.01));
    assertThat(Figure.BACK_LOBE.of(beam)).isCloseTo(-20, within(0.01));
    assertThat(Figure.FRONT_TO_BACK.of(beam)).isCloseTo(30, within(0.01));
    assertThat(Figure.BORESIGHT_DIP.of(beam)).isCloseTo(0, within(1e-9));
  }

  @Test
  void aTiltedBeamSquintsByItsTilt() {
    Beam beam = unmirrored(degrees -> lobe(degrees, -8, 40));
    assertThat(Math.toDegrees(Figure.BEAMWIDTH_E.of(beam))).isCloseTo(40, within(0.02));
    assertThat(Math.toDegrees(Lobes.squint(beam.ePlane()))).isCloseTo(-8, within(0.01));
    assertThat(Math.toDegrees(Figure.SQUINT.of(beam))).isCloseTo(8, within(0.01));
    assertThat(Figure.BORESIGHT_DIP.of(beam)).isCloseTo(1.6 * Math.log10(2), within(1e-4));
  }

  @Test
  void aBeamThatMissesBoresightHasBothEdgesOnOneSide() {
    for (int side : new int[] {-1, 1}) {
      Beam beam =
          unmirrored(degrees -> lobe(side * degrees, 30, 20) + 0.2 * lobe(side * degrees, -5, 10));
      assertThat(Math.toDegrees(Figure.BEAMWIDTH_E.of(beam))).isCloseTo(20, within(0.02));
      assertThat(Math.toDegrees(Lobes.squint(beam.ePlane()))).isCloseTo(side * 30, within(0.01));
      assertThat(Figure.SIDE_LOBE.of(beam)).isCloseTo(10 * Math.log10(2), within(0.1));
    }
  }

  @Test
  void aSideThatNeverFallsToHalfPowerEndsAtTheBack() {
    Beam beam = unmirrored(degrees -> degrees < 0 ? 1 : lobe(degrees, 0, 80));
    assertThat(Math.toDegrees(Figure.BEAMWIDTH_E.of(beam))).isCloseTo(220, within(0.01));
    assertThat(Math.toDegrees(Lobes.squint(beam.ePlane()))).isCloseTo(-70, within(0.01));
  }

  @Test
  void lobesOnTheNegativeSideCount() {
    Beam beam =
        unmirrored(
            degrees ->
                lobe(degrees, 0, 30) + 0.1 * lobe(degrees, -90, 4) + 0.01 * lobe(degrees, -155, 4));
    assertThat(Figure.SIDE_LOBE.of(beam)).isCloseTo(-10, within(0.01));
    assertThat(Figure.BACK_LOBE.of(beam)).isCloseTo(-20, within(0.01));
  }

  @Test
  void lossLowersTheRealizedGainAndTheFieldIsReadAtItsDistance() {
    Cut cut = cut(degrees -> 10);
    AssemblyBeam beam =
        new AssemblyBeam(new Beam(1e9, 0, cut, cut, 0, true), 0.1, Map.of(0.1, 80.0, 1.0, 9.0));
    assertThat(Figure.REALIZED_GAIN.of(beam)).isCloseTo(0, within(1e-6));
    assertThat(Figure.EFFICIENCY.of(beam)).isEqualTo(0.1);
    assertThat(Figure.FIELD.of(beam, 1.0)).isEqualTo(9);
    assertThat(Figure.FIELD.of(beam, 0.5)).isNaN();
    assertThat(Figure.FIELD.of(beam)).isNaN();
  }

  /** A delay that rises by 1 ns across the band; samples at 11 points see nine tenths of that. */
  @Test
  void groupDelayRippleIsFreeOfPhaseWraps() {
    Cut cut = cut(degrees -> 1);
    List<Beam> beams = new ArrayList<>();
    for (double frequency : BAND.evenly(11)) {
      double turns = 2e-9 * frequency + 0.5e-18 * Math.pow(frequency - 1e9, 2);
      beams.add(new Beam(frequency, 0, cut, cut, 2 * Math.PI * (Math.rint(turns) - turns), true));
    }
    Response response = new Response(ModelKind.FAST, reflection(0, 0, 0), beams);
    assertThat(Figure.GROUP_DELAY_RIPPLE.worst(HORN, response, BAND))
        .isCloseTo(0.9e-9, within(1e-15));
  }

  @Test
  void theWorstValueIsTakenWithinTheBandOnly() {
    Response response = new Response(ModelKind.FAST, reflection(0.01f, 0.1f, 0.9f), List.of());
    assertThat(Figure.RETURN_LOSS.worst(HORN, response, BAND)).isCloseTo(20, within(1e-5));
    assertThat(Figure.VSWR.worst(HORN, response, new Band(1e9, 3e9))).isCloseTo(19, within(1e-4));
    assertThat(Figure.RETURN_LOSS.worst(HORN, response, Band.at(5e9))).isNaN();
    assertThat(Figure.DIRECTIVITY.worst(HORN, response, BAND)).isNaN();
  }

  private static Reflection reflection(float... at1To3Gigahertz) {
    return new Reflection(new double[] {1e9, 2e9, 3e9}, at1To3Gigahertz, new float[3]);
  }

  /** A Gaussian of the given half-power width. */
  private static double lobe(double degrees, double centre, double width) {
    return Math.pow(2, -Math.pow(2 * (degrees - centre) / width, 2));
  }

  private static Beam beam(DoubleUnaryOperator hPlane, DoubleUnaryOperator ePlane) {
    return new Beam(1e9, 0, cut(hPlane), cut(ePlane), 0, true);
  }

  /** With a whole circle in the E-plane, and a clean beam of the same boresight in the other. */
  private static Beam unmirrored(DoubleUnaryOperator ePlane) {
    Cut circle = new Cut(levels(ePlane), levels(degrees -> ePlane.applyAsDouble(-degrees)));
    Cut hPlane = cut(degrees -> ePlane.applyAsDouble(0) * lobe(degrees, 0, 30));
    return new Beam(1e9, 0, hPlane, circle, 0, true);
  }

  private static Cut cut(DoubleUnaryOperator ofDegrees) {
    return new Cut(levels(ofDegrees));
  }

  private static float[] levels(DoubleUnaryOperator ofDegrees) {
    float[] levels = new float[181];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (float) ofDegrees.applyAsDouble(i);
    }
    return levels;
  }
}
