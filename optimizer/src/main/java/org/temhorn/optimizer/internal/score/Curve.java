package org.temhorn.optimizer.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.GroupDelay;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.pulse.RadiatedPulse;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/**
 * The smooth quantities of which one reading is the worst. A worst value has a kink wherever the
 * lead passes from one frequency or angle to another; these do not, so they can be linearized.
 */
final class Curve {

  /** How the greatest of the quantities gives the reading. */
  private enum Form {
    /** Pairs of the real and imaginary parts of S11. */
    REFLECTION,
    /** Such pairs of a field ratio. */
    COMPLEX_AMPLITUDE,
    /** Field ratios, which unlike decibels stay tame near a null. */
    AMPLITUDE,
    SIGNED
  }

  /** A spread is the greatest difference of two values, if there are no more than this. */
  private static final int MOST_PAIRED = 160;

  /** So many neighbouring directions share a quantity where only built horns are judged. */
  private static final int DIRECTIONS_GROUPED = 4;

  // A side lobe that outgrows boresight makes the squint jump, so it counts as a squint on its way
  // there.
  private static final double HARMLESS_LOBE = 0.85;
  private static final double SQUINT_OF_A_FULL_LOBE = Math.toRadians(12);

  /** Samples of a pulse's tail in one over the bandwidth. */
  private static final int TAIL_DENSITY = 5;

  private final Reading reading;
  private final Form form;
  private final double[] match;
  private final double[] beams;

  private final boolean steers;
  private final OptionalDouble limit;
  private final BeamLevels levels;

  /**
   * @param steers whether a search follows it, so that it must be smooth even where the figure
   *     jumps
   * @param limit the lowest ceiling on the reading, if it has one
   */
  Curve(Reading reading, Sampling sampling, boolean steers, OptionalDouble limit) {
    this.reading = reading;
    this.limit = limit;
    this.steers = steers;
    levels =
        new BeamLevels(1.5 * Math.PI / (sampling.angles() - 1), steers ? 1 : DIRECTIONS_GROUPED);
    match = Arrays.stream(sampling.matchFrequencies()).filter(reading.band()::contains).toArray();
    beams = Arrays.stream(sampling.beamFrequencies()).filter(reading.band()::contains).toArray();
    Figure figure = reading.figure();
    boolean isWorst = figure.higherIsBetter() == (reading.extreme() == Reading.Extreme.LEAST);
    form =
        !isWorst
            ? Form.SIGNED
            : switch (figure) {
              case RETURN_LOSS, VSWR -> Form.REFLECTION;
              case RINGING -> Form.COMPLEX_AMPLITUDE;
              case BACK_LOBE, FRONT_TO_BACK, BORESIGHT_DIP, OFF_AXIS_LEVEL -> Form.AMPLITUDE;
              case SIDE_LOBE -> steers ? Form.AMPLITUDE : Form.SIGNED;
              default -> Form.SIGNED;
            };
  }

  boolean isComplex() {
    return form == Form.REFLECTION || form == Form.COMPLEX_AMPLITUDE;
  }

  /**
   * How much of a reading's excess over its quantities to add to them. Stand-ins for a squint or a
   * shoulder agree with the reading only at its limit, and that for a side lobe may show a fault
   * that the reading does not.
   */
  double unseen(double excess) {
    if (!steers || reading.extreme().sign() < 0) {
      return excess;
    }
    boolean agreesAtLimit =
        reading.probe() instanceof Probe.Shoulder
            || (reading.figure() == Figure.SQUINT && limit.isPresent());
    return agreesAtLimit ? 0 : reading.figure() == Figure.SIDE_LOBE ? Math.max(0, excess) : excess;
  }

  boolean readsBeams() {
    return reading.isElectrical() && reading.figure().source() != Figure.Source.REFLECTION;
  }

  /** The reading, given the greatest quantity. */
  double reading(double greatest) {
    int sign = reading.extreme().sign();
    return switch (form) {
      case REFLECTION -> reading.figure().ofReflection(Math.min(greatest, 0.999));
      case AMPLITUDE, COMPLEX_AMPLITUDE -> sign * 20 * Math.log10(Math.max(greatest, 1e-6));
      case SIGNED -> sign * greatest;
    };
  }

  /** The greatest quantity, given the reading. */
  double greatest(double value) {
    int sign = reading.extreme().sign();
    if (form == Form.SIGNED) {
      return sign * value;
    }
    return reading.figure() == Figure.VSWR
        ? (value - 1) / (value + 1)
        : Math.pow(10, sign * value / 20);
  }

