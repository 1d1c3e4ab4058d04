package org.temhorn.report.analysis;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.temhorn.physics.figure.PhaseCentre;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.SurfaceCurrents;

/** The z of the phase centre in both planes. Only the full-wave model gives it. */
public final class PhaseCentreStudy implements Study {
  private record PlaneAndFrequency(PrincipalPlane plane, double frequency) {}

  private final double size;
  private final Map<PlaneAndFrequency, Double> centres = new ConcurrentHashMap<>();

  public PhaseCentreStudy(Assembly assembly) {
    size = Math.max(assembly.length(), Math.max(assembly.width(), assembly.height()));
  }

  @Override
  public void observe(SurfaceCurrents currents) {
    double frequency = currents.frequency();
    for (PrincipalPlane plane : PrincipalPlane.values()) {
      centres.put(
          new PlaneAndFrequency(plane, frequency),
          PhaseCentre.of(angle -> plane.farField(currents, angle), frequency, size));
    }
  }

  @Override
  public void report(AssemblyResponse response, StudyOutput output) {
    for (PrincipalPlane plane : PrincipalPlane.values()) {
      output.columns.add(
          new BeamColumn(
              "phase_centre_" + plane.key(),
              "_mm",
              beam ->
                  1e3
                      * centres.getOrDefault(
                          new PlaneAndFrequency(plane, beam.frequency()), Double.NaN)));
    }
  }
}
