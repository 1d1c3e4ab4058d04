package org.temhorn.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.Distances;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.input.WaveformReader;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.pulse.Waveform;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.report.analysis.FieldStudy;
import org.temhorn.report.analysis.FrequencySteps;
import org.temhorn.report.analysis.LinkStudy;
import org.temhorn.report.analysis.PulseStudy;
import org.temhorn.report.analysis.Solver;
import org.temhorn.report.analysis.SphereStudy;
import org.temhorn.report.analysis.Study;
import picocli.CommandLine.Option;

/** The options of {@code analyze} for a pulse, a near field, a link or the whole pattern. */
final class StudyOptions {
  private static final double USUAL_FIELD = 100;
  private static final String DEFAULT = "default";
  private static final String GAUSSIAN = "gaussian";
  private static final String MONOCYCLE = "monocycle";

  @Option(
      names = "--pulse",
      description = "Follow a pulse: the radiated field and the port's echo.")
  private boolean pulse;

  @Option(
      names = "--waveform",
      paramLabel = "SHAPE",
      description =
          "Of the pulse: default (it fills the band), gaussian, monocycle, or a CSV file of times and volts.")
  private @Nullable String shape;

  @Option(
      names = "--pulse-width",
      paramLabel = "TIME",
      description =
          "A Gaussian's at half height, or a monocycle's from peak to peak (default: to suit the band).")
  private @Nullable String width;

  @Option(
      names = "--field-at",
      paramLabel = "DISTANCE",
      description = "Give the field this far beyond the aperture, such as 100mm.")
  private @Nullable String fieldAt;

  @Option(
      names = "--field-strength",
      paramLabel = "FIELD",
      description = "Give the forward power for this rms field there (default: 100V/m).")
  private @Nullable String fieldStrength;

  @Option(
      names = "--link",
      paramLabel = "DISTANCE",
      description = "Solve two of these horns face to face, their apertures this far apart.")
  private @Nullable String link;

  @Option(
      names = "--sphere",
      paramLabel = "FREQUENCY",
      description = "Write and draw the realized gain in every direction at this frequency.")
  private @Nullable String sphere;

  private Optional<Double> sphereFrequency = Optional.empty();
  private Optional<Waveform> waveform = Optional.empty();
  private Optional<Double> fieldDistance = Optional.empty();
  private double wantedField = USUAL_FIELD;
  private Optional<Double> linkDistance = Optional.empty();

  /** Reads the values. Mistakes are collected in {@code flags}. */
  void read(Flags flags, Optional<Band> band, ModelKind model, Terminal terminal) {
    Optional<Double> time = flags.read("--pulse-width", width, WaveformReader.WIDTH::one);
    if ((pulse || shape != null || width != null) && band.isPresent()) {
      waveform = flags.read(() -> waveform(band.get(), time, terminal));
    }
    fieldDistance = flags.read("--field-at", fieldAt, text -> distance(text, model));
    linkDistance = flags.read("--link", link, text -> distance(text, model));
    sphereFrequency = flags.read("--sphere", sphere, text -> sphereFrequency(text, model));
    wantedField = flags.read("--field-strength", fieldStrength, this::strength).orElse(USUAL_FIELD);
  }

  /**
   * Those asked for.
   *
   * @param drawn the frequencies at which the page shows pictures
   */
  List<Study> studies(
      NamedHorn subject, double[] sweep, List<Double> drawn, Solver solver, Terminal terminal) {
    List<Study> studies = new ArrayList<>();
    waveform.ifPresent(
        chosen -> studies.add(new PulseStudy(subject, name(chosen), chosen, sweep, terminal)));
    fieldDistance.ifPresent(
        distance -> studies.add(new FieldStudy(subject.assembly(), distance, wantedField, drawn)));
    linkDistance.ifPresent(
        distance -> studies.add(new LinkStudy(subject, distance, sweep, solver, terminal)));
    sphereFrequency.ifPresent(
        frequency ->
            studies.add(
                new SphereStudy(subject.assembly(), FrequencySteps.snapped(frequency, sweep))));
    return studies;
  }

  private Waveform waveform(Band band, Optional<Double> time, Terminal terminal) {
    Optional<String> tooNarrow = Frequencies.tooNarrowForPulse(band);
    if (tooNarrow.isPresent()) {
      throw new BadInputException("--pulse: " + tooNarrow.get());
    }
    String chosen = Objects.requireNonNullElse(shape, DEFAULT);
    if (chosen.equalsIgnoreCase(GAUSSIAN)) {
      return time.map(Waveform.Gaussian::new).orElse(Waveform.Gaussian.fitting(band));
    }
    if (chosen.equalsIgnoreCase(MONOCYCLE)) {
      return time.map(Waveform.Monocycle::new).orElse(Waveform.Monocycle.fitting(band));
    }
    if (width != null) {
      throw new BadInputException("--pulse-width: expected --waveform gaussian or monocycle too");
    }
    if (chosen.equalsIgnoreCase(DEFAULT)) {
      return new Waveform.SineSquared(band);
    }
    if (chosen.matches("\\w*") && !Files.isRegularFile(Path.of(chosen))) {
      throw new BadInputException(
          "--waveform: expected default, gaussian, monocycle or a CSV file, found '"
              + chosen
              + "'");
    }
    return WaveformReader.read(Path.of(chosen), band.high(), terminal::warn);
  }

  private String name(Waveform chosen) {
    if (chosen instanceof Waveform.Gaussian gaussian) {
      return "Gaussian of " + Decimals.significant(1e12 * gaussian.width(), 3) + " ps";
    }
    if (chosen instanceof Waveform.Monocycle monocycle) {
      return "monocycle of " + Decimals.significant(1e12 * monocycle.width(), 3) + " ps";
    }
    return chosen instanceof Waveform.Sampled
        ? String.valueOf(Path.of(Objects.requireNonNull(shape)).getFileName())
        : DEFAULT;
  }

  private double strength(String text) {
    if (fieldAt == null) {
      throw new BadInputException("expected --field-at too, to say where");
    }
    return QuantityReader.FIELD.one(text);
  }

  private static double sphereFrequency(String text, ModelKind model) {
    if (model != ModelKind.FULL_WAVE) {
      throw new BadInputException(
          "the " + model.key() + " model gives the two principal cuts only; use --model full-wave");
    }
    return QuantityReader.FREQUENCY.one(text);
  }

  private static double distance(String text, ModelKind model) {
    if (model != ModelKind.FULL_WAVE) {
      throw new BadInputException(
          "the " + model.key() + " model has no near field; use --model full-wave");
    }
    return Distances.beyondAperture(text);
  }
}
