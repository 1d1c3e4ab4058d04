package org.temhorn.physics.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Envelope;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.pulse.RadiatedPulse;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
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
  HEIGHT(Unit.MILLIMETRE, Source.GEOMETRY, false),
  EFFICIENCY(Unit.PERCENT, Source.BEAM, true),
  SQUINT(Unit.DEGREE, Source.BEAM, false),
  FIDELITY(Unit.RATIO, Source.PHASE, true),
  RINGING(Unit.DECIBEL, Source.PHASE, false),
  FIELD(Unit.VOLT_PER_METRE, Source.BEAM, true),
  YIELD(Unit.PERCENT, Source.BUILD, true),
  OFF_AXIS_LEVEL(Unit.DECIBEL, Source.BEAM, false),
  GAIN_FLATNESS(Unit.DECIBEL, Source.PHASE, false),
  OVERALL_LENGTH(Unit.MILLIMETRE, Source.GEOMETRY, false),
  OVERALL_WIDTH(Unit.MILLIMETRE, Source.GEOMETRY, false),
  OVERALL_HEIGHT(Unit.MILLIMETRE, Source.GEOMETRY, false);

  /** What a figure is read from. */
  public enum Source {
    GEOMETRY,
    REFLECTION,
    BEAM,
    /** The boresight field across a whole band, which gives one value. */
    PHASE,
    /** Many horns built within tolerances. One response cannot give it, so it is NaN here. */
    BUILD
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
    return of(beam, 1);
  }

  /**
   * The value at one frequency, of a figure whose source is the beam or the reflection. The squint
   * is absolute. The field is that at the beam's only distance, and NaN if it has none or several.
   */
  public double of(AssemblyBeam beam) {
    return this == FIELD && beam.axialFields().size() == 1
        ? beam.axialFields().values().iterator().next()
        : of(beam.beam(), beam.efficiency());
  }

  /**
   * The same, for the two figures that need a place; the others ignore it.
   *
   * @param place of the field, the distance beyond the aperture; of the off-axis level, the angle
   *     from boresight at which it starts
   */
  public double of(AssemblyBeam beam, double place) {
    return switch (this) {
      case FIELD -> beam.axialFields().getOrDefault(place, Double.NaN);
      case OFF_AXIS_LEVEL -> OffAxis.level(beam, place);
      default -> of(beam);
    };
  }

  /** The value of a figure whose source is the geometry. */
  public double of(Assembly assembly) {
    return switch (this) {
      case LENGTH -> assembly.length();
      case WIDTH -> assembly.width();
      case HEIGHT -> assembly.height();
      case OVERALL_LENGTH -> Envelope.of(assembly).length();
      case OVERALL_WIDTH -> Envelope.of(assembly).width();
      case OVERALL_HEIGHT -> Envelope.of(assembly).height();
      default -> throw new IllegalArgumentException(key() + " is not a size");
    };
  }

  private double of(Beam beam, double efficiency) {
    return switch (this) {
      case DIRECTIVITY -> Lobes.decibels(beam.directivity());
      case REALIZED_GAIN ->
          Lobes.decibels(new AssemblyBeam(beam, efficiency, Map.of()).realizedGain());
      case BEAMWIDTH_H -> Lobes.beamwidth(beam.hPlane());
      case BEAMWIDTH_E -> Lobes.beamwidth(beam.ePlane());
      case BACK_LOBE -> Lobes.backLobe(beam);
      case FRONT_TO_BACK -> Lobes.frontToBack(beam);
      case SIDE_LOBE -> Lobes.sideLobe(beam);
      case BORESIGHT_DIP -> Lobes.boresightDip(beam);
      case EFFICIENCY -> efficiency;
      case SQUINT -> Math.abs(Lobes.squint(beam.ePlane()));
      case FIELD, OFF_AXIS_LEVEL -> Double.NaN;
      default -> ofReflection(beam.reflection());
    };
  }

  /**
   * The values at the response's frequencies within a band; one value for a figure without a
   * frequency.
   */
  public double[] samples(Horn horn, Response response, Band band) {
    return source == Source.GEOMETRY
        ? new double[] {of(Assembly.of(horn))}
        : electrical(AssemblyResponse.of(response), band, this::of);
  }

  /** The same for a horn as built. */
  public double[] samples(Assembly assembly, AssemblyResponse response, Band band) {
    return source == Source.GEOMETRY
        ? new double[] {of(assembly)}
        : electrical(response, band, this::of);
  }

  /** The same, at a place: see {@link #of(AssemblyBeam, double)}. */
  public double[] samples(Assembly assembly, AssemblyResponse response, Band band, double place) {
    return source == Source.BEAM
        ? electrical(response, band, beam -> of(beam, place))
        : samples(assembly, response, band);
  }

  /**
   * The worst value within a band; of beamwidths, the widest. NaN if the response has none there.
   */
  public double worst(Horn horn, Response response, Band band) {
    return worstOf(samples(horn, response, band));
  }

  /** The same for a horn as built. */
  public double worst(Assembly assembly, AssemblyResponse response, Band band) {
    return worstOf(samples(assembly, response, band));
  }

  /** The same, at a place: see {@link #of(AssemblyBeam, double)}. */
  public double worst(Assembly assembly, AssemblyResponse response, Band band, double place) {
    return worstOf(samples(assembly, response, band, place));
  }

  private double worstOf(double[] samples) {
    DoubleStream values = Arrays.stream(samples);
    return (higherIsBetter ? values.min() : values.max()).orElse(Double.NaN);
  }

  private double[] electrical(
      AssemblyResponse response, Band band, ToDoubleFunction<AssemblyBeam> ofBeam) {
    return switch (source) {
      case GEOMETRY, BUILD -> new double[] {Double.NaN};
      case PHASE -> new double[] {acrossBand(response, band)};
      case BEAM ->
          response.beams().stream()
              .filter(beam -> band.contains(beam.frequency()))
              .mapToDouble(ofBeam)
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

  private double acrossBand(AssemblyResponse response, Band band) {
    if (this == GAIN_FLATNESS) {
      DoubleSummaryStatistics gains =
          Arrays.stream(REALIZED_GAIN.electrical(response, band, REALIZED_GAIN::of))
              .summaryStatistics();
      return gains.getCount() == 0 ? Double.NaN : gains.getMax() - gains.getMin();
    }
    if (this == GROUP_DELAY_RIPPLE) {
      return GroupDelay.ripple(response.patterns().beams(), band);
    }
    return RadiatedPulse.of(response.beams(), band)
        .map(pulse -> this == FIDELITY ? pulse.fidelity() : pulse.ringing())
        .orElse(Double.NaN);
  }
}
