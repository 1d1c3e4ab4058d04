package org.temhorn.optimizer.internal.quick;

import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;

/**
 * A connector's joint as a circuit: a capacitance at the face, the bare pin's inductance, and then,
 * across the line, a capacitance and any open stub behind the pin. The factors are a least-squares
 * fit to the full-wave S11 of twelve random SMA launches of each mount, from 3.1 to 10.6 GHz.
 *
 * @param stubLength 0 for none; it includes the open end's fringe
 */
record LaunchCircuit(
    double faceCapacitance,
    double pinInductance,
    double lineCapacitance,
    double stubImpedance,
    double stubLength) {

  /** The ideal port's. */
  static final LaunchCircuit NONE = new LaunchCircuit(0, 0, 0, 1, 0);

  private static final double PERMEABILITY = FreeSpace.IMPEDANCE / FreeSpace.LIGHT_SPEED;
  private static final double PERMITTIVITY = 1 / (FreeSpace.IMPEDANCE * FreeSpace.LIGHT_SPEED);

  /** What the port sees, and the voltage on the line for a wave of one volt that arrives. */
  record Solution(Phasor s11, Phasor lineVoltage) {}

  static LaunchCircuit of(Assembly assembly) {
    return assembly
        .connector()
        .map(
            connector ->
                connector.mount() instanceof Mount.Through through
                    ? through(assembly, connector, through.z())
                    : end(assembly, connector))
        .orElse(NONE);
  }

  /** A post between parallel plates, whose current spreads out to their effective width. */
  private static LaunchCircuit through(Assembly assembly, Connector connector, double z) {
    double edge = assembly.upper().first().z();
    Station atPin = sectionAt(assembly, z);
    double effectiveWidth = FreeSpace.IMPEDANCE * atPin.gap() / impedanceOf(atPin);
    double spreading = Math.log(1 + effectiveWidth / (Math.PI * connector.pinDiameter()));
    return new LaunchCircuit(
        0.5 * PERMITTIVITY * connector.dielectricDiameter(),
        PERMEABILITY * atPin.gap() / (2 * Math.PI) * Math.max(0.1, 1.65 * spreading - 0.82),
        0.04 * PERMITTIVITY * Math.pow(connector.dielectricDiameter(), 2) / atPin.gap(),
        impedanceOf(sectionAt(assembly, (z + edge) / 2)),
        z - edge + 0.25 * atPin.gap());
  }

  /** A wire over a plane, and the plate's edge facing the flange. */
  private static LaunchCircuit end(Assembly assembly, Connector connector) {
    PlateRow tip = assembly.upper().first();
    double bare = tip.z() - assembly.lower().first().z();
    double height = tip.y() - assembly.lower().first().y();
    double pin = connector.pinDiameter();
    double wire = bare * Math.log(4 * height / pin);
    double spreading = height * Math.log(1 + tip.width() / pin);
    return new LaunchCircuit(
        1.6 * PERMITTIVITY * connector.dielectricDiameter(),
        PERMEABILITY / (2 * Math.PI) * (0.82 * wire + 0.18 * spreading),
        PERMITTIVITY * (0.57 * tip.width() * Math.log(1 + height / bare) + 1.4 * bare),
        1,
        0);
  }

  /**
   * @param line the admittance that the horn presents at the pin
   */
  Solution solve(double frequency, Phasor line, double portImpedance) {
    double omega = 2 * Math.PI * frequency;
    double stub = Math.tan(FreeSpace.wavenumber(frequency) * stubLength) / stubImpedance;
    Phasor current = line.plus(Phasor.imaginary(omega * lineCapacitance + stub));
    Phasor voltage = Phasor.ONE.plus(current.times(Phasor.imaginary(omega * pinInductance)));
    Phasor drop =
        current.plus(voltage.times(Phasor.imaginary(omega * faceCapacitance))).times(portImpedance);
    Phasor incident = voltage.plus(drop).times(0.5);
    return new Solution(voltage.minus(drop).times(0.5).over(incident), Phasor.ONE.over(incident));
  }

  private static Station sectionAt(Assembly assembly, double z) {
    return EquivalentHorn.section(
        EquivalentHorn.rowAt(assembly.upper().rows(), z),
        EquivalentHorn.rowAt(assembly.lower().rows(), z));
  }

  private static double impedanceOf(Station station) {
    return StripLine.impedance(station.width() / station.gap());
  }
}
