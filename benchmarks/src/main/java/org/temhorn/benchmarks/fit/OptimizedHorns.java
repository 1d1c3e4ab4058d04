package org.temhorn.benchmarks.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.genetic.Individual;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.search.SearchPhase;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.taper.TaperFamily;

/** Horns that the genetic search settles on, for random specs. A search goes where a model errs. */
final class OptimizedHorns {
  /** The most horns taken from one search. */
  static final int PER_SEARCH = 3;

  private OptimizedHorns() {}

  /** The best horn of one search, and others spread over its front and its population. */
  static List<Horn> ofSearch(long seed, int number, HornModel model) {
    Search search =
        new Search(
            spec(new SeededRandom(seed, SeededRandom.Stream.SPECS, number)),
            Run.unattended(number, 1),
            model);
    Generation found =
        new SearchPhase("fit", search.evolution(), search.scorer().spec().search().generations())
            .run(
                Run.unattended(number, 1), () -> search.evolution().first(List.of()), unused -> {});
    List<Individual> ranked = found.everyone();
    return IntStream.range(0, PER_SEARCH)
        .mapToObj(i -> ranked.get(ranked.size() * i * i / (PER_SEARCH * PER_SEARCH)))
        .map(individual -> search.genome().decode(individual.genes()).ideal().orElseThrow().horn())
        .distinct()
        .toList();
  }

  private static AssemblySpec spec(SeededRandom random) {
    Band band = new Band(RandomHorns.TOP / random.scaleBetween(1.6, 7), RandomHorns.TOP);
    double longest = Math.min(FreeSpace.wavelength(band.low()), 4 * RandomHorns.WAVELENGTH);
    Feed feed = RandomHorns.feed(random);
    double box = longest * random.between(0.7, 1.6);
    SpecBuilder spec =
        Spec.forBand(band)
            .impedance(StripLine.impedance(feed.width() / feed.gap()))
            .feedGap(feed.gap())
            .feedLength(feed.length())
            .length(new Range(longest / 4, longest * random.between(0.6, 1.6)))
            .population(48)
            .generations(25 + random.below(30));
    if (random.chance(0.7)) {
      spec.require(Figure.WIDTH, new Limit.AtMost(box))
          .require(Figure.HEIGHT, new Limit.AtMost(box));
    }
    if (random.chance(0.3)) {
      spec.tapers(List.of(TaperFamily.SPLINE));
    }
    if (random.chance(0.4)) {
      spec.require(Figure.BACK_LOBE, new Limit.AtMost(-random.between(9, 16)));
    }
    if (random.chance(0.25)) {
      spec.require(
          new Requirement(
              random.chance(0.6) ? Figure.BEAMWIDTH_H : Figure.BEAMWIDTH_E,
              new Limit.Near(Math.toRadians(random.between(30, 65)), Math.toRadians(4)),
              Band.at((band.low() + band.high()) / 2)));
    }
    return withObjectives(spec, random).buildAssembly();
  }

  private static SpecBuilder withObjectives(SpecBuilder spec, SeededRandom random) {
    int kind = random.below(8);
    if (kind >= 2) {
      spec.require(Figure.RETURN_LOSS, new Limit.AtLeast(random.between(8, 13)));
    }
    return switch (kind) {
      case 0 -> spec.maximize(Figure.RETURN_LOSS);
      case 1, 2, 3 -> spec.minimize(Figure.LENGTH).maximize(Figure.RETURN_LOSS);
      case 4 -> spec.maximize(Figure.REALIZED_GAIN).minimize(Figure.LENGTH);
      case 5 -> spec.maximize(Figure.DIRECTIVITY).maximize(Figure.RETURN_LOSS);
      case 6 -> spec.minimize(Figure.BACK_LOBE).minimize(Figure.LENGTH);
      default -> spec.minimize(Figure.BACK_LOBE).maximize(Figure.RETURN_LOSS);
    };
  }
}
