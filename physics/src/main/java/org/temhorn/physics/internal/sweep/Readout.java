package org.temhorn.physics.internal.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.galerkin.Expansion;
import org.temhorn.physics.internal.galerkin.NodeValues;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.internal.radiation.DrivenCurrents;
import org.temhorn.physics.internal.radiation.PrincipalCuts;
import org.temhorn.physics.internal.radiation.Radiator;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.NumericalFailureException;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.response.SurfaceCurrents;

/** Reads S11, the beam and the power off a solution. Powers are for 1 W incident. */
final class Readout {
  /** Radiated power below this is too small a difference to take from the port. */
  private static final double LEAST_RADIATED = 0.05;

  private final double portImpedance;
  private final double detour;
  private final PrincipalCuts cuts;
  private final int obliquePlanes;
  private final List<Double> fieldDistances;

  Readout(Assembly assembly, Sampling sampling, List<Double> fieldDistances) {
    this.fieldDistances = fieldDistances;
    portImpedance = sampling.portImpedance();
    detour = detour(assembly);
    cuts = new PrincipalCuts(sampling.angles());
    obliquePlanes = sampling.obliquePlanes();
  }

  Complex reflection(PortSolution solution) {
    Mesh mesh = solution.expansion().mesh();
    Complex solved = Terminals.ownAdmittance(mesh, solution.solvedAt(), solution.reaction());
    // A tiny horn is a capacitor with a little resistance in series.
    double ratio = FreeSpace.wavenumber(solution.frequency()) / solution.solvedAt();
    Complex admittance =
        new Complex(Math.max(0, solved.getReal()) * ratio * ratio, solved.getImaginary() * ratio)
            .multiply(Terminals.impedance(mesh, portImpedance));
    if (admittance.isNaN() || admittance.isInfinite()) {
      throw new NumericalFailureException("the moment equations have no finite solution");
    }
    return Complex.ONE.subtract(admittance).divide(Complex.ONE.add(admittance));
  }

  AssemblyBeam beam(Assembly assembly, PortSolution solution, Consumer<SurfaceCurrents> listener) {
    Drive drive = new Drive(solution);
    double radiated = drive.accepted() - drive.dissipated;
    if (radiated < LEAST_RADIATED) {
      radiated = drive.integratedPower();
    }
    SurfaceCurrents currents =
        new DrivenCurrents(
            solution.expansion(),
            solution.frequency(),
            drive.elements,
            drive.radiator,
            drive.scale);
    listener.accept(currents);
    Map<Double, Double> fields = new HashMap<>();
    for (double distance : fieldDistances) {
      fields.put(distance, currents.nearField(0, 0, assembly.apertureZ() + distance).magnitude());
    }
    // The upper plate is positive, so the field between the plates points down.
    double phase = currents.farField(0, 0, 1).y().negate().getArgument();
    double delay = FreeSpace.wavenumber(solution.frequency()) * detour;
    double power = radiated / drive.squareScale;
    boolean isMirrored = solution.expansion().mesh().symmetry() == Symmetry.QUARTER;
    Beam beam =
        new Beam(
            solution.frequency(),
            drive.s11.abs(),
            cuts.hPlane(drive.radiator, power),
            cuts.ePlane(drive.radiator, power, isMirrored),
            Math.IEEEremainder(phase + delay, 2 * Math.PI),
            true);
    return new AssemblyBeam(
        beam,
        radiated / (radiated + drive.dissipated),
        fields,
        cuts.obliquePlanes(drive.radiator, power, obliquePlanes));
  }

  /** How far the power that leaves differs from the accepted power, or from 5% of the incident. */
  double powerImbalance(PortSolution solution) {
    Drive drive = new Drive(solution);
    return Math.abs(drive.integratedPower() + drive.dissipated - drive.accepted())
        / Math.max(drive.accepted(), LEAST_RADIATED);
  }

  /** How much longer the way along the upper plate to its foremost row is than that row's z. */
  private static double detour(Assembly assembly) {
    List<PlateRow> rows = assembly.upper().rows();
    double path = 0;
    double foremost = rows.get(0).z();
    double detour = -foremost;
    for (int i = 1; i < rows.size(); i++) {
      path += rows.get(i - 1).pathTo(rows.get(i));
      if (rows.get(i).z() > foremost) {
        foremost = rows.get(i).z();
        detour = path - foremost;
      }
    }
    return detour;
  }

  /** A solution with 1 W incident on it. */
  private final class Drive {
    private final Complex s11;
    private final Complex scale;
    private final double squareScale;
    private final NodeValues elements;
    private final Radiator radiator;
    private final double dissipated;

    Drive(PortSolution solution) {
      Expansion expansion = solution.expansion();
      double wavenumber = FreeSpace.wavenumber(solution.frequency());
      s11 = reflection(solution);
      double incident = Math.sqrt(Terminals.impedance(expansion.mesh(), portImpedance));
      scale = Terminals.current(wavenumber).multiply(s11.add(1)).multiply(incident);
      squareScale = scale.abs() * scale.abs();
      elements = expansion.elements(solution.unknowns());
      radiator = new Radiator(expansion, wavenumber, elements);
      double loss = 0;
      for (int node = 0; node < expansion.nodes().count(); node++) {
        loss += expansion.nodes().resistance(node, wavenumber) * elements.vectorSquare(node);
      }
      dissipated = squareScale * expansion.mesh().symmetry().images() * loss;
    }

    double accepted() {
      return 1 - s11.abs() * s11.abs();
    }

    double integratedPower() {
      return squareScale * radiator.power();
    }
  }
}
