package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Sampling;

/**
 * The {@link Curve}s of all of a scorer's readings, laid end to end in one vector, so that slopes
 * and steps are plain vector sums. It serves every horn with the same rows as the first.
 */
public final class Curves {

  /** One reading's part of the vector. A complex quantity takes two places. */
  public static final class Span {
    private final Curve curve;
    private final int from;
    private final int to;
    private final double unsampled;

    private Span(Curve curve, int from, int to, double unsampled) {
      this.curve = curve;
      this.from = from;
      this.to = to;
      this.unsampled = unsampled;
    }

    public boolean isComplex() {
      return curve.isComplex();
    }

    /** False for S11. */
    public boolean readsBeams() {
      return curve.readsBeams();
    }

    /** The first place of each quantity. */
    public int[] places() {
      return IntStream.iterate(from, at -> at < to, at -> at + (isComplex() ? 2 : 1)).toArray();
    }

    /** The quantity at a place; of a complex one, its magnitude. */
    public double size(double[] vector, int place) {
      return isComplex()
          ? Math.sqrt(vector[place] * vector[place] + vector[place + 1] * vector[place + 1])
          : vector[place];
    }

    /** The frequency of the quantity at a place; NaN if it belongs to a whole band. */
    public double frequency(int place) {
      double[] frequencies = curve.frequencies();
      return frequencies.length == 0
          ? Double.NaN
          : frequencies[(int) ((long) (place - from) * frequencies.length / (to - from))];
    }

    /** By how much a reading is worse than a vector's quantities show, in their unit. */
    public double unseen(double reading, double greatest) {
      return curve.unseen(threshold(reading) - greatest);
    }

    public double greatest(double[] vector) {
      return Arrays.stream(places()).mapToDouble(at -> size(vector, at)).max().orElse(0);
    }

    /** The reading, given the greatest quantity, with what lay between the curve's samples. */
    public double reading(double greatest) {
      return curve.reading(greatest) + unsampled;
    }

    /** The greatest quantity that gives this reading. */
    public double threshold(double reading) {
      return curve.greatest(reading - unsampled);
    }
  }

  private final Sampling sampling;
  private final List<Curve> curves;
  private final List<Span> spans = new ArrayList<>();
  private final double[] centre;

  /**
   * @param sampling the frequencies to read, which every response must hold
   * @param readings of this horn, from a grid that may be finer
   * @param steers whether a search follows them, so that they must be smooth even where a figure
   *     jumps
   */
  public Curves(
      Scorer scorer,
      Sampling sampling,
      Geometry geometry,
      AssemblyResponse response,
      double[] readings,
      boolean steers) {
    curves =
        scorer.readings().stream()
            .map(
                reading ->
                    new Curve(
                        reading,
                        sampling,
                        steers,
                        scorer.bounds().stream()
                            .filter(bound -> bound.reading().equals(reading))
                            .mapToDouble(Bound::limit)
                            .min()))
            .toList();
    this.sampling = sampling;
    List<double[]> parts =
        curves.stream().map(each -> each.quantities(geometry, response)).toList();
    centre = parts.stream().flatMapToDouble(Arrays::stream).toArray();
    int from = 0;
    for (int i = 0; i < curves.size(); i++) {
      int to = from + parts.get(i).length;
      Span bare = new Span(curves.get(i), from, to, 0);
      double unsampled = readings[i] - bare.reading(bare.greatest(centre));
      spans.add(new Span(curves.get(i), from, to, curves.get(i).unseen(unsampled)));
      from = to;
    }
  }

  public Sampling sampling() {
    return sampling;
  }

  /** A response without the beams that no curve reads. */
  public AssemblyResponse narrowed(AssemblyResponse response) {
    double[] read = sampling.beamFrequencies();
    return new AssemblyResponse(
        response.model(),
        response.reflection(),
        response.beams().stream()
            .filter(beam -> Arrays.binarySearch(read, beam.frequency()) >= 0)
            .toList());
  }

  /** By the reading's index. */
  public Span span(int reading) {
    return spans.get(reading);
  }

  /** The first horn's own vector. */
  public double[] centre() {
    return centre.clone();
  }

  public double[] vector(Geometry geometry, AssemblyResponse response) {
    return MathArrays.concatenate(
        curves.stream()
            .map(curve -> curve.quantities(geometry, response))
            .toArray(double[][]::new));
  }
}
