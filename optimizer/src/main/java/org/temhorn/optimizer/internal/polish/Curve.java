package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.GroupDelay;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * The smooth quantities of which one reading is the worst. A worst value has a kink wherever the
 * lead passes from one frequency to another; these do not, so they can be linearized.
 */
final class Curve {
  /** How the greatest of the quantities gives the reading. */
  private enum Form {
    /** Pairs of real and imaginary parts. */
    REFLECTION,
    /** Field ratios, which unlike decibels stay tame near a null. */
    AMPLITUDE,
    SIGNED
  }

  private static final int MOST_DELAYS = 32;
  private static final double[] BACK_SECTOR_DEGREES = {150, 160, 170, 180};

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
    if (isWorst && figure.source() == Figure.Source.REFLECTION) {
      form = Form.REFLECTION;
    } else if (isWorst && (figure == Figure.BACK_LOBE || figure == Figure.FRONT_TO_BACK)) {
      form = Form.AMPLITUDE;
    } else {
      form = Form.SIGNED;
    }
  }

  boolean isComplex() {
    return form == Form.REFLECTION;
  }

  /** The reading, given the greatest quantity. */
  double reading(double greatest) {
    int sign = reading.extreme().sign();
    return switch (form) {
      case REFLECTION -> reading.figure().ofReflection(Math.min(greatest, 0.999));
      case AMPLITUDE -> sign * 20 * Math.log10(Math.max(greatest, 1e-6));
      case SIGNED -> sign * greatest;
    };
  }

  double greatest(double[] quantities) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < quantities.length; i += isComplex() ? 2 : 1) {
      greatest =
          Math.max(
              greatest, isComplex() ? Math.hypot(quantities[i], quantities[i + 1]) : quantities[i]);
    }
    return greatest;
  }

  /** The response may have more frequencies than this curve reads. */
  double[] quantities(Horn horn, Response response) {
    DoubleStream.Builder into = DoubleStream.builder();
    int sign = reading.extreme().sign();
    List<Beam> read =
        response.beams().stream()
            .filter(beam -> Arrays.binarySearch(beams, beam.frequency()) >= 0)
            .toList();
    switch (reading.figure().source()) {
      case REFLECTION -> addReflections(response.reflection(), into);
      case BEAM -> read.forEach(beam -> addBeam(beam, into));
      case PHASE -> addDelays(GroupDelay.between(read, reading.band()), into);
      case GEOMETRY, BUILD -> {
        if (reading.figure() == Figure.WIDTH && sign > 0) {
          horn.stations().forEach(station -> into.add(station.width()));
        } else {
          into.add(sign * reading.of(horn, response));
        }
      }
    }
    return into.build().toArray();
  }

  private void addReflections(Reflection reflection, DoubleStream.Builder into) {
    for (int i = 0; i < reflection.size(); i++) {
      if (Arrays.binarySearch(match, reflection.frequency(i)) < 0) {
        continue;
      }
      if (isComplex()) {
        into.add(reflection.s11(i).getReal()).add(reflection.s11(i).getImaginary());
      } else {
        into.add(reading.extreme().sign() * reading.figure().ofReflection(reflection.magnitude(i)));
      }
    }
  }

  private void addBeam(Beam beam, DoubleStream.Builder into) {
    if (form == Form.SIGNED) {
      into.add(reading.extreme().sign() * reading.of(beam));
    } else if (reading.figure() == Figure.FRONT_TO_BACK) {
      into.add(Math.sqrt(beam.hPlane().directivityAt(Math.PI) / beam.directivity()));
    } else {
      for (double degrees : BACK_SECTOR_DEGREES) {
        for (Cut cut : List.of(beam.hPlane(), beam.ePlane())) {
          into.add(Math.sqrt(cut.directivityAt(Math.toRadians(degrees)) / beam.directivity()));
        }
      }
    }
  }

  /** The ripple is the greatest difference between two delays. */
  private void addDelays(double[] delays, DoubleStream.Builder into) {
    DoubleSummaryStatistics all = Arrays.stream(delays).summaryStatistics();
    into.add(delays.length == 0 ? 0 : reading.extreme().sign() * (all.getMax() - all.getMin()));
    if (reading.extreme().sign() > 0 && delays.length <= MOST_DELAYS) {
      for (double one : delays) {
        for (double other : delays) {
          into.add(one - other);
        }
      }
    }
  }
}
