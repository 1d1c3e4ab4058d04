package org.temhorn.optimizer.internal.quick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.score.BuiltCopies;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * A quick model of mirrored horns, extended to horns as built: unequal plates become the mirrored
 * pair of the same impedance, the connector a circuit, and resistive sheet a loss along the line.
 * It does not see the current on the cable or a roll's far side. It only has to lead the genetic
 * search to the right region, where the full-wave model takes over.
 */
public final class QuickModel implements BuiltCopies.Solver {

  /** Of the horn's length: how far behind the aperture the near field seems to come from. */
  private static final double SOURCE_DEPTH = 0.3;

  private final HornModel mirrored;
  private final List<Double> fieldDistances;

  public QuickModel(HornModel mirrored, List<Double> fieldDistances) {
    this.mirrored = mirrored;
    this.fieldDistances = fieldDistances;
  }

  /** The model that a spec names. */
  public static HornModel named(ModelKind kind) {
    return kind == ModelKind.APERTURE
        ? new ApertureWithBackLobe(new ApertureModel(), new FastModel())
        : new FastModel();
  }

  public ModelKind kind() {
    return mirrored.kind();
  }

  public AssemblyResponse solve(Geometry geometry, Sampling sampling) {
    return geometry instanceof Geometry.Ideal ideal && fieldDistances.isEmpty()
        ? AssemblyResponse.of(mirrored.solve(ideal.horn(), sampling))
        : solveBuilt(geometry.assembly(), sampling);
  }

  @Override
  public AssemblyResponse solve(Assembly assembly, Sampling sampling) {
    return solve(
        assembly
            .idealHorn()
            .<Geometry>map(Geometry.Ideal::new)
            .orElseGet(() -> Geometry.of(assembly)),
        sampling);
  }

  /** By differences, as the model is cheap. */
  @Override
  public Linearized solveWithSlopes(Assembly base, List<Assembly> changed, Sampling sampling) {
    return new Linearized(
        solve(base, sampling), changed.stream().map(copy -> solve(copy, sampling)).toList());
  }

  /** Why this model's figures for a horn deserve less trust than usual; a sentence for each. */
  public List<String> doubts(Geometry geometry, Band band) {
    List<String> doubts = new ArrayList<>();
    Horn horn;
    if (geometry instanceof Geometry.Ideal ideal) {
      horn = ideal.horn();
    } else {
      horn = EquivalentHorn.of(geometry.assembly()).horn();
      doubts.add(
          kind().key()
              + " only estimates a connector, a ground plate, a roll or loading, leaves out thickness and plastic, and does not see"
              + " current on the cable: confirm this horn full-wave");
    }
    if (mirrored instanceof FastModel fast) {
      fast.outsideFit(horn, band)
          .forEach(reason -> doubts.add("outside what fast was fitted on: " + reason));
    }
    return doubts;
  }

  private AssemblyResponse solveBuilt(Assembly assembly, Sampling asked) {
    Sampling sampling = withMatchAtBeams(asked);
    EquivalentHorn equivalent = EquivalentHorn.of(assembly);
    Response bare = mirrored.solve(equivalent.horn(), sampling);
    LaunchCircuit launch = LaunchCircuit.of(assembly);
    Optional<LossyLine> loss =
        equivalent.isLoaded() ? Optional.of(new LossyLine(equivalent)) : Optional.empty();
    double port = sampling.portImpedance();
    double[] frequencies = sampling.matchFrequencies();
    float[] real = new float[frequencies.length];
    float[] imaginary = new float[frequencies.length];
    List<AssemblyBeam> beams = new ArrayList<>();
    for (int i = 0; i < frequencies.length; i++) {
      Complex given = bare.reflection().s11(i);
      Phasor s11 = new Phasor(given.getReal(), given.getImaginary());
      Phasor voltage = Phasor.ONE.plus(s11);
      Phasor admittance = Phasor.ONE.minus(s11).over(voltage).times(1 / port);
      LossyLine.Solution line =
          loss.isPresent()
              ? loss.get().solve(frequencies[i], admittance)
              : new LossyLine.Solution(admittance, Phasor.ONE);
      LaunchCircuit.Solution fed = launch.solve(frequencies[i], line.admittance(), port);
      real[i] = (float) fed.s11().re();
      imaginary[i] = (float) fed.s11().im();
      if (beams.size() < bare.beams().size()
          && bare.beams().get(beams.size()).frequency() == frequencies[i]) {
        Phasor field = fed.lineVoltage().times(line.field()).over(voltage);
        beams.add(beam(bare.beams().get(beams.size()), fed.s11(), field, equivalent));
      }
    }
    return new AssemblyResponse(bare.model(), new Reflection(frequencies, real, imaginary), beams);
  }

  /** The circuit changes each beam by the complex S11 at its frequency. */
  private static Sampling withMatchAtBeams(Sampling sampling) {
    double[] match = sampling.matchFrequencies();
    double[] beams = sampling.beamFrequencies();
    return Arrays.stream(beams).allMatch(frequency -> Arrays.binarySearch(match, frequency) >= 0)
        ? sampling
        : new Sampling(
            sampling.portImpedance(),
            MathArrays.concatenate(match, beams),
            beams,
            sampling.angles());
  }

  /** The pattern is the bare horn's, and what the boresight field loses counts as efficiency. */
  private AssemblyBeam beam(Beam bare, Phasor s11, Phasor field, EquivalentHorn equivalent) {
    double radiated = field.squared() * (1 - bare.reflection() * bare.reflection());
    double efficiency = equivalent.isLoaded() ? Math.min(1, radiated / (1 - s11.squared())) : 1;
    Beam beam =
        new Beam(
            bare.frequency(),
            Math.sqrt(s11.squared()),
            bare.hPlane(),
            bare.ePlane(),
            bare.boresightPhase() + Math.atan2(field.im(), field.re()),
            bare.hasBackLobe());
    double gain = new AssemblyBeam(beam, efficiency, Map.of()).realizedGain();
    // A Gaussian beam of this directivity keeps its waist's field over its Rayleigh range.
    double rayleigh = bare.directivity() / (2 * FreeSpace.wavenumber(bare.frequency()));
    Map<Double, Double> fields = new HashMap<>();
    for (double distance : fieldDistances) {
      double range = Math.hypot(distance + SOURCE_DEPTH * equivalent.horn().length(), rayleigh);
      fields.put(distance, Math.sqrt(FreeSpace.IMPEDANCE * gain / (4 * Math.PI)) / range);
    }
    return new AssemblyBeam(beam, efficiency, fields);
  }
}