  /** Those that the quantities come from, equally many from each; none if they belong to none. */
  double[] frequencies() {
    return switch (reading.figure().source()) {
      case REFLECTION -> match;
      case BEAM -> beams;
      case PHASE, GEOMETRY, BUILD -> new double[0];
    };
  }

  /**
   * The response may have more frequencies than this curve reads. Sizes and the yield have no
   * quantities.
   */
  double[] quantities(Geometry geometry, AssemblyResponse response) {
    DoubleStream.Builder into = DoubleStream.builder();
    List<AssemblyBeam> read =
        response.beams().stream()
            .filter(beam -> Arrays.binarySearch(beams, beam.frequency()) >= 0)
            .toList();
    switch (reading.figure().source()) {
      case REFLECTION -> addReflections(response.reflection(), into);
      case BEAM -> read.forEach(beam -> addBeam(beam, into));
      case PHASE ->
          addAcrossBand(
              geometry, new AssemblyResponse(response.model(), response.reflection(), read), into);
      case GEOMETRY, BUILD -> {}
    }
    return into.build().toArray();
  }

  private void addReflections(Reflection reflection, DoubleConsumer into) {
    for (int i = 0; i < reflection.size(); i++) {
      if (Arrays.binarySearch(match, reflection.frequency(i)) < 0) {
        continue;
      }
      if (isComplex()) {
        addComplex(reflection.s11(i), into);
      } else {
        into.accept(
            reading.extreme().sign() * reading.figure().ofReflection(reflection.magnitude(i)));
      }
    }
  }

  private void addBeam(AssemblyBeam whole, DoubleConsumer into) {
    Beam beam = whole.beam();
    if (reading.figure() == Figure.SQUINT && reading.extreme().sign() > 0) {
      for (int side = -1; side <= 1; side += 2) {
        into.accept(
            !steers
                ? side * Lobes.squint(beam.ePlane())
                : limit.isPresent()
                    ? Beamwidths.squintToward(beam.ePlane(), side, limit.getAsDouble())
                    : Beamwidths.squintToward(beam.ePlane(), side));
        if (steers) {
          Cut half = side > 0 ? beam.ePlane() : beam.ePlane().opposite();
          into.accept(
              SQUINT_OF_A_FULL_LOBE
                  * (levels.highestLobe(half) - HARMLESS_LOBE)
                  / (1 - HARMLESS_LOBE));
        }
      }
    } else if (steers && reading.probe() instanceof Probe.Shoulder shoulder) {
      Beamwidths.addShoulders(
          Beamwidths.cut(reading.figure(), beam), shoulder.limit(), levels.step(), into);
    } else if (form == Form.SIGNED) {
      into.accept(reading.extreme().sign() * reading.of(whole));
    } else {
      switch (reading.figure()) {
        case BACK_LOBE -> levels.addBackSector(beam, into);
        case BORESIGHT_DIP -> levels.addOffBoresight(beam, into);
        case SIDE_LOBE -> levels.addLobesAndShoulders(whole, into);
        case OFF_AXIS_LEVEL ->
            levels.addBeyond(whole, ((Probe.Value) reading.probe()).place().orElseThrow(), into);
        default -> into.accept(Math.pow(10, reading.extreme().sign() * reading.of(whole) / 20));
      }
    }
  }

  private void addAcrossBand(Geometry geometry, AssemblyResponse read, DoubleConsumer into) {
    if (isComplex()) {
      addTail(RadiatedPulse.of(read.beams(), reading.band()).orElseThrow(), into);
      return;
    }
    double[] spread =
        switch (reading.figure()) {
          case GROUP_DELAY_RIPPLE -> GroupDelay.between(read.patterns().beams(), reading.band());
          case GAIN_FLATNESS ->
              read.beams().stream().mapToDouble(Figure.REALIZED_GAIN::of).toArray();
          default -> new double[0];
        };
    if (reading.extreme().sign() < 0 || spread.length == 0 || spread.length > MOST_PAIRED) {
      into.accept(reading.extreme().sign() * reading.of(geometry, read));
      return;
    }
    for (double one : spread) {
      Arrays.stream(spread).forEach(other -> into.accept(one - other));
    }
  }

  /** Against the peak's own phase, which a change of delay would turn. */
  private void addTail(RadiatedPulse pulse, DoubleConsumer into) {
    double step = 1 / (TAIL_DENSITY * (reading.band().high() - reading.band().low()));
    Complex peak = pulse.analytic(0);
    for (int i = 0; pulse.ringingStart() + i * step < pulse.end() + step / 2; i++) {
      addComplex(pulse.analytic(pulse.ringingStart() + i * step).divide(peak), into);
    }
  }

  private static void addComplex(Complex value, DoubleConsumer into) {
    into.accept(value.getReal());
    into.accept(value.getImaginary());
  }
}
