package org.temhorn.physics.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HornTest {
  @Test
  void measuresTheFlareWithoutTheFeedAndTheLargestSection() {
    Horn horn = horn(-2, 1, 3, 0, 1, 3, 4, 7, 9, 16, 17, 5);
    assertThat(horn.length()).isEqualTo(16);
    assertThat(horn.width()).isEqualTo(9);
    assertThat(horn.height()).isEqualTo(17);
    assertThat(horn.pathLength()).as("2, then 3-4-5, then 5-12-13").isEqualTo(20);
  }

  @Test
  void aTableThatDoesNotStraddleZeroIsAllFlare() {
    assertThat(horn(5, 1, 3, 12, 4, 4).length()).isEqualTo(7);
    assertThat(horn(-7, 1, 3, 0, 4, 4).length()).isEqualTo(7);
  }

  @Test
  void refusesStationsOutOfOrderOrWithoutSize() {
    assertThatThrownBy(() -> horn(0, 1, 1)).hasMessageContaining("two stations");
    assertThatThrownBy(() -> horn(0, 1, 1, 0, 2, 2)).hasMessageContaining("z must grow");
    assertThatThrownBy(() -> new Station(0, 0, 1)).hasMessageContaining("positive gap");
    assertThatThrownBy(() -> new Station(Double.NaN, 1, 1)).hasMessageContaining("finite z");
  }

  /** Table 3.2 of the thesis. */
  @Test
  void aFeedOpensThroughItsTransition() {
    Feed feed = new Feed(1.6, 7.6, 10, Optional.of(new Feed.Transition(10, 4.8, 22.8)));
    assertThat(feed.stations())
        .containsExactly(
            new Station(-20, 1.6, 7.6), new Station(-10, 1.6, 7.6), new Station(0, 4.8, 22.8));
  }

  @Test
  void onlyTheThroatMayBeFoldedSharply() {
    assertThat(Buildability.isBuildable(horn(-1, 1, 6, 0, 1, 6, 100, 201, 80))).isTrue();
    assertThat(Buildability.isBuildable(horn(0, 1, 6, 1, 1, 6, 100, 199, 80))).isFalse();
  }

  /** A plate on a circle of known radius, followed by a straight run to a length of 100. */
  @ParameterizedTest
  @CsvSource({"5.1, true", "4.9, false"})
  void aBendNeedsARadiusOfATwentiethOfTheLength(double radius, boolean buildable) {
    List<Station> stations = new ArrayList<>();
    for (int i = 0; i <= 10; i++) {
      stations.add(
          new Station(radius * Math.sin(0.05 * i), 1 + 2 * radius * (1 - Math.cos(0.05 * i)), 6));
    }
    Station end = stations.get(10);
    stations.add(new Station(100, end.gap() + 2 * (100 - end.z()) * Math.tan(0.5), 6));
    assertThat(Buildability.isBuildable(new Horn(stations))).isEqualTo(buildable);
  }

  @ParameterizedTest
  @CsvSource({"84.9, 3.01, true", "85.1, 3.01, false", "84.9, 2.99, false"})
  void aPlateIsNeitherTooSteepNorTooNarrow(double slope, double width, boolean buildable) {
    Horn horn = horn(0, 1, 6, 10, 1 + 20 * Math.tan(Math.toRadians(slope)), width);
    assertThat(Buildability.isBuildable(horn)).isEqualTo(buildable);
  }

  private static Horn horn(double... rows) {
    return new Horn(
        IntStream.range(0, rows.length / 3)
            .mapToObj(i -> new Station(rows[3 * i], rows[3 * i + 1], rows[3 * i + 2]))
            .toList());
  }
}
