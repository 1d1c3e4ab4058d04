package org.temhorn.physics.figure;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;

/** What a spec can require or optimize. A figure that a model cannot predict is NaN. */
public enum Figure {
  RETURN_LOSS(Unit.DECIBEL, Source.REFLECTION, true),
  VSWR(Unit.RATIO, Source.REFLECTION, false),
  DIRECTIVITY(Unit.DECIBEL_ISOTROPIC, Source.BEAM, true),
  REALIZED_GAIN(Unit.DECIBEL_ISOTROPIC, Source.BEAM, true),
  BEAMWIDTH_H(Unit.DEGREE, Source.BEAM, false),
  BEAMWIDTH_E(Unit.DEGREE, Source.BEAM, false),
  BACK_LOBE(Unit.DECIBEL, Source.BEAM, false),
  FRONT_TO_BACK(Unit.DECIBEL, Source.BEAM, true),
  SIDE_LOBE(Unit.DECIBEL, Source.BEAM, false),
  BORESIGHT_DIP(Unit.DECIBEL, Source.BEAM, false),
  GROUP_DELAY_RIPPLE(Unit.NANOSECOND, Source.PHASE, false),
  LENGTH(Unit.MILLIMETRE, Source.GEOMETRY, false),
  WIDTH(Unit.MILLIMETRE, Source.GEOMETRY, false),
  HEIGHT(Unit.MILLIMETRE, Source.GEOMETRY, false);

  /** What a figure is read from. */
  public enum Source {
    GEOMETRY,
    REFLECTION,
    BEAM,
    PHASE
  }

  private static final double LEAST_REFLECTION = 1e-6;

  private final Unit unit;
  private final Source source;
  private final boolean higherIsBetter;

  Figure(Unit unit, Source source, boolean higherIsBetter) {
    this.unit = unit;
    this.source = source;
    this.higherIsBetter = higherIsBetter;
  }

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name with its unit, as in {@code length_mm}. */
  public String column() {
    return key() + unit.suffix();
  }

  public Unit unit() {
    return unit;
  }

  public Source source() {
    return source;
  }

  public boolean higherIsBetter() {
    return higherIsBetter;
  }

  /** The value for a given |S11|, of a figure whose source is the reflection. */
  public double ofReflection(double magnitude) {
    return switch (this) {
      case RETURN_LOSS -> -20 * Math.log10(Math.max(magnitude, LEAST_REFLECTION));
      case VSWR -> (1 + magnitude) / Math.max(1 - magnitude, LEAST_REFLECTION);
      default -> throw new IllegalArgumentException(key() + " does not follow from S11");
    };
  }

  /** The value at one frequency, of a figure whose source is the beam or the reflection. */
  public double of(Beam beam) {
    return switch (this) {
      case DIRECTIVITY -> Lobes.decibels(beam.directivity());
      case REALIZED_GAIN ->
          Lobes.decibels(beam.directivity() * (1 - beam.reflection() * beam.reflection()));
      case BEAMWIDTH_H -> Lobes.beamwidth(beam.hPlane());
      case BEAMWIDTH_E -> Lobes.beamwidth(beam.ePlane());
      case BACK_LOBE -> Lobes.backLobe(beam);
      case FRONT_TO_BACK -> Lobes.frontToBack(beam);
      case SIDE_LOBE -> Lobes.sideLobe(beam);
      case BORESIGHT_DIP -> Lobes.boresightDip(beam);
      default -> ofReflection(beam.reflection());
    };
  }

  /**
   * The values at the response's frequencies within a band; one value for a figure without a
   * frequency.
   */
  public double[] samples(Horn horn, Response response, Band band) {
    return switch (source) {
      case GEOMETRY ->
          new double[] {
            this == LENGTH ? horn.length() : this == WIDTH ? horn.width() : horn.height()
          };
      case PHASE -> new double[] {GroupDelay.ripple(response.beams(), band)};
      case BEAM ->
          response.beams().stream()
              .filter(beam -> band.contains(beam.frequency()))
              .mapToDouble(this::of)
              .toArray();
      case REFLECTION -> {
        Reflection reflection = response.reflection();
        yield IntStream.range(0, reflection.size())
            .filter(i -> band.contains(reflection.frequency(i)))
            .mapToDouble(i -> ofReflection(reflection.magnitude(i)))
            .toArray();
      }
    };
  }

  /**
   * The worst value within a band; of beamwidths, the widest. NaN if the response has none there.
   */
  public double worst(Horn horn, Response response, Band band) {
    DoubleStream values = Arrays.stream(samples(horn, response, band));
    return (higherIsBetter ? values.min() : values.max()).orElse(Double.NaN);
  }
}
