package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.formats.store.Decimals;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.optimizer.internal.diagnosis.Diagnosis;
import org.temhorn.optimizer.internal.diagnosis.ErrorFit.Fit;
import org.temhorn.optimizer.internal.diagnosis.ErrorKind;
import org.temhorn.optimizer.internal.diagnosis.ReflectionModel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/**
 * A measured trace against the prediction, in words and as a table.
 *
 * @param hasPhase whether the trace's file gave its phase
 */
record DiagnosisReport(Diagnosis diagnosis, boolean hasPhase) {
  /** Empty if the trace has fewer than {@link Diagnosis#LEAST_POINTS} in the band. */
  static Optional<DiagnosisReport> of(
      MeasuredReflection measurement,
      Assembly horn,
      double portImpedance,
      Band band,
      ReflectionModel model) {
    boolean hasPhase = measurement.hasPhase();
    return Diagnosis.of(
            measurement.against(portImpedance), hasPhase, horn, portImpedance, band, model)
        .map(diagnosis -> new DiagnosisReport(diagnosis, hasPhase));
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    String size =
        Decimals.fixed(diagnosis.rms(), 3)
            + " rms at "
            + diagnosis.measured().size()
            + " frequencies";
    if (diagnosis.usesPhase()) {
      lines.add(
          "Adapter delay removed: %s ps one way (%s mm of air line)"
              .formatted(
                  Decimals.fixed(1e12 * diagnosis.delay(), 1),
                  Decimals.fixed(1e3 * FreeSpace.LIGHT_SPEED * diagnosis.delay(), 1)));
      lines.add("Difference in complex S11: " + size);
    } else {
      lines.add(
          (hasPhase ? "No delay fits the trace's phase" : "The trace has no phase")
              + ", so magnitudes alone are compared: they differ by "
              + size);
    }
    lines.add("Build error: " + verdict());
    return lines;
  }

  /** The prediction, the measurement without the delay, and the horn as it seems to be built. */
  String table() {
    CsvTable table =
        new CsvTable(
            "frequency_ghz",
            "predicted_re",
            "predicted_im",
            "measured_re",
            "measured_im",
            "measured_magnitude",
            "explained_re",
            "explained_im");
    Reflection trace = diagnosis.measured();
    for (int i = 0; i < trace.size(); i++) {
      Complex predicted = diagnosis.asDrawn().predicted().s11(i);
      Complex measured = diagnosis.measuredWithoutDelay(i);
      Complex explained =
          diagnosis.explanation().isPresent()
              ? diagnosis.explanation().get().predicted().s11(i)
              : Complex.NaN;
      table.row(
          trace.frequency(i) / 1e9,
          predicted.getReal(),
          predicted.getImaginary(),
          measured.getReal(),
          measured.getImaginary(),
          trace.magnitude(i),
          explained.getReal(),
          explained.getImaginary());
    }
    return table.text();
  }

  private String verdict() {
    if (diagnosis.asDrawn().rms() < Diagnosis.AGREEMENT) {
      return "none shows; a difference below %s is within the model's and a calibration's own error"
          .formatted(Diagnosis.AGREEMENT);
    }
    if (diagnosis.explanation().isEmpty()) {
      return "no error in "
          + tried()
          + " explains the difference"
          + (diagnosis.singleErrors().isEmpty()
              ? ""
              : " (the best, %s, only %s)"
                  .formatted(
                      describe(diagnosis.singleErrors().get(0)),
                      percent(diagnosis.singleErrors().get(0))));
    }
    Fit best = diagnosis.explanation().get();
    String verdict =
        "%s explains %s of the difference, leaving %s rms"
            .formatted(describe(best), percent(best), Decimals.fixed(best.rms(), 3));
    return diagnosis.alternativesTo(best).stream()
        .map(fit -> "; %s does nearly as well (%s)".formatted(describe(fit), percent(fit)))
        .collect(Collectors.joining("", verdict, ""));
  }

  private String tried() {
    List<String> names =
        diagnosis.tried().stream()
            .map(kind -> "the " + kind.name().toLowerCase(Locale.ROOT))
            .toList();
    return String.join(", ", names).replaceFirst(", (?=[^,]*$)", " or ");
  }

  private String percent(Fit fit) {
    return Decimals.fixed(100 * diagnosis.share(fit), 0) + "%";
  }

  private static String describe(Fit fit) {
    List<String> parts = new ArrayList<>();
    fit.sizes().forEach((kind, size) -> parts.add(describe(kind, size)));
    return parts.get(0)
        + (parts.size() > 1 ? " with " + String.join(" and ", parts.subList(1, parts.size())) : "");
  }

  /** As in "a gap 0.21 mm wider". */
  private static String describe(ErrorKind kind, double size) {
    String amount =
        Decimals.fixed(
            kind.inUsualUnit(Math.abs(size)),
            kind == ErrorKind.BEND || kind == ErrorKind.PERMITTIVITY ? 1 : 2);
    String direction = size > 0 ? "wider" : "narrower";
    return switch (kind) {
      case GAP -> "a gap " + amount + " mm " + direction;
      case CUT -> "a cut " + amount + " mm " + direction;
      case BEND -> "a bend of each plate " + amount + " deg further " + (size > 0 ? "out" : "in");
      case THICKNESS -> "sheet " + amount + " mm " + (size > 0 ? "thicker" : "thinner");
      case PERMITTIVITY ->
          "plastic whose permittivity less 1 is " + amount + "% " + (size > 0 ? "higher" : "lower");
    };
  }
}
