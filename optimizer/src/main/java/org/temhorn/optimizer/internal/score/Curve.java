package org.temhorn.optimizer.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.GroupDelay;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.Assembly;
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

  private static final int MOST_DELAYS = 32;

  /** Of the back sector. Each is narrow enough to hold one lobe at most. */
  private static final int BACK_SECTOR_PARTS = 4;

  /** Where the sectors end in which a beam may peak, each with one lobe at most near the axis. */
  private static final double[] DIP_SECTOR_DEGREES = {0, 10, 20, 30, 45, 65, 180};

  /** Samples of a pulse's tail in one over the bandwidth. */
  private static final int TAIL_DENSITY = 5;

  private final Reading reading;
  private final Form form;
  private final double[] match;
  private final double[] beams;

  Curve(Reading reading, Sampling sampling) {
    this.reading = reading;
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
              case BACK_LOBE, FRONT_TO_BACK, BORESIGHT_DIP -> Form.AMPLITUDE;
              default -> Form.SIGNED;
            };
  }

  boolean isComplex() {
    return form == Form.REFLECTION || form == Form.COMPLEX_AMPLITUDE;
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

  /** The response may have more frequencies than this curve reads. The yield has no quantities. */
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
      case GEOMETRY -> addSizes(geometry, into);
      case BUILD -> {}
    }
    return into.build().toArray();
  }

  private void addSizes(Geometry geometry, DoubleConsumer into) {
    int sign = reading.extreme().sign();
    if (reading.figure() == Figure.WIDTH && sign > 0) {
      Assembly assembly = geometry.assembly();
      assembly.upper().rows().forEach(row -> into.accept(row.width()));
      assembly.lower().rows().forEach(row -> into.accept(row.width()));
    } else {
      into.accept(sign * geometry.size(reading.figure()));
    }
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
      double squint = Lobes.squint(beam.ePlane());
      into.accept(squint);
      into.accept(-squint);
    } else if (form == Form.SIGNED) {
      into.accept(reading.extreme().sign() * reading.of(whole));
    } else if (reading.figure() == Figure.FRONT_TO_BACK) {
      into.accept(Math.sqrt(beam.hPlane().directivityAt(Math.PI) / beam.directivity()));
    } else {
      for (Cut cut : List.of(beam.hPlane(), beam.ePlane(), beam.ePlane().opposite())) {
        if (reading.figure() == Figure.BACK_LOBE) {
          addBackSector(cut, into);
        } else {
          addPeaks(cut, into);
        }
      }
    }
  }

  private static void addBackSector(Cut cut, DoubleConsumer into) {
    int from = Lobes.backSectorStart(cut);
    for (int part = 0; part < BACK_SECTOR_PARTS; part++) {
      double highest = part == 0 ? cut.directivityAt(Lobes.BACK_SECTOR) : 0;
      for (int i = from + (cut.size() - 1 - from) * part / BACK_SECTOR_PARTS;
          i <= from + (cut.size() - 1 - from) * (part + 1) / BACK_SECTOR_PARTS;
          i++) {
        highest = Math.max(highest, cut.directivity(i));
      }
      into.accept(Math.sqrt(highest / cut.directivity(0)));
    }
  }

  private static void addPeaks(Cut cut, DoubleConsumer into) {
    int index = 1;
    for (int sector = 1; sector < DIP_SECTOR_DEGREES.length; sector++) {
      double end = Math.toRadians(DIP_SECTOR_DEGREES[sector]);
      double highest = cut.directivityAt(end);
      for (; index * cut.step() < end; index++) {
        highest = Math.max(highest, cut.directivity(Math.min(index, cut.size() - 1)));
      }
      into.accept(Math.sqrt(highest / cut.directivity(0)));
    }
  }

  private void addAcrossBand(Geometry geometry, AssemblyResponse read, DoubleConsumer into) {
    if (isComplex()) {
      addTail(RadiatedPulse.of(read.beams(), reading.band()).orElseThrow(), into);
      return;
    }
    into.accept(reading.extreme().sign() * reading.of(geometry, read));
    if (reading.figure() == Figure.GROUP_DELAY_RIPPLE && reading.extreme().sign() > 0) {
      // The ripple is the greatest difference between two delays.
      double[] delays = GroupDelay.between(read.patterns().beams(), reading.band());
      for (int i = 0; delays.length <= MOST_DELAYS && i < delays.length * delays.length; i++) {
        into.accept(delays[i / delays.length] - delays[i % delays.length]);
      }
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
