package org.temhorn.benchmarks.fit;

import java.util.stream.IntStream;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** A horn with its full-wave response, against the impedance of its own plates at the port. */
record SolvedHorn(Horn horn, Sampling sampling, Response response) {
  /** The coarse mesh errs more in S11 than the fitted model should. */
  static final MeshLevel MESH = MeshLevel.STANDARD;

  private static final int MATCH_POINTS = 32;
  private static final int BEAM_EVERY = 3;

  /** A plate's area in square wavelengths. A larger horn is solved up to a lower frequency. */
  private static final double USUAL_AREA = 8;

  /** Some horns are solved to a higher frequency, so that the fit knows large ones. */
  private static final double LARGE_SHARE = 0.1;

  private static final double LARGE_AREA = 18;

  /** Solves from far below the horn's band to its top, at frequencies that differ between horns. */
  static SolvedHorn of(Horn horn, SeededRandom random) {
    boolean isLarge = random.chance(LARGE_SHARE);
    double high =
        Math.min(
            RandomHorns.TOP * (isLarge ? 1.6 : 1.05),
            FreeSpace.LIGHT_SPEED * Math.sqrt((isLarge ? LARGE_AREA : USUAL_AREA) / area(horn)));
    double oneRadian = FreeSpace.LIGHT_SPEED / (2 * Math.PI * horn.pathLength());
    double low = Math.max(0.7 * oneRadian, high / (random.chance(0.25) ? 40 : 7.9));
    double[] match = new double[MATCH_POINTS];
    for (int i = 0; i < MATCH_POINTS; i++) {
      match[i] = low + (high - low) * Math.pow((i + random.between(0, 1)) / MATCH_POINTS, 1.25);
    }
    int firstBeam = random.below(BEAM_EVERY);
    double[] beams =
        IntStream.range(0, MATCH_POINTS)
            .filter(i -> i % BEAM_EVERY == firstBeam)
            .mapToDouble(i -> match[i])
            .toArray();
    double impedance = StripLine.impedance(horn.port().width() / horn.port().gap());
    Sampling sampling = new Sampling(impedance, match, beams, Sampling.USUAL_ANGLES);
    return new SolvedHorn(horn, sampling, new FullWaveModel().withMesh(MESH).solve(horn, sampling));
  }

  private static double area(Horn horn) {
    double area = 0;
    for (int i = 1; i < horn.stations().size(); i++) {
      Station from = horn.stations().get(i - 1);
      Station to = horn.stations().get(i);
      area += from.pathTo(to) * (from.width() + to.width()) / 2;
    }
    return area;
  }
}
