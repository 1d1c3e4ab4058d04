package org.temhorn.benchmarks.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.temhorn.benchmarks.regression.Table;
import org.temhorn.optimizer.Designer;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.taper.HornDesign;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program behind {@code benchmarks/quality}. */
@Command(
    name = "benchmarks/quality",
    description =
        "Design quality against time. Each method's first row is judged full-wave, as by temhorn check.",
    sortOptions = false,
    showDefaultValues = true,
    usageHelpWidth = 100)
final class QualityCommand implements Callable<Integer> {
  /** One first row as the judge found it. */
  private record Outcome(double seconds, AssemblyCandidate judged) {}

  @Option(names = "--jobs", split = ",", description = "Of ${COMPLETION-CANDIDATES}.")
  private List<Job> jobs = new ArrayList<>(List.of(Job.values()));

  @Option(names = "--methods", split = ",", description = "Of ${COMPLETION-CANDIDATES}.")
  private List<Method> methods = new ArrayList<>(List.of(Method.values()));

  @Option(
      names = "--efforts",
      split = ",",
      description = "Multiples of the usual generations. The closed loop runs at 1 only.")
  private List<Double> efforts = new ArrayList<>(List.of(0.1, 1.0));

  @Option(names = "--seeds", description = "Run the seeds from 1 to this.")
  private int seeds = 3;

  @Option(names = "--threads", description = "Threads for each run.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private QualityCommand() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(
        new CommandLine(new QualityCommand())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() {
    // Otherwise the first method would pay for the compiler's and the solver's start.
    run(Job.SHORTEST, Method.GENETIC, 1, 0);
    for (Job job : jobs) {
      Objective first = job.spec().build().objectives().get(0);
      Table table =
          new Table(
              "method",
              "effort",
              "seconds",
              "meet the spec",
              "least",
              "median",
              "most",
              "largest miss");
      for (Method method : methods) {
        for (double effort : method == Method.CLOSED_LOOP ? List.of(1.0) : efforts) {
          List<Outcome> outcomes =
              LongStream.rangeClosed(1, seeds)
                  .mapToObj(seed -> run(job, method, effort, seed))
                  .toList();
          table.add(row(method, effort, first.figure(), outcomes));
        }
      }
      System.out.printf(
          "%n%s: %s %s, over %d seeds%n",
          words(job), first.direction().key(), first.figure().column(), seeds);
      table.print(System.out);
    }
    return 0;
  }

  private Outcome run(Job job, Method method, double effort, long seed) {
    System.err.printf("%s, %s, effort %s, seed %d%n", words(job), words(method), effort, seed);
    long start = System.nanoTime();
    HornDesign best = method.best(job, effort, seed, threads);
    double seconds = (System.nanoTime() - start) / 1e9;
    Designer judge = Designer.of(job.spec().buildAssembly()).threads(threads);
    return new Outcome(seconds, judge.check(Assembly.of(best.horn())));
  }

  private static String[] row(
      Method method, double effort, Figure objective, List<Outcome> outcomes) {
    DescriptiveStatistics seconds = new DescriptiveStatistics();
    DescriptiveStatistics values = new DescriptiveStatistics();
    for (Outcome outcome : outcomes) {
      seconds.addValue(outcome.seconds());
      values.addValue(objective.unit().fromSi(outcome.judged().objectives().get(0)));
    }
    return new String[] {
      words(method),
      String.valueOf(effort),
      "%.2f".formatted(seconds.getPercentile(50)),
      outcomes.stream().filter(each -> each.judged().meetsSpec()).count()
          + " of "
          + outcomes.size(),
      "%.2f".formatted(values.getMin()),
      "%.2f".formatted(values.getPercentile(50)),
      "%.2f".formatted(values.getMax()),
      largestMiss(outcomes)
    };
  }

  /** Largest as a fraction of the limit missed, since the figures' units differ. */
  private static String largestMiss(List<Outcome> outcomes) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.judged().compliance().stream())
        .map(Compliance::verdict)
        .filter(verdict -> !verdict.isMet())
        .min(Comparator.comparingDouble(verdict -> verdict.margin() / missedLimit(verdict)))
        .map(
            verdict -> {
              Figure figure = verdict.requirement().figure();
              return verdict.margin() < 0
                  ? figure.key() + " by " + Wording.difference(figure, -verdict.margin())
                  : figure.key() + " within the solver's error";
            })
        .orElse("-");
  }

  private static double missedLimit(Verdict verdict) {
    Limit limit = verdict.requirement().limit();
    return Math.abs(verdict.value() < limit.low() ? limit.low() : limit.high());
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
