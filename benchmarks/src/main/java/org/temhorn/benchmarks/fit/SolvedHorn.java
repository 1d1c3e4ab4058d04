package org.temhorn.benchmarks.fit;

import java.util.stream.IntStream;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** A horn with its full-wave response, against the impedance of its own plates at the port. */
record SolvedHorn(Horn horn, Sampling sampling, Response response) {
  private static final int STREAM = 2;
  private static final int MATCH_POINTS = 32;
  private static final int BEAM_EVERY = 3;

  /** A horn that needs more is solved up to a lower frequency. */
  private static final int USUAL_UNKNOWNS = 400;

  /** One horn in so many may be larger, so that the fit knows some large ones. */
  private static final int LARGE_EVERY = 10;

  private static final int LARGE_UNKNOWNS = 800;

  /** Solves from far below the horn's band to its top, at frequencies that differ between horns. */
  static SolvedHorn of(Horn horn, int number) {
    Dice dice = new Dice(STREAM, number);
    FullWaveModel model = new FullWaveModel().withMesh(MeshLevel.COARSE);
    double high =
        model
            .withMaxUnknowns(number % LARGE_EVERY == 0 ? LARGE_UNKNOWNS : USUAL_UNKNOWNS)
            .highestFrequency(horn, RandomHorns.TOP * 1.05);
    if (high == 0) {
      high = FreeSpace.LIGHT_SPEED / horn.pathLength();
    }
    double oneRadian = FreeSpace.LIGHT_SPEED / (2 * Math.PI * horn.pathLength());
    double low = Math.max(0.7 * oneRadian, high / (dice.chance(0.25) ? 40 : 7.9));
    double[] match = new double[MATCH_POINTS];
    for (int i = 0; i < MATCH_POINTS; i++) {
      match[i] = low + (high - low) * Math.pow((i + dice.between(0, 1)) / MATCH_POINTS, 1.25);
    }
    double[] beams =
        IntStream.range(0, MATCH_POINTS)
            .filter(i -> (i + number) % BEAM_EVERY == 0)
            .mapToDouble(i -> match[i])
            .toArray();
    double impedance = StripLine.impedance(horn.port().width() / horn.port().gap());
    Sampling sampling = new Sampling(impedance, match, beams, Sampling.USUAL_ANGLES);
    return new SolvedHorn(horn, sampling, model.solve(horn, sampling));
  }
}
