package org.temhorn.optimizer.internal.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontsTest {
  private static boolean dominates(Score a, Score b) {
    return !a.equals(b) && IntStream.range(0, a.size()).allMatch(i -> a.cost(i) <= b.cost(i));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void sortsAsPeelingByTheDefinitionDoes(int costs) {
    Random random = new Random(costs);
    List<Score> left =
        Stream.generate(() -> new Score(0, random.doubles(costs, -1, 1).toArray()))
            .limit(200)
            .sorted()
            .collect(Collectors.toCollection(ArrayList::new));

    for (List<Score> front : Fronts.all(List.copyOf(left), score -> score)) {
      List<Score> expected =
          left.stream().filter(b -> left.stream().noneMatch(a -> dominates(a, b))).toList();
      assertThat(front).isEqualTo(expected).isEqualTo(Fronts.first(left, score -> score));
      left.removeAll(front);
    }
    assertThat(left).isEmpty();
  }

  @Test
  void thinningKeepsTheEndsAndEvensOutTheRest() {
    List<Score> crowdedAtOneEnd =
        IntStream.rangeClosed(0, 1000)
            .mapToDouble(i -> Math.pow(i / 1000.0, 3))
            .mapToObj(x -> new Score(0, x, -x))
            .toList();

    List<Score> kept = Fronts.thinned(crowdedAtOneEnd, 51, score -> score);

    assertThat(kept)
        .hasSize(51)
        .startsWith(crowdedAtOneEnd.get(0))
        .endsWith(crowdedAtOneEnd.get(1000));
    for (int i = 1; i < kept.size(); i++) {
      assertThat(kept.get(i).cost(0) - kept.get(i - 1).cost(0)).isLessThan(3.0 / 50);
    }
  }
}
