package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.pulse.BandSignal;
import org.temhorn.physics.pulse.IncidentPulse;
import org.temhorn.physics.pulse.RadiatedPulse;
import org.temhorn.physics.pulse.Reflectometer;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.report.analysis.PulseStudy.CutDirection;
import org.temhorn.report.page.PageData;
import org.temhorn.report.text.PlainText;
import org.temhorn.report.text.TextTable;

/** A pulse's traces and figures, for the screen, pulse.csv, figures.json and the page. */
final class PulseReport {
  private static final int SAMPLES_PER_CYCLE = 16;
  private static final int MOST_SAMPLES = 20_000;
  private static final int DECIMALS = 6;

  /** The field in one direction. */
  private record Radiated(CutDirection direction, BandSignal field, RadiatedPulse pulse) {
    String key() {
      int degrees = direction.degrees();
      return degrees == 0
          ? "boresight"
          : direction.plane().key() + (degrees < 0 ? "_minus_" : "_") + Math.abs(degrees) + "_deg";
    }

    String name() {
      return direction.degrees() == 0
          ? "boresight"
          : direction.plane() + "-plane " + direction.degrees() + " deg";
    }
  }

  /** A column of pulse.csv, as a function of time. */
  private record PulseColumn(String heading, DoubleUnaryOperator value) {}

  private final String waveform;
  private final IncidentPulse incident;
  private final RadiatedPulse unchanged;
  private final List<Radiated> radiated = new ArrayList<>();
  private final EchoPath path;
  private final Reflectometer reflectometer;
  private final List<Reflectometer.Echo> echoes;
  private final double[] times;
  private final Map<String, double[]> traces = new LinkedHashMap<>();

  /**
   * @param duration of the waveform
   * @param reflection at the incident pulse's frequencies
   * @param fields r E over the incident voltage at those frequencies, boresight first
   */
  PulseReport(
      String waveform,
      double duration,
      Band band,
      IncidentPulse incident,
      Reflection reflection,
      Map<CutDirection, IntFunction<Complex>> fields,
      EchoPath path) {
    this.waveform = waveform;
    this.incident = incident;
    this.path = path;
    unchanged = incident.radiated(i -> Complex.ONE);
    fields.forEach(
        (direction, field) ->
            radiated.add(
                new Radiated(direction, incident.through(field), incident.radiated(field))));
    reflectometer = new Reflectometer(band, reflection.size(), reflection::s11);
    echoes = reflectometer.echoes(2 * path.length() + reflectometer.resolution());
    double start = -unchanged.ringingStart() - duration;
    double end =
        Math.min(
            unchanged.end(),
            2 * unchanged.ringingStart() + duration + 5 * path.length() / FreeSpace.LIGHT_SPEED);
    double step = Math.max(1 / (SAMPLES_PER_CYCLE * band.high()), (end - start) / MOST_SAMPLES);
    times =
        IntStream.rangeClosed((int) (start / step), (int) (end / step))
            .mapToDouble(i -> i * step)
            .toArray();
    for (PulseColumn series : series(incident.through(reflection::s11))) {
      traces.put(series.heading(), Arrays.stream(times).map(series.value()).toArray());
    }
  }

  private List<PulseColumn> series(BandSignal echo) {
    DoubleUnaryOperator distance = time -> FreeSpace.LIGHT_SPEED * time / 2;
    BandSignal boresight = radiated.get(0).field();
    List<PulseColumn> all = new ArrayList<>();
    all.add(new PulseColumn("time_ns", time -> 1e9 * time));
    all.add(new PulseColumn("incident_v", incident.through(i -> Complex.ONE)::value));
    all.add(new PulseColumn("boresight_field_v", boresight::value));
    all.add(new PulseColumn("echo_v", echo::value));
    all.add(new PulseColumn("boresight_envelope_v", boresight::envelope));
    all.add(new PulseColumn("distance_mm", distance.andThen(metres -> 1e3 * metres)));
    all.add(new PulseColumn("reflectometer", distance.andThen(reflectometer::level)));
    for (Radiated other : radiated.subList(1, radiated.size())) {
      all.add(new PulseColumn(other.key() + "_field_v", other.field()::value));
    }
    return all;
  }

