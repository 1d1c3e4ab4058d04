package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.pulse.RadiatedPulse;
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

  /** More beams than this are not doubled. */
  private static final int MOST_BEAMS_DOUBLED = 150;

  /** A polish follows no more beams than this in a band. */
  private static final int MOST_STEERED = 100;

  /**
   * Built horns are judged at no more frequencies than this in a band, unless a pulse needs them.
   */
  private static final int MOST_BUILT_MATCH = 200;

  private static final int MOST_BUILT_BEAMS = 48;

  /** Horns that need the same grids share them. The path is in steps of 2^(1/4). */
  private record Size(int path, int angles, int obliquePlanes) {}

  /**
   * One horn's grids.
   *
   * @param built just enough to judge built horns by the scorer's readings
   * @param readings the fine grid without what only other figures need
   * @param fine for the worst value of every figure
   * @param steering what a polish follows: nearly every frequency of the next at which a reading is
   *     taken
   * @param confirming with twice the cuts, and every frequency of the others: a polished horn's
   *     lobes ripple just as far as its samples allow
   */
  public record Grids(
      Sampling built, Sampling readings, Sampling fine, Sampling steering, Sampling confirming) {}

  private final AssemblySpec spec;
  private final List<Band> matchBands = new ArrayList<>();
  private final List<Band> beamBands = new ArrayList<>();
  private final List<Band> phaseBands = new ArrayList<>();
  private final List<Band> pulseBands = new ArrayList<>();
  private final boolean readsBetweenCuts;
  private final Map<Size, Grids> grids = new ConcurrentHashMap<>();

  public Samplings(Scorer scorer) {
    spec = scorer.spec();
    readsBetweenCuts =
        scorer.readings().stream()
            .map(Reading::figure)
            .anyMatch(figure -> figure == Figure.SIDE_LOBE || figure == Figure.OFF_AXIS_LEVEL);
    for (Reading reading : scorer.readings()) {
      switch (reading.figure().source()) {
        case REFLECTION -> matchBands.add(reading.band());
        case BEAM -> beamBands.add(reading.band());
        case PHASE -> {
          beamBands.add(reading.band());
          phaseBands.add(reading.band());
        }
        case GEOMETRY, BUILD -> {}
      }
      if (reading.figure() == Figure.FIDELITY || reading.figure() == Figure.RINGING) {
        pulseBands.add(reading.band());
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
    double path =
        typical
            + spec.launch().map(launch -> launch.longestFeed() / 2).orElse(spec.feed().length());
    return sampling(
        grid(matchBands, band -> points(band, path, SEARCH_MATCH)),
        grid(beamBands, band -> beams(band, path, SEARCH_BEAMS, path)),
        90 * perTwoDegrees + 1);
  }

  public Grids of(Geometry geometry) {
    double top = spec.band().high();
    int angles =
        geometry instanceof Geometry.Ideal ideal
            ? Sampling.anglesFor(ideal.horn(), top)
            : Sampling.anglesFor(geometry.assembly(), top);
    int planes = readsBetweenCuts ? Sampling.obliquePlanesFor(geometry.assembly(), top) : 0;
    int path = (int) Math.ceil(4 * Math.log(geometry.pathLength()) / Math.log(2));
    return grids.computeIfAbsent(new Size(path, angles, planes), this::grids);
  }

  private Grids grids(Size size) {
    double path = Math.pow(2, size.path() / 4.0);
    // A pulse must be followed until the echo from the end of a doubled cable has passed.
    double echoPath = path + spec.launch().map(each -> 2 * each.connector().cable()).orElse(0.0);
    double[] match = grid(withWholeBand(matchBands), band -> points(band, path, FINE_MATCH));
    double[] beams =
        grid(withWholeBand(beamBands), band -> beams(band, path, FINE_BEAMS, echoPath));
    DoubleStream between =
        IntStream.range(1, beams.length <= MOST_BEAMS_DOUBLED ? beams.length : 0)
            .mapToDouble(i -> (beams[i - 1] + beams[i]) / 2);
    double[] doubled = DoubleStream.concat(Arrays.stream(beams), between).sorted().toArray();
    int planes = size.obliquePlanes();
    int fewerAngles = (size.angles() - 1) / 180 * 90 + 1;
    double[] built =
        DoubleStream.concat(
                thinned(beams, beamBands, 1, MOST_BUILT_BEAMS),
                thinned(beams, phaseBands, 1, Integer.MAX_VALUE))
            .toArray();
    // A pulse needs even steps, and its own beams are dense enough.
    double[] followed =
        planes > 0 || !pulseBands.isEmpty() || doubled.length > MOST_STEERED ? beams : doubled;
    double[] steered =
        DoubleStream.concat(
                thinned(followed, beamBands, 1, MOST_STEERED),
                thinned(followed, phaseBands, 1, Integer.MAX_VALUE))
            .toArray();
    return new Grids(
        sampling(thinned(match, matchBands, 2, MOST_BUILT_MATCH).toArray(), built, fewerAngles)
            .withObliquePlanes(planes),
        sampling(
            thinned(match, matchBands, 1, Integer.MAX_VALUE).toArray(),
            thinned(beams, beamBands, 1, Integer.MAX_VALUE).toArray(),
            size.angles()),
        sampling(match, beams, size.angles()),
        sampling(match, steered, fewerAngles).withObliquePlanes(planes),
        sampling(match, doubled, size.angles()).withObliquePlanes(planes));
  }

  private Sampling sampling(double[] match, double[] beams, int angles) {
    double[] some = match.length > 0 ? match : new double[] {spec.band().high()};
    return new Sampling(spec.portImpedance(), some, beams, angles);
  }

  private List<Band> withWholeBand(List<Band> bands) {
    return Stream.concat(Stream.of(spec.band()), bands.stream()).toList();
  }

  /** Those within each band at even strides, and its top. */
  private static DoubleStream thinned(
      double[] frequencies, List<Band> bands, int leastStride, int most) {
    return bands.stream()
        .flatMapToDouble(
            band -> {
              double[] within = Arrays.stream(frequencies).filter(band::contains).toArray();
              int stride = Math.max(leastStride, 1 + (within.length - 1) / most);
              return IntStream.range(0, within.length)
                  .filter(i -> i % stride == 0 || i == within.length - 1)
                  .mapToDouble(i -> within[i]);
            });
  }

  /** The widest band gets an even grid. A narrower one adds its own only if it needs more. */
  private static double[] grid(List<Band> bands, ToIntFunction<Band> wanted) {
    TreeSet<Double> grid = new TreeSet<>();
    List<Band> widestFirst = new ArrayList<>(bands);
    widestFirst.sort(Comparator.comparingDouble(band -> band.low() - band.high()));
    for (Band band : widestFirst) {
      int points = wanted.applyAsInt(band);
      boolean covered = grid.subSet(band.low(), true, band.high(), true).size() + 2 >= points;
      for (double frequency : band.evenly(covered ? 2 : points)) {
        if (grid.subSet(frequency * (1 - 1e-10), frequency * (1 + 1e-10)).isEmpty()) {
          grid.add(frequency);
        }
      }
    }
    return grid.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private int beams(Band band, double path, Density density, double echoPath) {
    int points = points(band, path, density);
    return pulseBands.contains(band)
        ? Math.max(points, RadiatedPulse.beamsFor(echoPath, band) + 2)
        : points;
  }

  private int points(Band band, double path, Density density) {
    double span = band.high() - band.low();
    double share = span / Math.max(span + 1, spec.band().high() - spec.band().low());
    double ripples = 2 * path * span / FreeSpace.LIGHT_SPEED;
    double wanted = Math.max(density.perRipple() * ripples + 1, density.least() * share);
    return (int) Math.min(density.most(), Math.max(LEAST_IN_A_BAND, Math.ceil(wanted)));
  }
}
