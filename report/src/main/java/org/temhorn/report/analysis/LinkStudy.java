package org.temhorn.report.analysis;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.store.Decimals;
import org.temhorn.formats.touchstone.Touchstone;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.LinkPoint;
import org.temhorn.physics.response.Sampling;
import org.temhorn.report.text.StatusListener;
import org.temhorn.report.text.TaskProgress;

/** Two of these horns face to face and the same way up, as in a measurement of their gain. */
public final class LinkStudy implements Study {
  private final NamedHorn subject;
  private final double distance;
  private final double[] frequencies;
  private final Solver solver;
  private final StatusListener status;

  /**
   * @param distance between the apertures
   */
  public LinkStudy(
      NamedHorn subject,
      double distance,
      double[] frequencies,
      Solver solver,
      StatusListener status) {
    this.subject = subject;
    this.distance = distance;
    this.frequencies = frequencies;
    this.solver = solver;
    this.status = status;
  }

  @Override
  public void report(AssemblyResponse response, StudyOutput output) {
    NavigableMap<Double, LinkPoint> link = new TreeMap<>();
    solve().forEach(point -> link.put(point.frequency(), point));
    ToDoubleFunction<AssemblyBeam> s21 =
        beam -> 20 * Math.log10(link.ceilingEntry(beam.frequency()).getValue().s21().abs());
    ToDoubleFunction<AssemblyBeam> gain =
        beam ->
            s21.applyAsDouble(beam) / 2
                + Lobes.decibels(4 * Math.PI * distance / FreeSpace.wavelength(beam.frequency()));
    output.columns.add(new BeamColumn("link_s21", "_db", s21));
    output.columns.add(new BeamColumn("link_gain", "_dbi", gain));
    output.files.put("link.s2p", touchstone(link.values()));
    output.plots.add(data -> data.key("linkDistance").figure(Figure.LENGTH, distance));
    List<AssemblyBeam> beams = output.swept.beams();
    output.paragraphs.add(
        out -> {
          out.println(
              "Two of these horns with their apertures %s apart: S21 is %s."
                  .formatted(QuantityReader.LENGTH.show(distance), range(beams, s21)));
          out.println(
              "The gain that Friis's formula gives from that S21 and distance differs from the far-field realized gain by %s."
                  .formatted(
                      range(
                          beams,
                          beam -> gain.applyAsDouble(beam) - Figure.REALIZED_GAIN.of(beam))));
        });
  }

  private List<LinkPoint> solve() {
    Sampling sampling =
        new Sampling(subject.portImpedance(), frequencies, new double[0], Sampling.USUAL_ANGLES);
    try (TaskProgress bar = status.progress("Solving the link")) {
      return solver.orBadInput(
          "--link",
          () ->
              solver
                  .fullWave()
                  .withProgress(bar::update)
                  .solveLink(subject.assembly(), subject.assembly(), distance, sampling));
    }
  }

  private static String range(List<AssemblyBeam> beams, ToDoubleFunction<AssemblyBeam> decibels) {
    DoubleSummaryStatistics values = beams.stream().mapToDouble(decibels).summaryStatistics();
    return (beams.size() > 1 ? Decimals.fixed(values.getMin(), 2) + " to " : "")
        + Decimals.fixed(values.getMax(), 2)
        + " dB";
  }

  private String touchstone(Collection<LinkPoint> link) {
    return Touchstone.text(
        link,
        subject.portImpedance(),
        List.of(
            "Two like horns face to face, by the full-wave model",
            "Their apertures are " + QuantityReader.LENGTH.show(distance) + " apart"));
  }
}