  void addTo(StudyOutput output) {
    output.files.put("pulse.csv", table());
    output.paragraphs.add(this::printRadiated);
    output.paragraphs.add(this::printEchoes);
    output.figures.add(this::writeFigures);
    output.plots.add(data -> data.key("pulse").object(() -> writePlots(data)));
  }

  private String table() {
    CsvTable table = new CsvTable(List.copyOf(traces.keySet()));
    for (int i = 0; i < times.length; i++) {
      List<Object> cells = new ArrayList<>();
      for (double[] trace : traces.values()) {
        cells.add(BeamColumns.rounded(trace[i], DECIMALS));
      }
      table.row(cells);
    }
    return table.text();
  }

  private double peak(Radiated one) {
    return Arrays.stream(times).map(one.field()::envelope).max().orElseThrow();
  }

  private void printRadiated(PrintWriter out) {
    out.println(
        "The pulse (%s), whose own ringing is %s dB:"
            .formatted(PlainText.printable(waveform), Decimals.fixed(unchanged.ringing(), 1)));
    TextTable table =
        new TextTable()
            .header("direction", "peak", "fidelity", "ringing")
            .header("", "dB", "", "dB");
    for (Radiated one : radiated) {
      table.row(
          one.name(),
          Decimals.fixed(20 * Math.log10(peak(one) / peak(radiated.get(0))), 1),
          Decimals.fixed(one.pulse().fidelity(), 4),
          Decimals.fixed(one.pulse().ringing(), 1));
    }
    table.print(out);
    if (radiated.size() == 1) {
      out.println("The pulse off boresight needs --model full-wave.");
    }
  }

  private void printEchoes(PrintWriter out) {
    out.println(
        "Echoes at the port, where reflections less than %s mm apart merge:%s"
            .formatted(
                Decimals.fixed(1e3 * reflectometer.resolution(), 0),
                echoes.isEmpty() ? " none of note" : ""));
    if (echoes.isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable().header("reflection", "distance", "z", "from").header("", "mm", "mm", "");
    for (Reflectometer.Echo echo : echoes) {
      table.row(
          Decimals.fixed(echo.level(), 3),
          Decimals.fixed(1e3 * echo.distance(), 0),
          Decimals.fixed(1e3 * z(echo), 0),
          place(echo));
    }
    table.print(out);
  }

  private double z(Reflectometer.Echo echo) {
    return path.z(echo.distance(), reflectometer.resolution());
  }

  private String place(Reflectometer.Echo echo) {
    return path.place(echo.distance(), reflectometer.resolution());
  }

  private void writeFigures(PageData data) {
    writeShape(data, radiated.get(0).pulse());
    data.key("waveform").text(waveform);
    data.key("incident_ringing_db").figure(Figure.RINGING, unchanged.ringing());
    data.key("energy_outside_band_percent").number(100 * incident.energyOutsideBand(), 2);
    data.key("off_boresight")
        .objects(
            radiated.subList(1, radiated.size()),
            other -> {
              data.key("key").text(other.key()).key("plane").text(other.direction().plane().key());
              data.key("theta_deg").count(other.direction().degrees());
              writeShape(data, other.pulse());
            });
    data.key("echoes")
        .objects(
            echoes,
            echo -> {
              data.key("reflection").number(echo.level(), 4);
              data.key("distance_mm").number(1e3 * echo.distance(), 1);
              data.key("z_mm").number(1e3 * z(echo), 1);
              data.key("place").text(place(echo));
            });
  }

  private static void writeShape(PageData data, RadiatedPulse pulse) {
    data.key(Figure.FIDELITY.column()).number(pulse.fidelity(), 5);
    data.key(Figure.RINGING.column()).figure(Figure.RINGING, pulse.ringing());
  }

  private void writePlots(PageData data) {
    writeFigures(data);
    data.key("settling").number(1e9 * unchanged.ringingStart(), DECIMALS);
    data.key("resolution").figure(Figure.LENGTH, reflectometer.resolution());
    data.key("landmarks")
        .objects(
            path.landmarks(),
            mark ->
                data.key("name")
                    .text(mark.name())
                    .key("at")
                    .figure(Figure.LENGTH, mark.distance()));
    traces.forEach(
        (heading, trace) ->
            data.key(heading).series(trace.length, i -> data.number(trace[i], DECIMALS)));
  }
}
