package org.temhorn.physics.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.internal.fast.Coefficients;
import org.temhorn.physics.internal.fast.FastSolver;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.kernel.PlainKernels;
import org.temhorn.physics.plain.Agreement;
import org.temhorn.physics.plain.Fixtures;
import org.temhorn.physics.reference.ReferenceHorn;
import org.temhorn.physics.reference.Score;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HornDesign;

class FastModelTest {
  private static final HornModel MODEL = new FastModel();

  /** None of the reference horns is in the fit. */
  @Test
  void agreesWithAnotherMomentMethodProgram() {
    Score score = Score.of(MODEL, ReferenceHorn.all());
    assertThat(score.s11Magnitude()).isLessThan(0.02);
    assertThat(score.s11Complex()).isLessThan(0.03);
    assertThat(score.directivityDb()).isLessThan(0.15);
    assertThat(score.beamwidthHPercent()).isLessThan(1.5);
    assertThat(score.beamwidthEPercent()).isLessThan(1.5);
    assertThat(score.backLobeDb()).isLessThan(0.6);
  }

  @Test
  void noReferenceHornIsFarOff() {
    for (ReferenceHorn horn : ReferenceHorn.all()) {
      Score score = Score.of(MODEL, List.of(horn));
      assertThat(score.s11Magnitude()).as("%s", horn).isLessThan(0.035);
      assertThat(score.directivityDb()).as("%s", horn).isLessThan(0.4);
      assertThat(score.beamwidthHPercent()).as("%s", horn).isLessThan(3);
      assertThat(score.beamwidthEPercent()).as("%s", horn).isLessThan(4);
      assertThat(score.backLobeDb()).as("%s", horn).isLessThan(1.2);
    }
  }

  /** The reference horns have one feed gap and no phases; these have other feeds and sizes. */
  @ParameterizedTest
  @CsvSource({"50, 0.5, 4", "100, 2.5, 0.5", "200, 1.6, 10"})
  void agreesWithTheFullWaveModelOnOtherFeedsAndInPhase(double ohms, double gapMm, double scale) {
    Feed feed = Feed.matched(ohms, gapMm * 1e-3, 6e-3);
    Horn horn =
        new HornDesign(feed, 0.06, Math.toRadians(50), new ExponentialTaper(2, 280))
            .horn()
            .scaled(scale);
    Band band = new Band(3e9 / scale, 9e9 / scale);
    Sampling sampling = Sampling.of(horn, ohms, band.evenly(13));
    Response wanted = new FullWaveModel().withMesh(MeshLevel.COARSE).solve(horn, sampling);
    Response got = MODEL.solve(horn, sampling);
    for (int i = 0; i < wanted.beams().size(); i++) {
      Beam beam = wanted.beams().get(i);
      assertThat(got.reflection().s11(i).subtract(wanted.reflection().s11(i)).abs())
          .isLessThan(0.05);
      assertThat(Figure.DIRECTIVITY.of(got.beams().get(i)))
          .isCloseTo(Figure.DIRECTIVITY.of(beam), within(0.4));
      double turn =
          Math.IEEEremainder(
              got.beams().get(i).boresightPhase() - beam.boresightPhase(), 2 * Math.PI);
      assertThat(Math.toDegrees(turn)).isCloseTo(0, within(6.0));
    }
  }

  /** Far below its band a horn is an open line, and radiates as a short dipole across its gap. */
  @Test
  void aTinyHornIsAShortDipole() {
    Horn horn = Fixtures.design(1).horn();
    Response response = MODEL.solve(horn, Sampling.of(horn, 50, 1e6));
    assertThat(response.reflection().s11(0).subtract(1).abs()).isLessThan(0.01);
    Beam beam = response.beams().get(0);
    assertThat(beam.directivity()).isCloseTo(1.5, withinPercentage(1));
    assertThat(Math.toDegrees(Figure.BEAMWIDTH_E.of(beam))).isCloseTo(90, within(1.0));
  }

