package org.temhorn.optimizer.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Sensitivities;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.moments.MomentSolver;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;

/** Turns genes into solved horns, remembers every one, and counts the work. */
public final class Lab {
  /** A horn with its final figures. The errors come from a second mesh and the power balance. */
  public record Confirmed(Specimen specimen, Response response) {}

  private static final double SECONDS_AFTER_A_STOP = 2;

  private final Search search;
  private final int threads;
  private final Scorer scorer;
  private final Bench bench;
  private final Memo memo;
  private final Band band;
  private final AtomicLong solved = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();

  public Lab(Search search, Run run, int maxUnknowns) {
    this.search = search;
    threads = run.threads();
    scorer = search.scorer();
    band =
        scorer.readings().stream().map(Reading::band).reduce(scorer.spec().band(), Band::spanning);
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
    return step(
            "examine",
            new Tape().addAll(genes),
            1,
            () -> specimen(genes, steer(horn(genes))).write(new Tape()))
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
    Arrays.setAll(
        errors,
        i -> Errors.COARSE_OVER_LEAST * Errors.least(scorer.readings().get(i), readings[i]));
    return new Specimen(
        genes, readings, errors, scorer.figures(horn, response), bench.steering(horn).top());
  }

  public Optional<Confirmed> confirm(double[] genes, boolean isLeader) {
    Tape inputs = new Tape().addAll(genes).add(isLeader ? 1 : 0);
    return step("confirm", inputs, 1, () -> solveTwice(genes, isLeader))
        .map(tape -> new Confirmed(Specimen.read(tape), ResponseTape.read(tape)));
  }

  /**
   * The curves of a horn examined earlier, if they are so quick that a stop need not be refused.
   */
  public Optional<Confirmed> afterStop(Specimen specimen) {
    if (seconds(specimen.genes()) > SECONDS_AFTER_A_STOP) {
      return Optional.empty();
    }
    Horn horn = horn(specimen.genes());
    Bench unstoppable = new Bench(Run.unattended(0, 1), band, Integer.MAX_VALUE);
    Response response =
        unstoppable.solve(bench.steering(horn), horn, sampling(horn), false).response();
    return Optional.of(new Confirmed(specimen, response));
  }

  /** On one frozen coarse mesh, so that a shift holds no change of mesh. */
  public List<Sensitivity> sensitivities(Horn designed) {
    Rung rung = bench.steering(designed);
    HornModel model =
        new HornModel() {
          @Override
          public ModelKind kind() {
            return rung.top() < band.high() ? ModelKind.FAST : ModelKind.FULL_WAVE;
          }

          @Override
          public Response solve(Horn horn, Sampling sampling) {
            return bench.solveLike(rung, designed, horn, sampling);
          }
        };
    return Sensitivities.of(
        designed, scorer, model, search.samplings().fineForReadings(designed), threads);
  }

  /** A remembered step that solves so many horns. */
  public Optional<Tape> step(String name, Tape inputs, int horns, Supplier<Tape> work) {
    Optional<Tape> outcome = memo.of(name, inputs, work);
    (outcome.isPresent() ? solved : failed).addAndGet(outcome.isPresent() ? horns : 1);
    return outcome;
  }

  public Assessed assess(Specimen specimen) {
    HornDesign design = search.genome().decode(specimen.genes());
    return scorer.assess(
        design,
        specimen.figures(),
        specimen.readings(),
        specimen.errors(),
        Rung.unverified(band, specimen.top()));
  }

  public Assessed assess(Confirmed confirmed) {
    Specimen specimen = confirmed.specimen();
    HornDesign design = search.genome().decode(specimen.genes());
    return scorer.assess(
        design, confirmed.response(), specimen.errors(), Rung.unverified(band, specimen.top()));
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
    MomentSolver.Solution fine = bench.solve(rung, horn, denser(sampling(horn)), true);
    Sampling forReadings = denser(search.samplings().fineForReadings(horn));
    Response coarser =
        bench.solve(rung.on(rung.density().coarser()), horn, forReadings, false).response();
    double[] readings = measure(horn, fine.response());
    double[] errors = measure(horn, coarser);
    for (int i = 0; i < errors.length; i++) {
      Reading reading = scorer.readings().get(i);
      errors[i] =
          Math.abs(errors[i] - readings[i])
              + Errors.least(reading, readings[i])
              + Errors.ofPowerImbalance(reading, fine.powerImbalance());
    }
    Specimen specimen =
        new Specimen(genes, readings, errors, scorer.figures(horn, fine.response()), rung.top());
    return ResponseTape.write(fine.response(), specimen.write(new Tape()));
  }

  /** Twice the cuts: a polished horn's lobes ripple just as far as its samples allow. */
  private static Sampling denser(Sampling sampling) {
    double[] beams = sampling.beamFrequencies();
    DoubleStream between =
        IntStream.range(1, beams.length).mapToDouble(i -> (beams[i - 1] + beams[i]) / 2);
    return new Sampling(
        sampling.portImpedance(),
        sampling.matchFrequencies(),
        DoubleStream.concat(Arrays.stream(beams), between).toArray(),
        sampling.angles());
  }

  private double[] measure(Horn horn, Response response) {
    double[] readings = scorer.measure(horn, response);
    if (!Arrays.stream(readings).allMatch(Double::isFinite)) {
      throw new ArithmeticException("a full-wave figure is not finite");
    }
    return readings;
  }
}
