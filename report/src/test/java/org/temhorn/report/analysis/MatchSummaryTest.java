package org.temhorn.report.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

class MatchSummaryTest {
  private static final float EDGE = (float) Math.sqrt(0.1);

  @Test
  void edgesLieWhereTheTraceCrossesTenDecibels() {
    List<Band> bands = new MatchedBands(trace(0.1f, -0.1f, -0.3f, 0.1f, 0.1f, -0.1f)).all();
    assertThat(bands).hasSize(2);
    assertThat(bands.get(0).low()).isCloseTo(1.5e9, within(1e4));
    assertThat(bands.get(0).high()).isCloseTo(3.75e9, within(1e4));
    assertThat(bands.get(1).low()).isCloseTo(5.5e9, within(1e4));
    assertThat(bands.get(1).high()).isEqualTo(6e9);
  }

  @Test
  void comparesTheEdgesThatBothTracesHave() {
    List<String> lines = MatchSummary.measured(trace(0.1f, -0.1f, -0.1f), trace(0.3f, 0.1f, -0.3f));
    assertThat(MatchSummary.predicted(trace(0.1f, -0.1f, -0.1f)))
        .endsWith("1.50-3.00 GHz (as far as the samples go)");
    assertThat(lines.get(0)).contains("2.25-3.00 GHz");
    assertThat(lines.get(1)).endsWith("lower edge +0.75 GHz, upper edge beyond the samples");
    assertThat(lines.get(2)).endsWith("0.200 rms over 1-3 GHz");
  }

  @Test
  void comparesTheLowestMatchedFrequencyOfBrokenBands() {
    List<String> lines =
        MatchSummary.measured(
            trace(0.1f, -0.1f, 0.1f, -0.1f, -0.1f, 0.1f),
            trace(0.3f, -0.1f, 0.1f, -0.1f, -0.1f, 0.3f));
    assertThat(lines.get(1)).contains("lowest matched frequency +0.25 GHz", "upper edge -0.25 GHz");
  }

  @Test
  void ignoresAWiderMatchedBandBeyondThePrediction() {
    List<String> lines =
        MatchSummary.measured(
            trace(0.1f, -0.1f, 0.1f), trace(0.3f, -0.1f, 0.1f, -0.1f, -0.1f, -0.1f, 0.1f));
    assertThat(lines.get(1)).endsWith("predicted: lower edge +0.25 GHz, upper edge +0.00 GHz");
  }

  @Test
  void saysWhenNothingIsMatched() {
    assertThat(MatchSummary.predicted(trace(0.1f))).endsWith("none");
  }

  /** At 1, 2, 3 ... GHz, by how far |S11| lies above that of 10 dB. */
  private static Reflection trace(float... excess) {
    float[] real = new float[excess.length];
    for (int i = 0; i < real.length; i++) {
      real[i] = EDGE + excess[i];
    }
    return new Reflection(
        IntStream.rangeClosed(1, real.length).mapToDouble(i -> i * 1e9).toArray(),
        real,
        new float[real.length]);
  }
}