  @Test
  void theOtherFrequenciesOfASamplingChangeLittle() {
    for (int seed = 0; seed < 20; seed++) {
      Horn horn = Fixtures.design(seed).horn();
      Response alone =
          MODEL.solve(horn, new Sampling(50, new double[] {7e9}, new double[] {7e9}, 91));
      double[] many = {7e9, 30e9};
      Response among = MODEL.solve(horn, new Sampling(50, many, many, 91));
      assertThat(alone.reflection().s11(0).subtract(among.reflection().s11(0)).abs())
          .isLessThan(1e-4);
      Agreement.assertClose(alone.beams().get(0), among.beams().get(0), 0.02);
    }
  }

  @Test
  void theOriginOfATableDoesNotMatter() {
    Horn horn = Fixtures.design(2).horn();
    Horn shifted =
        new Horn(
            horn.stations().stream()
                .map(s -> new Station(s.z() + 0.01, s.gap(), s.width()))
                .toList());
    Agreement.assertClose(
        MODEL.solve(shifted, Fixtures.EVALUATION), MODEL.solve(horn, Fixtures.EVALUATION), 1e-4);
  }

  @Test
  void tunedLoopsAgreeWithPlainOnesAndScalarWithVectorToTheLastBit() {
    FastSolver plain = new FastSolver(new PlainKernels(), Coefficients.stored());
    FastSolver scalar = new FastSolver(Kernels.scalar(), Coefficients.stored());
    FastSolver vector = new FastSolver(Kernels.fastest(), Coefficients.stored());
    for (int seed = 0; seed < 15; seed++) {
      Horn horn = Fixtures.design(seed).horn().scaled(1 + seed % 3);
      Response tuned = vector.solve(horn, Fixtures.EVALUATION);
      Agreement.assertClose(tuned, plain.solve(horn, Fixtures.EVALUATION), 1e-4);
      Agreement.assertClose(tuned, scalar.solve(horn, Fixtures.EVALUATION), 0);
    }
  }

  @Test
  void noReferenceHornIsOutsideTheFit() {
    for (ReferenceHorn reference : ReferenceHorn.all()) {
      assertThat(new FastModel().outsideFit(reference.horn(), new Band(2e9, 11e9)))
          .as("%s", reference)
          .isEmpty();
    }
  }

  /** A flare of 3-4-5 proportions, so 250 mm along the plate. */
  @Test
  void saysWhyAHornIsOutsideTheFit() {
    FastModel model = new FastModel();
    List<Station> feed = List.of(new Station(-0.01, 0.002, 0.01), new Station(0, 0.002, 0.01));
    Horn horn = new Horn(List.of(feed.get(0), feed.get(1), new Station(0.2, 0.302, 0.25)));
    assertThat(model.outsideFit(horn, new Band(1e9, 6e9))).isEmpty();
    assertThat(model.outsideFit(horn, new Band(1e9, 18e9)))
        .singleElement()
        .asString()
        .startsWith("the flare is 15 wavelengths long at 18 GHz, and the fit ends at ");
    assertThat(model.outsideFit(horn, new Band(0.06e9, 6e9)))
        .containsExactly(
            "the flare is 0.05 wavelengths long at 0.06 GHz, and the fit starts at 0.159");
    Horn wide = new Horn(List.of(feed.get(0), feed.get(1), new Station(0.2, 0.302, 2)));
    assertThat(model.outsideFit(wide, new Band(1e9, 6e9)))
        .contains("the plates' width beside the flare's length is outside the range of the fit");
  }

  @Test
  void coefficientsReadBackAsWritten() throws IOException {
    try (InputStream stored = Coefficients.class.getResourceAsStream(Coefficients.RESOURCE)) {
      assertThat(Coefficients.stored().toBytes()).isEqualTo(stored.readAllBytes());
    }
    assertThatThrownBy(() -> Coefficients.read(new byte[] {0, 0, 0, 99}))
        .hasMessageContaining("format 99");
  }
}
