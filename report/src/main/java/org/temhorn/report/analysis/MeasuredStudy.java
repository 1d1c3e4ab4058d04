package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.optimizer.internal.diagnosis.Diagnosis;
import org.temhorn.optimizer.internal.diagnosis.ReflectionModel;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.report.page.AnalysisPage;
import org.temhorn.report.page.PageData;
import org.temhorn.report.text.PlainText;
import org.temhorn.report.text.StatusListener;

/**
 * A measured trace against the prediction: how their matches differ, the adapter's delay, and the
 * likeliest build error. The trace must overlap the band.
 */
public record MeasuredStudy(
    NamedTrace trace, NamedHorn subject, Band band, Solver solver, StatusListener status)
    implements Study {
  @Override
  public void report(AssemblyResponse response, StudyOutput output) {
    MeasuredReflection measurement = trace.measurement();
    if (!measurement.hasPhase() && measurement.referenceImpedance() != subject.portImpedance()) {
      status.warn(
          "--measured: with no phase, the trace cannot be converted to the port's impedance ("
              + trace.name()
              + ")");
    }
    Reflection measured = measurement.against(subject.portImpedance());
    MagnitudeCurve magnitudes = new MagnitudeCurve(measured);
    output.measured.add(
        new AnalysisPage.Measured(trace.name(), measured, new MatchedBands(measured).all()));
    output.columns.add(
        new BeamColumn(
            trace.key() + "_return_loss",
            "_db",
            beam -> Figure.RETURN_LOSS.ofReflection(magnitudes.magnitudeAt(beam.frequency()))));
    List<String> fit = fitBuildError(output);
    output.paragraphs.add(
        out -> {
          out.println("Measured: " + PlainText.printable(trace.name()));
          MatchSummary.measured(output.swept.reflection(), measured).forEach(out::println);
          fit.forEach(out::println);
        });
    fit.forEach(line -> output.notes.add(trace.isOnlyOne() ? line : trace.name() + ": " + line));
  }

  /** Adds the fit's files, and returns its sentences. */
  private List<String> fitBuildError(StudyOutput output) {
    Optional<DiagnosisReport> fitted =
        solver.orBadInput(
            "--measured",
            () ->
                DiagnosisReport.of(
                    trace.measurement(),
                    subject.assembly(),
                    subject.portImpedance(),
                    band,
                    model()));
    if (fitted.isEmpty()) {
      return List.of(
          "To fit an adapter's delay and a build error, the trace needs %s points in the band."
              .formatted(Diagnosis.LEAST_POINTS));
    }
    DiagnosisReport fit = fitted.get();
    output.files.put(trace.key().replace('_', '-') + ".csv", fit.table());
    output.figures.add(json -> json.key(trace.key()).object(() -> write(json, fit.diagnosis())));
    List<String> lines = new ArrayList<>(fit.lines());
    if (solver.kind() != ModelKind.FULL_WAVE) {
      lines.add("This model's own error can pass for a build error; use --model full-wave.");
    }
    return lines;
  }

  private ReflectionModel model() {
    return switch (solver.kind()) {
      case FULL_WAVE -> new ReflectionModel.FullWave(solver.fullWave());
      case FAST -> new ReflectionModel.Quick(new FastModel());
      case APERTURE -> new ReflectionModel.Quick(new ApertureModel());
    };
  }

  private void write(PageData json, Diagnosis diagnosis) {
    json.key("trace").text(trace.name());
    json.key("adapter_delay_ps").number(1e12 * diagnosis.delay(), 2);
    json.key("difference_rms").number(diagnosis.rms(), 5);
    json.key("build_error")
        .object(
            () ->
                diagnosis
                    .errors()
                    .forEach(
                        (kind, size) -> json.key(kind.column()).number(kind.inUsualUnit(size), 3)));
    json.key("explained_percent").number(100 * diagnosis.explainedShare(), 1);
  }
}
