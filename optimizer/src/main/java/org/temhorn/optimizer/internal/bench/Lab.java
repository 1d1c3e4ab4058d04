package org.temhorn.optimizer.internal.bench;

import java.util.Arrays;
import org.temhorn.optimizer.internal.score.Assessed;
import java.util.concurrent.atomic.AtomicLong;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.internal.moments.MomentSolver;
import java.util.Optional;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.physics.response.Response;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.physics.response.Sampling;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.search.Search;
import java.util.function.Supplier;

/** Turns genes into solved horns, remembers every one, and counts the work. */
public final class Lab {
  /** A horn with its final figures. The errors come from a second mesh and the power balance. */
  public record Confirmed(Specimen specimen, Response response) {}

  private final Search search;
  private final Scorer scorer;
  private final Bench bench;
  private final Memo memo;
  private final Band band;
  private final AtomicLong solved = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();

  public Lab(Search search, Run run, int maxUnknowns) {
    this.search = search;
    scorer = search.scorer();
    band = scorer.readings().stream().map(Reading::band).reduce(scorer.spec().band(), Band::spanning);
    bench = new Bench(run, band, maxUnknowns);
    memo = new Memo(run.checkpoint());
  }

  public Bench bench() {
    return bench;
  }

  public Horn horn(double[] genes) {
    return search.genome().decode(genes).horn();
  }

  public Sampling sampling(Horn horn) {
    return search.samplings().fine(horn);
  }

  /** The estimated time of {@link #examine}. */
  public double seconds(double[] genes) {
    Horn horn = horn(genes);
    return bench.seconds(bench.steering(horn), horn, sampling(horn));
  }

  /** Solves on the coarse mesh. Empty if that fails numerically. */
  public Optional<Specimen> examine(double[] genes) {
    return step("examine", new Tape().addAll(genes), 1, () -> specimen(genes, steer(horn(genes))).write(new Tape()))
        .map(Specimen::read);
  }

  public Response steer(Horn horn) {
    return bench.solve(bench.steering(horn), horn, sampling(horn), false).response();
  }

  /** Of a response from {@link #steer}. */
  public Specimen specimen(double[] genes, Response response) {
    Horn horn = horn(genes);
    double[] readings = measure(horn, response);
    double[] errors = new double[readings.length];
    Arrays.setAll(errors, i -> Errors.COARSE_OVER_LEAST * Errors.least(scorer.readings().get(i), readings[i]));
    return new Specimen(genes, readings, errors, scorer.figures(horn, response), bench.steering(horn).top());
  }

  public Optional<Confirmed> confirm(double[] genes, boolean isLeader) {
    Tape inputs = new Tape().addAll(genes).add(isLeader ? 1 : 0);
    return step("confirm", inputs, 1, () -> solveTwice(genes, isLeader))
        .map(tape -> new Confirmed(Specimen.read(tape), ResponseTape.read(tape)));
  }

  /** A remembered step that solves so many horns. */
  public Optional<Tape> step(String name, Tape inputs, int horns, Supplier<Tape> work) {
    Optional<Tape> outcome = memo.of(name, inputs, work);
    (outcome.isPresent() ? solved : failed).addAndGet(outcome.isPresent() ? horns : 1);
    return outcome;
  }

  public Assessed assess(Specimen specimen) {
    HornDesign design = search.genome().decode(specimen.genes());
    return scorer.assess(design, specimen.figures(), specimen.readings(), specimen.errors(), Rung.unverified(band, specimen.top()));
  }

  public Assessed assess(Confirmed confirmed) {
    Specimen specimen = confirmed.specimen();
    HornDesign design = search.genome().decode(specimen.genes());
    return scorer.assess(design, confirmed.response(), specimen.errors(), Rung.unverified(band, specimen.top()));
  }

  public long solved() {
    return solved.get();
  }

  public long failed() {
    return failed.get();
  }

  private Tape solveTwice(double[] genes, boolean isLeader) {
    Horn horn = horn(genes);
    Rung rung = bench.confirming(horn, isLeader);
    MomentSolver.Solution fine = bench.solve(rung, horn, sampling(horn), true);
    Sampling forReadings = search.samplings().fineForReadings(horn);
    Response coarser = bench.solve(rung.on(rung.density().coarser()), horn, forReadings, false).response();
    double[] readings = measure(horn, fine.response());
    double[] errors = measure(horn, coarser);
    for (int i = 0; i < errors.length; i++) {
      Reading reading = scorer.readings().get(i);
      errors[i] =
          Math.abs(errors[i] - readings[i])
              + Errors.least(reading, readings[i])
              + Errors.ofPowerImbalance(reading, fine.powerImbalance());
    }
    Specimen specimen = new Specimen(genes, readings, errors, scorer.figures(horn, fine.response()), rung.top());
    return ResponseTape.write(fine.response(), specimen.write(new Tape()));
  }

  private double[] measure(Horn horn, Response response) {
    double[] readings = scorer.measure(horn, response);
    if (!Arrays.stream(readings).allMatch(Double::isFinite)) {
      throw new ArithmeticException("a full-wave figure is not finite");
    }
    return readings;
  }
}
