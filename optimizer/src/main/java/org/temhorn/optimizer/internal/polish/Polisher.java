package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.temhorn.optimizer.internal.bench.Lab;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.bench.Tape;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.search.Genome;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.physics.response.Response;

/**
 * Sequential convex programming on the full-wave model. A round differentiates every curve once,
 * takes a few damped steps while Broyden's update keeps the slopes fresh, and solves where it ends.
 */
public final class Polisher {
  private static final int TRIALS = 8;

  private final Lab lab;
  private final Scorer scorer;
  private final Genome genome;
  private final int threads;

  /** The last round's solution is the next one's centre. */
  private final Map<List<Double>, Response> centres = new ConcurrentHashMap<>();

  public Polisher(Lab lab, Search search, int threads) {
    this.lab = lab;
    scorer = search.scorer();
    genome = search.genome();
    this.threads = threads;
  }

  /** The estimated time of a round from this horn. */
  public double seconds(double[] genes) {
    int solves = genome.shapingGenes(genes).length + 1 + TRIALS;
    return lab.seconds(genes) + solves * Neighbourhood.seconds(lab, lab.horn(genes));
  }

  /** One round. A numerical failure leaves the horn where it was, with no gain. */
  public Track advance(Track track) {
    Specimen from = track.specimen();
    Tape inputs = track.goal().write(from.write(new Tape())).add(track.damping());
    return lab.step(
            "polish", inputs, genome.shapingGenes(from.genes()).length + 1, () -> round(track))
        .map(tape -> new Track(track.goal(), Specimen.read(tape), tape.next(), tape.next()))
        .orElse(new Track(track.goal(), from, track.damping(), 0));
  }

  /**
   * The genes that one round leads to from a confirmed horn, whose figures and errors it trusts.
   */
  public double[] adjust(Lab.Confirmed confirmed, double[] errors, Goal goal, double damping) {
    Specimen from = confirmed.specimen().withErrors(errors);
    Track track = new Track(goal, from, damping, 0);
    Tape inputs = goal.write(from.write(new Tape())).add(damping);
    return lab.step(
            "adjust",
            inputs,
            genome.shapingGenes(from.genes()).length,
            () -> new Tape().addAll(descend(track, confirmed.response(), 1).genes()))
        .map(Tape::nextArray)
        .orElse(from.genes());
  }

  private Tape round(Track track) {
    double[] genes = track.specimen().genes();
    Response centre = centres.remove(boxed(genes));
    Descent move = descend(track, centre != null ? centre : lab.steer(lab.horn(genes)), TRIALS);
    double[] reached = move.genes();
    Response response = lab.steer(lab.horn(reached));
    centres.put(boxed(reached), response);
    return lab.specimen(reached, response).write(new Tape()).add(move.damping()).add(move.gain());
  }

  private Descent descend(Track track, Response response, int trials) {
    double[] genes = track.specimen().genes();
    int[] free = genome.shapingGenes(genes);
    Neighbourhood near = new Neighbourhood(lab, scorer, track.specimen(), response);
    Descent descent = new Descent(near, new Linearization(near, genes, free, threads), track, free);
    descent.run(trials);
    return descent;
  }

  private static List<Double> boxed(double[] genes) {
    return Arrays.stream(genes).boxed().toList();
  }
}
