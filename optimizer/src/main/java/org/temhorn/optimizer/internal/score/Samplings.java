package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;

/**
 * Where to solve a horn for one spec. Figures ripple once for each wavelength that the way to the
 * aperture and back gains, so the grids count those ripples. The edges of every band that the spec
 * names are always among the frequencies.
 */
public final class Samplings {
  /** So many frequencies for each ripple, within limits that hold for the spec's whole band. */
  private record Density(double perRipple, int least, int most) {}

  private static final Density SEARCH_MATCH = new Density(10, 32, 256);
  private static final Density SEARCH_BEAMS = new Density(1.5, 6, 24);
  private static final Density FINE_MATCH = new Density(24, 101, 2001);
  private static final Density FINE_BEAMS = new Density(8, 21, 301);
  private static final int LEAST_IN_A_BAND = 5;

  /** Horns that need the same grids share them. The path is in steps of 2^(1/4). */
  private record Size(int path, int angles, boolean everyFigure) {}

  private final Spec spec;
  private final List<Band> matchBands = new ArrayList<>();
  private final List<Band> beamBands = new ArrayList<>();
  private final Map<Size, Sampling> fine = new ConcurrentHashMap<>();

  public Samplings(Scorer scorer) {
    spec = scorer.spec();
    for (Reading reading : scorer.readings()) {
      switch (reading.figure().source()) {
        case REFLECTION -> matchBands.add(reading.band());
        case BEAM, PHASE -> beamBands.add(reading.band());
        case GEOMETRY, BUILD -> {}
      }
    }
  }

  /** Cheap, and the same for every horn. It has beams only where some figure needs them. */
  public Sampling search() {
    Range length = spec.search().length();
    double flare = Math.min(spec.search().flareAngle().high(), Math.PI / 2);
    double typical = Math.sqrt(length.low() * length.high()) / Math.cos(flare / 2);
    double top = beamBands.stream().mapToDouble(Band::high).max().orElse(spec.band().high());
    int perTwoDegrees = (int) Math.min(4, Math.ceil(typical / FreeSpace.wavelength(top) / 10));
    double path = typical + spec.feed().length();
    return sampling(
        grid(matchBands, path, SEARCH_MATCH),
        grid(beamBands, path, SEARCH_BEAMS),
        90 * perTwoDegrees + 1);
  }

  /** Fine enough for the worst value of every figure of this horn. */
  public Sampling fine(Horn horn) {
    return fine(horn, true);
  }

  /** Gives the scorer's readings just as {@link #fine} does, and leaves out the other figures. */
  public Sampling fineForReadings(Horn horn) {
    return fine(horn, false);
  }

  private Sampling fine(Horn horn, boolean everyFigure) {
    int path = (int) Math.ceil(4 * Math.log(horn.pathLength()) / Math.log(2));
    return fine.computeIfAbsent(
        new Size(path, Sampling.anglesFor(horn, spec.band().high()), everyFigure), this::fine);
  }

  private Sampling fine(Size size) {
    double path = Math.pow(2, size.path() / 4.0);
    double[] match = grid(withWholeBand(matchBands), path, FINE_MATCH);
    double[] beams = grid(withWholeBand(beamBands), path, FINE_BEAMS);
    return size.everyFigure()
        ? sampling(match, beams, size.angles())
        : sampling(within(match, matchBands), within(beams, beamBands), size.angles());
  }

  private Sampling sampling(double[] match, double[] beams, int angles) {
    double[] some = match.length > 0 ? match : new double[] {spec.band().high()};
    return new Sampling(spec.portImpedance(), some, beams, angles);
  }

  private List<Band> withWholeBand(List<Band> bands) {
    return Stream.concat(Stream.of(spec.band()), bands.stream()).toList();
  }

  private static double[] within(double[] frequencies, List<Band> bands) {
    return Arrays.stream(frequencies)
        .filter(frequency -> bands.stream().anyMatch(band -> band.contains(frequency)))
        .toArray();
  }

  /** The widest band gets an even grid. A narrower one adds its own only if it needs more. */
  private double[] grid(List<Band> bands, double path, Density density) {
    TreeSet<Double> grid = new TreeSet<>();
    List<Band> widestFirst = new ArrayList<>(bands);
    widestFirst.sort(Comparator.comparingDouble(band -> band.low() - band.high()));
    for (Band band : widestFirst) {
      int points = points(band, path, density);
      boolean covered = grid.subSet(band.low(), true, band.high(), true).size() + 2 >= points;
      for (double frequency : band.evenly(covered ? 2 : points)) {
        if (grid.subSet(frequency * (1 - 1e-10), frequency * (1 + 1e-10)).isEmpty()) {
          grid.add(frequency);
        }
      }
    }
    return grid.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private int points(Band band, double path, Density density) {
    double span = band.high() - band.low();
    double share = span / Math.max(span + 1, spec.band().high() - spec.band().low());
    double ripples = 2 * path * span / FreeSpace.LIGHT_SPEED;
    double wanted = Math.max(density.perRipple() * ripples + 1, density.least() * share);
    return (int) Math.min(density.most(), Math.max(LEAST_IN_A_BAND, Math.ceil(wanted)));
  }
}
