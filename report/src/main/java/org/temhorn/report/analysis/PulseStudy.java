package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.CheckedAssembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.pulse.IncidentPulse;
import org.temhorn.physics.pulse.RadiatedPulse;
import org.temhorn.physics.pulse.Waveform;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.SurfaceCurrents;
import org.temhorn.report.text.StatusListener;

/**
 * Follows a pulse through the horn: chooses the frequencies to solve, and keeps the fields there.
 */
public final class PulseStudy implements Study {
  private static final int MOST_POINTS = 4001;
  private static final double NOTABLE_OUTSIDE = 0.01;
  private static final double NEARLY_ALL_OUTSIDE = 0.999;
  private static final int[] DEGREES_OFF_AXIS = {30, 60};
  private static final CutDirection BORESIGHT = new CutDirection(PrincipalPlane.H, 0);

  /** A direction in a principal plane. */
  record CutDirection(PrincipalPlane plane, int degrees) {}

  private record DirectionAndFrequency(CutDirection direction, double frequency) {}

  private final NamedHorn subject;
  private final String waveformName;
  private final Band band;
  private final double[] grid;
  private final IncidentPulse incident;
  private final double duration;
  private final List<CutDirection> directions = new ArrayList<>(List.of(BORESIGHT));
  private final Map<DirectionAndFrequency, Complex> transfers = new ConcurrentHashMap<>();

  /**
   * @param sweep evenly spaced frequencies, across the pulse's band
   * @throws BadInputException if the waveform does not suit the band
   */
  public PulseStudy(
      NamedHorn subject,
      String waveformName,
      Waveform waveform,
      double[] sweep,
      StatusListener status) {
    this.subject = subject;
    this.waveformName = waveformName;
    band = new Band(sweep[0], sweep[sweep.length - 1]);
    duration = waveform.duration();
    int needed = IncidentPulse.pointsFor(waveform, subject.assembly(), band);
    if (needed > MOST_POINTS) {
      throw new BadInputException(
          "--pulse: following a waveform of %s ns through this horn over %s takes more than %s frequencies; shorten the waveform to its one pulse, check its unit of time, or narrow --band"
              .formatted(Decimals.brief(1e9 * duration), Frequencies.show(band), MOST_POINTS));
    }
    grid = grid(band, sweep, needed);
    incident = new IncidentPulse(waveform, band, grid.length);
    checkEnergy(status);
    for (PrincipalPlane plane : PrincipalPlane.values()) {
      for (int degrees : DEGREES_OFF_AXIS) {
        directions.add(new CutDirection(plane, degrees));
        if (plane == PrincipalPlane.E && !subject.assembly().isMirrored()) {
          directions.add(new CutDirection(plane, -degrees));
        }
      }
    }
  }

  /** Frequencies fine enough for the pulse. As many as possible are the sweep's, to save time. */
  private static double[] grid(Band band, double[] sweep, int needed) {
    if (sweep.length > 4 * needed) {
      return band.evenly(needed);
    }
    int split = (int) Math.ceil((needed - 1.0) / (sweep.length - 1));
    double[] grid = band.evenly(split * (sweep.length - 1) + 1);
    for (int i = 0; i < sweep.length; i++) {
      grid[split * i] = sweep[i];
    }
    return grid;
  }

  private void checkEnergy(StatusListener status) {
    double outside = incident.energyOutsideBand();
    if (outside > NEARLY_ALL_OUTSIDE) {
      throw new BadInputException(
          "--pulse: the waveform has next to no energy within --band %s; check its width or its unit of time"
              .formatted(Frequencies.show(band)));
    }
    if (outside > NOTABLE_OUTSIDE) {
      status.warn(
          "%s%% of the waveform's energy lies outside the band %s; only the part inside is followed, so widen --band to see the rest"
              .formatted(Decimals.fixed(100 * outside, 1), Frequencies.show(band)));
    }
  }

  @Override
  public List<Double> frequencies() {
    return Arrays.stream(grid).boxed().toList();
  }

  /** Keeps r E over the incident voltage, with r counted from the aperture's plane on the axis. */
  @Override
  public void observe(SurfaceCurrents currents) {
    double frequency = currents.frequency();
    if (Arrays.binarySearch(grid, frequency) < 0) {
      return;
    }
    for (CutDirection direction : directions) {
      double angle = Math.toRadians(direction.degrees());
      double nearer = subject.assembly().apertureZ() * Math.cos(angle);
      Complex perVolt =
          ComplexUtils.polar2Complex(
              1 / Math.sqrt(subject.portImpedance()), -FreeSpace.wavenumber(frequency) * nearer);
      transfers.put(
          new DirectionAndFrequency(direction, frequency),
          direction.plane().farField(currents, angle).multiply(perVolt));
    }
  }

  @Override
  public void report(AssemblyResponse response, StudyOutput output) {
    AssemblyResponse solved = Responses.at(response, frequencies());
    EchoPath path = new EchoPath(subject.assembly());
    Map<CutDirection, IntFunction<Complex>> fields = new LinkedHashMap<>();
    if (transfers.isEmpty()) {
      fields.put(BORESIGHT, i -> fromBeam(solved.beams().get(i), path));
    } else {
      for (CutDirection direction : directions) {
        fields.put(
            direction,
            i ->
                Objects.requireNonNull(
                    transfers.get(new DirectionAndFrequency(direction, grid[i]))));
      }
    }
    new PulseReport(waveformName, duration, band, incident, solved.reflection(), fields, path)
        .addTo(output);
  }

  @Override
  public Map<Figure, Double> errors(CheckedAssembly checked) {
    EchoPath path = new EchoPath(subject.assembly());
    Function<AssemblyResponse, RadiatedPulse> pulse =
        mesh -> {
          List<AssemblyBeam> beams = Responses.beamsAt(mesh, frequencies());
          return incident.radiated(i -> fromBeam(beams.get(i), path));
        };
    return Map.of(
        Figure.FIDELITY, checked.error(Figure.FIDELITY, mesh -> pulse.apply(mesh).fidelity()),
        Figure.RINGING, checked.error(Figure.RINGING, mesh -> pulse.apply(mesh).ringing()));
  }

  /**
   * The quick models give the boresight field only, and leave the delay along the plates out of its
   * phase.
   */
  private Complex fromBeam(AssemblyBeam beam, EchoPath path) {
    return ComplexUtils.polar2Complex(
        Math.sqrt(
            FreeSpace.IMPEDANCE * beam.realizedGain() / (4 * Math.PI * subject.portImpedance())),
        beam.beam().boresightPhase() - FreeSpace.wavenumber(beam.frequency()) * path.length());
  }
}
