package org.temhorn.optimizer.internal.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.Invented;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.LinearTaper;

class RankingTest {
  private static SpecBuilder matchedTo(double returnLoss) {
    return Spec.forBand(Invented.BAND)
        .length(new Range(0.05, 0.4))
        .require(Figure.RETURN_LOSS, new Limit.AtLeast(returnLoss));
  }

  private static final Scorer SHORTEST =
      new Scorer(
          matchedTo(10).minimize(Figure.LENGTH).maximize(Figure.RETURN_LOSS).buildAssembly());

  /** Takes pairs of a length in millimetres and a return loss. */
  private static Ranking ranking(Scorer scorer, double... pairs) {
    return new Ranking(
        IntStream.range(0, pairs.length / 2)
            .mapToObj(
                i ->
                    Invented.assess(
                        scorer, Invented.horn(pairs[2 * i]), Invented.matched(pairs[2 * i + 1])))
            .toList());
  }

  private static List<Long> lengths(List<Assessed> horns) {
    return horns.stream()
        .map(horn -> Math.round(1000 * horn.candidate().assembly().length()))
        .toList();
  }

  private static List<String> notes(Scorer scorer, double length, double returnLoss) {
    Assessed horn = Invented.assess(scorer, Invented.horn(length), Invented.matched(returnLoss));
    return Notes.of(scorer, List.of(horn.candidate()));
  }

  @Test
  void theListHoldsPassingHornsAloneByTheFirstObjective() {
    Ranking ranking = ranking(SHORTEST, 50, 5, 200, 20, 60, 9, 100, 12, 150, 11);

    assertThat(lengths(ranking.shortlist(10))).containsExactly(100L, 150L, 200L);
    assertThat(lengths(ranking.front())).containsExactly(100L, 200L);
    assertThat(lengths(ranking.shortlist(2))).containsExactly(100L, 200L);
  }

  @Test
  void withoutObjectivesTheWidestMarginLeadsAndIsTradedAgainstLength() {
    Scorer scorer =
        new Scorer(matchedTo(10).require(Figure.HEIGHT, new Limit.AtMost(0.15)).buildAssembly());

    Ranking ranking = ranking(scorer, 100, 12, 200, 20, 150, 11, 120, 15);

    assertThat(lengths(ranking.front())).containsExactly(200L, 120L, 100L);
  }

  @Test
  void theListSpansALargeFrontEvenlyAndTheFrontHoldsNoCopies() {
    double[] pairs =
        IntStream.rangeClosed(0, 900)
            .mapToDouble(i -> 100 + i / 3.0)
            .flatMap(length -> DoubleStream.of(length, length / 9))
            .toArray();
    Ranking ranking = ranking(SHORTEST, pairs);

    List<Long> listed = lengths(ranking.shortlist(10));

    assertThat(listed).hasSize(10).isSorted().startsWith(100L);
    assertThat(listed.get(9)).isBetween(397L, 400L);
    for (int i = 1; i < listed.size(); i++) {
      assertThat(listed.get(i) - listed.get(i - 1)).isBetween(30L, 37L);
    }
    List<Assessed> front = ranking.front();
    assertThat(lengths(front)).hasSizeBetween(100, 300).startsWith(100L);
    for (int i = 1; i < front.size(); i++) {
      assertThat(front.get(i).score().cost(0) / front.get(i - 1).score().cost(0))
          .isBetween(1.005, 1.02);
    }
  }

  @Test
  void aFrontFillsTheListOnlyWithHornsThatDiffer() {
    Ranking threeOnTheFront = ranking(SHORTEST, 100, 12, 200, 20, 300, 25, 150, 11);
    Ranking nearCopies = ranking(SHORTEST, 100, 12, 100.1, 13, 150, 11);

    assertThat(threeOnTheFront.frontFills(3)).isTrue();
    assertThat(threeOnTheFront.frontFills(4)).isFalse();
    assertThat(nearCopies.frontFills(2)).isFalse();
  }

  @Test
  void aNearCopyGivesWayToADifferentHorn() {
    Ranking ranking = ranking(SHORTEST, 100, 12, 100.5, 13, 150, 11);

    assertThat(lengths(ranking.shortlist(2))).containsExactly(100L, 150L);
  }

  @Test
  void ifNothingPassesTheSmallestViolationLeads() {
    Ranking ranking = ranking(SHORTEST, 50, 5, 200, 9, 100, 7, 300, 8);

    assertThat(lengths(ranking.shortlist(10))).containsExactly(200L, 300L, 100L, 50L);
    assertThat(lengths(ranking.front())).containsExactly(200L, 100L, 50L);
  }

  @Test
  void anUnbuildableHornIsNeverOffered() {
    HornDesign pointed = new HornDesign(Invented.FEED, 0.1, 1, new LinearTaper(1e-3));
    Ranking ranking =
        new Ranking(List.of(Invented.assess(SHORTEST, pointed, Invented.matched(30))));

    assertThat(ranking.shortlist(10)).isEmpty();
    assertThat(ranking.front()).isEmpty();
    assertThat(Notes.of(SHORTEST, List.of()))
        .singleElement()
        .asString()
        .contains("No buildable horn");
  }

  @Test
  void theNotesNameTheMissAndTheLimitPressedAgainst() {
    assertThat(notes(SHORTEST, 400, 7.5))
        .containsExactly(
            "Ease return_loss by 2.5 dB, to >= 7.5 dB. The nearest horn misses return_loss >= 10 dB"
                + " by 2.5 dB: it has 7.5 dB at 2 GHz.",
            "The nearest horn presses against the upper limit of search.length, 400 mm;"
                + " a wider range may give a better one.");
  }

  @Test
  void aWinnerGetsANoteOnlyOnALimit() {
    assertThat(notes(SHORTEST, 50.2, 12))
        .singleElement()
        .asString()
        .startsWith("The best horn sits on the lower limit of search.length, 50 mm");
    assertThat(notes(SHORTEST, 55, 12)).isEmpty();
  }
}
