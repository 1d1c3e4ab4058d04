package org.temhorn.benchmarks.search;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.temhorn.benchmarks.regression.Table;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.search.Search;

/**
 * Horns a second inside the real search of {@link Job#SHORTEST}: decoding, solving, scoring,
 * sorting, breeding and checkpoints together. One thread and two take turns in one warm process.
 */
final class SearchSpeed {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int USUAL_ROUNDS = 11;

  private SearchSpeed() {}

  /** Takes the number of rounds, or nothing. */
  public static void main(String[] args) {
    int rounds = args.length > 0 ? Integer.parseInt(args[0]) : USUAL_ROUNDS;
    DescriptiveStatistics one = new DescriptiveStatistics();
    DescriptiveStatistics two = new DescriptiveStatistics();
    DescriptiveStatistics ratio = new DescriptiveStatistics();
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      double alone = hornsASecond(round, 1);
      double together = hornsASecond(round, 2);
      if (round >= 0) {
        one.addValue(alone);
        two.addValue(together);
        ratio.addValue(together / alone);
      }
    }
    Table table = new Table("over " + rounds + " searches", "median", "least", "most");
    add(table, "horns a second, one thread", one);
    add(table, "horns a second, two threads", two);
    add(table, "two threads against one", ratio);
    table.print(System.out);
  }

  private static double hornsASecond(long seed, int threads) {
    Search search = new Search(Job.SHORTEST.spec().buildAssembly(), Run.unattended(seed, threads));
    long start = System.nanoTime();
    long horns = search.explore().evaluated();
    return horns * 1e9 / (System.nanoTime() - start);
  }

  private static void add(Table table, String measure, DescriptiveStatistics values) {
    table.add(
        measure,
        Table.number(values.getPercentile(50)),
        Table.number(values.getMin()),
        Table.number(values.getMax()));
  }
}
