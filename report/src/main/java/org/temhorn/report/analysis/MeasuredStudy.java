package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.touchstone.Measurement;
import org.temhorn.optimizer.internal.diagnosis.Diagnosis;
import org.temhorn.optimizer.internal.diagnosis.ReflectionModel;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.report.page.PageData;
import org.temhorn.report.text.StatusListener;

/** A measured trace against the prediction: the adapter's delay, and the likeliest build error. */
public record MeasuredStudy(
    Measurement measurement, NamedHorn subject, Band band, Solver solver, StatusListener status)
    implements Study {
  @Override
  public void report(AssemblyResponse response, Findings findings) {
    if (!measurement.hasPhase() && measurement.referenceImpedance() != subject.portImpedance()) {
      status.warn(
          "--measured: with no phase, the trace cannot be converted to the port's impedance");
    }
    Optional<Comparison> compared =
        solver.refusing(
            "--measured",
            () ->
                Comparison.of(
                    measurement, subject.assembly(), subject.portImpedance(), band, model()));
    if (compared.isEmpty()) {
      findings.paragraphs.add(
          out ->
              out.println(
                  "To fit an adapter's delay and a build error, the trace needs %d points in the band."
                      .formatted(Diagnosis.LEAST_POINTS)));
      return;
    }
    Comparison comparison = compared.get();
    findings.files.put("measured.csv", comparison.table());
    findings.figures.add(
        json -> json.key("measured").object(() -> write(json, comparison.diagnosis())));
    List<String> lines = new ArrayList<>(comparison.lines());
    if (solver.kind() != ModelKind.FULL_WAVE) {
      lines.add("This model's own error can pass for a build error; use --model full-wave.");
    }
    findings.paragraphs.add(out -> lines.forEach(out::println));
    findings.notes.addAll(lines);
  }

  private ReflectionModel model() {
    return switch (solver.kind()) {
      case FULL_WAVE -> new ReflectionModel.FullWave(solver.fullWave());
      case FAST -> new ReflectionModel.Quick(new FastModel());
      case APERTURE -> new ReflectionModel.Quick(new ApertureModel());
    };
  }

  private static void write(PageData json, Diagnosis diagnosis) {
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
