package org.temhorn.optimizer.internal.slopes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;

/**
 * The few frequencies at which slopes are solved. Each costs a factorization, and a beam's a pass
 * for each changed copy too. So the band is cut into cells, two or three to a ripple, and each gets
 * one frequency: the one that matters most.
 */
public final class SlopeGrid {
  private static final double CELLS_PER_RIPPLE = 2.4;
  private static final int LEAST_CELLS = 3;
  private static final int MOST_CELLS = 70;

  /** A beam whose urgency is below this gets no slopes of its own. */
  private static final double FAR = -0.45;

  private static final int MOST_BEAMS = 10;
  private static final int MOST_CABLE_BEAMS = 7;

  private final Sampling dense;
  private final double cell;
  private final double[] beams;
  private final double[] match;

  private SlopeGrid(Sampling dense, double cell, DoubleStream beams, DoubleStream match) {
    this.dense = dense;
    this.cell = cell;
    this.beams = beams.sorted().distinct().toArray();
    this.match =
        DoubleStream.concat(Arrays.stream(this.beams), match).sorted().distinct().toArray();
  }

  /**
   * For the horn with its modelled cable.
   *
   * @param dense the frequencies whose slopes are wanted
   * @param path along the horn's plates
   * @param urgency of each beam that is read: by how much it is beyond its nearest limit, in steps.
   *     Under NaN stands that of anything that reads a whole band
   */
  public static SlopeGrid of(Sampling dense, double path, Map<Double, Double> urgency) {
    Band band = dense.band();
    double ripples = 2 * path * (band.high() - band.low()) / FreeSpace.LIGHT_SPEED;
    int count = (int) Math.min(MOST_CELLS, LEAST_CELLS + CELLS_PER_RIPPLE * ripples);
    double[] centres = band.evenly(count);
    double cell = Math.max(1e-6 * band.high(), (band.high() - band.low()) / (count - 1));
    double[] beams =
        urgency.containsKey(Double.NaN)
            ? Arrays.stream(centres)
                .map(centre -> nearest(dense.beamFrequencies(), centre))
                .toArray()
            : mostUrgent(urgency, band.low(), cell, MOST_BEAMS, 1).toArray();
    // A spline is least sure near its ends, and S11 turns fastest at the low one.
    double[] nearEnds =
        DoubleStream.of(band.low() + cell / 2, band.low() + 1.5 * cell, band.high() - cell / 2)
            .filter(band::contains)
            .toArray();
    DoubleStream match =
        DoubleStream.concat(Arrays.stream(centres), Arrays.stream(nearEnds))
            .filter(
                node ->
                    beams.length == 0
                        || Math.abs(nearest(beams, node) - node)
                            > (Math.min(node - band.low(), band.high() - node) < 0.9 * cell
                                    ? 0.15
                                    : 0.4)
                                * cell);
    return new SlopeGrid(dense, cell, Arrays.stream(beams), match);
  }

  /**
   * The few beams at which a longer cable, which ripples faster, gets slopes of its own; empty if
   * none is near a limit.
   */
  public Optional<SlopeGrid> forLongerCable(Map<Double, Double> urgency) {
    Map<Double, Double> near = new TreeMap<>(urgency);
    near.remove(Double.NaN);
    near.values().removeIf(each -> each < FAR / 3);
    return near.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new SlopeGrid(
                dense,
                cell,
                mostUrgent(near, dense.band().low(), cell / 2, MOST_CABLE_BEAMS, 0),
                DoubleStream.empty()));
  }

  /** It reaches the top of the band, so that the solver cuts the same mesh for it. */
  public Sampling sampling() {
    double[] withTop =
        DoubleStream.concat(
                Arrays.stream(match),
                DoubleStream.of(dense.band().high())
                    .filter(top -> top > match[match.length - 1] * (1 + 1e-9)))
            .toArray();
    return new Sampling(dense.portImpedance(), withTop, beams, dense.angles())
        .withObliquePlanes(dense.obliquePlanes());
  }

  double cell() {
    return cell;
  }

  /** The most urgent of each cell, and of those the most urgent few. */
  private static DoubleStream mostUrgent(
      Map<Double, Double> urgency, double low, double cell, int most, int least) {
    Map<Long, Map.Entry<Double, Double>> byCell = new TreeMap<>();
    new TreeMap<>(urgency)
        .entrySet()
        .forEach(
            each ->
                byCell.merge(
                    Math.round((each.getKey() - low) / cell),
                    each,
                    BinaryOperator.maxBy(Map.Entry.comparingByValue())));
    List<Map.Entry<Double, Double>> sorted =
        byCell.values().stream()
            .sorted(Map.Entry.<Double, Double>comparingByValue().reversed())
            .toList();
    return IntStream.range(0, Math.min(most, sorted.size()))
        .filter(i -> i < least || sorted.get(i).getValue() > FAR)
        .mapToDouble(i -> sorted.get(i).getKey());
  }

  private static double nearest(double[] frequencies, double wanted) {
    return Arrays.stream(frequencies)
        .boxed()
        .min(Comparator.comparingDouble(each -> Math.abs(each - wanted)))
        .orElse(wanted);
  }
}
