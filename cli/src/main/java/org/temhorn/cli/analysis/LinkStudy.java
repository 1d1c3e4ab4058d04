package org.temhorn.cli.analysis;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.temhorn.cli.input.HornReader.NamedHorn;
import org.temhorn.cli.input.Quantity;
import org.temhorn.cli.terminal.ProgressBar;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.cli.terminal.TextTable;
import org.temhorn.cli.touchstone.Touchstone;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.LinkPoint;
import org.temhorn.physics.response.Sampling;

/** Two of these horns face to face and the same way up, as in a measurement of their gain. */
public final class LinkStudy implements Study {
  private final NamedHorn subject;
  private final double distance;
  private final double[] frequencies;
  private final Solver solver;
  private final Terminal terminal;

  /**
   * @param distance between the apertures
   */
  public LinkStudy(
      NamedHorn subject, double distance, double[] frequencies, Solver solver, Terminal terminal) {
    this.subject = subject;
    this.distance = distance;
    this.frequencies = frequencies;
    this.solver = solver;
    this.terminal = terminal;
  }

  @Override
  public void report(AssemblyResponse response, Findings findings) {
    NavigableMap<Double, LinkPoint> link = new TreeMap<>();
    solve().forEach(point -> link.put(point.frequency(), point));
    ToDoubleFunction<AssemblyBeam> s21 =
        beam -> 20 * Math.log10(link.ceilingEntry(beam.frequency()).getValue().s21().abs());
    ToDoubleFunction<AssemblyBeam> gain =
        beam ->
            s21.applyAsDouble(beam) / 2
                + Lobes.decibels(4 * Math.PI * distance / FreeSpace.wavelength(beam.frequency()));
    findings.columns.add(new Column("link_s21", "_db", s21));
    findings.columns.add(new Column("link_gain", "_dbi", gain));
    findings.files.put("link.s2p", touchstone(link.values()));
    findings.plots.add(data -> data.key("linkDistance").figure(Figure.LENGTH, distance));
    List<AssemblyBeam> beams = findings.swept;
    findings.paragraphs.add(
        out -> {
          out.println(
              "Two of these horns with their apertures %s apart: S21 is %s."
                  .formatted(Quantity.LENGTH.show(distance), range(beams, s21)));
          out.println(
              "Friis's formula with that distance makes of it a gain that differs from the far field's realized gain by %s."
                  .formatted(
                      range(
                          beams,
                          beam -> gain.applyAsDouble(beam) - Figure.REALIZED_GAIN.of(beam))));
        });
  }

  private List<LinkPoint> solve() {
    Sampling sampling =
        new Sampling(subject.portImpedance(), frequencies, new double[0], Sampling.USUAL_ANGLES);
    try (ProgressBar bar = terminal.progress("Solving the link")) {
      return solver.refusing(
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
    return (beams.size() > 1 ? TextTable.fixed(values.getMin(), 2) + " to " : "")
        + TextTable.fixed(values.getMax(), 2)
        + " dB";
  }

  private String touchstone(Collection<LinkPoint> link) {
    return Touchstone.text(
        link,
        subject.portImpedance(),
        List.of(
            "Two like horns face to face, by the full-wave model",
            "Their apertures are " + Quantity.LENGTH.show(distance) + " apart"));
  }
}
