package org.temhorn.physics.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.reference.ReferenceHorn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;

class FullWaveModelTest {
  private static final Horn HORN = ReferenceHorn.named("built-l50-a30").horn();
  private static final Band BAND = new Band(2e9, 11e9);
  private static final Sampling SAMPLING = Sampling.of(HORN, 50, BAND.evenly(37));
  private static final Horn LARGE =
      HornDesign.square(Feed.matched(50, 1e-3, 5e-3), 0.4, Math.toRadians(60)).horn();

  private static double difference(Response one, Response other) {
    return new CheckedResponse(one, other, 0).s11Error();
  }

  @Test
  void refinementConvergesAndTheEstimateCoversTheError() {
    CheckedResponse coarse =
        new FullWaveModel().withMesh(MeshLevel.COARSE).solveChecked(HORN, SAMPLING);
    CheckedResponse standard = new FullWaveModel().solveChecked(HORN, SAMPLING);
    Response fine = new FullWaveModel().withMesh(MeshLevel.FINE).solve(HORN, SAMPLING);
    double standardError = difference(standard.response(), fine);
    assertThat(standardError).isLessThan(difference(coarse.response(), fine) / 1.5);
    assertThat(standard.s11Error()).isBetween(standardError, 0.02);
    assertThat(standard.error(Figure.RETURN_LOSS, HORN, BAND)).isBetween(1e-6, 0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5, 4, 300})
  void scalingSizeAndWavelengthTogetherChangesNothing(double scale) {
    Horn scaled = HORN.scaled(scale);
    double[] frequencies = new Band(2e9 / scale, 11e9 / scale).evenly(37);
    Response response = new FullWaveModel().solve(scaled, Sampling.of(scaled, 50, frequencies));
    assertThat(difference(response, new FullWaveModel().solve(HORN, SAMPLING))).isLessThan(5e-4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 37})
  void theThreadCountChangesNoBit(int points) {
    Sampling sampling = Sampling.of(HORN, 50, new Band(9e9, 11e9).evenly(points));
    assertThat(new FullWaveModel().withThreads(3).solve(HORN, sampling))
        .usingRecursiveComparison()
        .isEqualTo(new FullWaveModel().solve(HORN, sampling));
  }

  @Test
  void aThousandStationsOnTheSameShapeCostNoMore() {
    List<Station> stations = new ArrayList<>(List.of(HORN.port()));
    for (int i = 1; i < HORN.stations().size(); i++) {
      for (int step = 1; step <= 333; step++) {
        stations.add(HORN.stations().get(i - 1).toward(HORN.stations().get(i), step / 333.0));
      }
    }
    FullWaveModel model = new FullWaveModel();
    assertThat(model.cost(new Horn(stations), SAMPLING).unknowns())
        .isEqualTo(model.cost(HORN, SAMPLING).unknowns());
  }

  /** A step is the limit of ever shorter ramps. */
  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "FINE"})
  void aStepInWidthActsLikeAShortRamp(MeshLevel level) {
    FullWaveModel model = new FullWaveModel().withMesh(level);
    Sampling sampling = Sampling.of(HORN, 50, 6e9);
    assertThat(
            difference(model.solve(stepped(1e-6), sampling), model.solve(stepped(1e-4), sampling)))
        .isLessThan(0.012);
  }

  /** Either side of the steepness at which a ramp is meshed another way. */
  @Test
  void aSteepRampActsLikeASlightlyGentlerOne() {
    Sampling sampling = Sampling.of(HORN, 50, 6e9);
    FullWaveModel model = new FullWaveModel();
    assertThat(
            difference(
                model.solve(stepped(2.57e-3), sampling), model.solve(stepped(2.6e-3), sampling)))
        .isLessThan(0.005);
  }

  @Test
  void refusesALargeHornAndNamesAFrequencyThatFits() {
    FullWaveModel model = new FullWaveModel().withMaxUnknowns(3000);
    double highest = model.highestFrequency(LARGE, 18e9);
    assertThatThrownBy(() -> model.solve(LARGE, Sampling.of(LARGE, 50, 1e9, 18e9)))
        .isInstanceOfSatisfying(
            TooLargeException.class, e -> assertThat(e.highestFrequency()).isEqualTo(highest))
        .hasMessageContaining("limit is 3,000 unknowns")
        .hasMessageContaining("highest frequency that fits is " + (float) (highest / 1e9) + " GHz");
    assertThat(model.cost(LARGE, Sampling.of(LARGE, 50, highest)).unknowns())
        .isBetween(2700L, 3000L);
  }

  @Test
  void refusesWhatTheHeapCannotHold() {
    FullWaveModel model = new FullWaveModel().withMaxUnknowns(Integer.MAX_VALUE);
    assertThatThrownBy(() -> model.solve(LARGE, Sampling.of(LARGE, 50, 300e9)))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("Java heap");
  }

  @Test
  void reportsProgressUpToTheEnd() {
    List<Double> heard = new ArrayList<>();
    new FullWaveModel().withProgress(heard::add).solveChecked(HORN, SAMPLING);
    assertThat(heard).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
  }

  private static Horn stepped(double ramp) {
    return new Horn(
        List.of(
            new Station(-0.01, 1.6e-3, 9.5e-3),
            new Station(0, 1.6e-3, 9.5e-3),
            new Station(ramp, 1.6e-3, 25e-3),
            new Station(0.05, 0.04, 0.04)));
  }
}
