package org.temhorn.formats.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.TableRows.Row;
import org.temhorn.physics.pulse.Waveform;

/** Reads a pulse from a table of times and voltages, as oscilloscopes and spreadsheets save it. */
public final class WaveformReader {
  /** The width of a Gaussian or of a monocycle. */
  public static final QuantityReader WIDTH = new QuantityReader(QuantityKind.TIME, 1e-13, 1e-5);

  private static final int MOST_MEGABYTES = 8;
  private static final int LEAST_SAMPLES = 3;

  /** The share of a step by which a time may be off, as when it was saved with few digits. */
  private static final double ROUNDING = 0.05;

  /** Times with no unit are seconds, if their step is short enough to leave no doubt. */
  private static final double LONGEST_PLAIN_STEP = 1e-7;

  private static final double UNSETTLED = 0.05;
  private static final Pattern UNIT = Pattern.compile("(?i)(?<!\\p{L})[pnuµμ]?s(?!\\p{L})");
  private static final Pattern TIME = Pattern.compile("(?is)\\W*+(?:time|t|seconds?)(?!\\p{L}).*");

  private final Mistakes mistakes;
  private final List<Row> samples;
  private final int timeColumn;
  private final int voltsColumn;
  private final TableNumbers numbers;
  private final String unit;

  private WaveformReader(Path file) {
    TableText decoded = TableText.read(file, MOST_MEGABYTES).get(0);
    String text = decoded.text();
    mistakes = new Mistakes(file, decoded.isCodePage());
    char separator = ',';
    List<Row> rows = List.of();
    for (char candidate : TableRows.SEPARATORS.toCharArray()) {
      List<Row> split = rows(text, candidate);
      if (countSamples(split) > countSamples(rows)) {
        separator = candidate;
        rows = split;
      }
    }
    if (countSamples(rows) < LEAST_SAMPLES) {
      throw mistakes.fatal(
          1, "expected a waveform: a header such as time_ns,volts and at least three rows");
    }
    List<Row> heading = rows.stream().takeWhile(row -> !isSample(row)).toList();
    int end = rows.size();
    while (rows.get(end - 1).cells().stream().noneMatch(TableNumbers::isNumber)) {
      end--;
    }
    samples = rows.subList(heading.size(), end);
    Row first = samples.get(0);
    List<Integer> numeric =
        IntStream.range(0, first.cells().size())
            .filter(i -> TableNumbers.isNumber(first.cell(i)))
            .boxed()
            .toList();
    int time =
        numeric.stream()
            .filter(i -> heading.stream().anyMatch(row -> TIME.matcher(row.cell(i)).matches()))
            .findFirst()
            .orElse(numeric.get(0));
    int place = numeric.indexOf(time);
    timeColumn = time;
    voltsColumn = numeric.get(place + 1 < numeric.size() ? place + 1 : place - 1);
    numbers =
        new TableNumbers(
            separator,
            samples.stream()
                .flatMap(row -> Stream.of(row.cell(timeColumn), row.cell(voltsColumn)))
                .toList());
    unit = unitIn(heading);
  }

  /**
   * The pulse in a file.
   *
   * @param top the highest frequency that the samples must resolve
   * @throws BadInputException with the line and the cause
   */
  public static Waveform read(Path file, double top, Consumer<String> warnings) {
    return new WaveformReader(file).waveform(top, warnings);
  }

  private Waveform waveform(double top, Consumer<String> warnings) {
    double[] times = column(timeColumn, unit.isEmpty() ? "s" : unit, QuantityKind.TIME);
    double[] volts = column(voltsColumn, "", QuantityKind.NUMBER);
    mistakes.throwIfAny();
    double step = evenStep(times);
    int line = samples.get(0).line();
    if (unit.isEmpty() && step > LONGEST_PLAIN_STEP) {
      throw mistakes.fatal(line, "the times lack a unit; expected a heading such as time_ns");
    }
    double peak = Arrays.stream(volts).map(Math::abs).max().orElseThrow();
    if (!(peak > 0 && Double.isFinite(peak))) {
      throw mistakes.fatal(line, "expected a pulse, but the voltages are all zero or not finite");
    }
    Waveform.Sampled waveform = new Waveform.Sampled(step, volts);
    if (waveform.highestFrequency() < top) {
      throw mistakes.fatal(
          line,
          "steps of %s are too long for %s; expected at most %s"
              .formatted(
                  WIDTH.show(step), QuantityReader.FREQUENCY.show(top), WIDTH.show(0.5 / top)));
    }
    if (Math.max(Math.abs(volts[0]), Math.abs(volts[volts.length - 1])) > UNSETTLED * peak) {
      warnings.accept(
          mistakes.describe(
              line, "", "the waveform does not start and end at zero, and is taken to jump there"));
    }
    return waveform;
  }

  private double evenStep(double[] times) {
    double step = (times[times.length - 1] - times[0]) / (times.length - 1);
    boolean isEven = step > 0;
    double[] steps = new double[times.length - 1];
    for (int i = 1; i < times.length; i++) {
      isEven &= Math.abs(times[i] - times[0] - i * step) <= ROUNDING * step;
      steps[i - 1] = times[i] - times[i - 1];
    }
    if (isEven) {
      return step;
    }
    double usual = Arrays.stream(steps).sorted().toArray()[steps.length / 2];
    int odd = 0;
    for (int i = 1; i < steps.length; i++) {
      odd = Math.abs(steps[i] - usual) > 1.01 * Math.abs(steps[odd] - usual) ? i : odd;
    }
    throw mistakes.fatal(
        samples.get(odd + 1).line(),
        usual > 0
            ? "uneven steps: this one is %s and most are %s; expected times that rise evenly, so resample the waveform"
                .formatted(WIDTH.show(steps[odd]), WIDTH.show(usual))
            : "expected times that rise evenly, in the first column");
  }

  private double[] column(int index, String columnUnit, QuantityKind dimension) {
    double[] values = new double[samples.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = numbers.value(samples.get(i).cell(index), columnUnit, dimension);
      } catch (BadInputException mistake) {
        mistakes.add(samples.get(i).line(), "", String.valueOf(mistake.getMessage()));
      }
    }
    return values;
  }

  /** That of the last heading above the times that names one. */
  private String unitIn(List<Row> heading) {
    String found = "";
    for (Row row : heading) {
      Matcher named = UNIT.matcher(row.cell(timeColumn));
      found = named.find() ? named.group() : found;
    }
    return found;
  }

  /** The rows that hold anything; none if this separator leaves a quotation mark open. */
  private static List<Row> rows(String text, char separator) {
    try {
      return TableRows.all(text, separator, (line, cause) -> new BadInputException(cause)).stream()
          .filter(row -> !String.join("", row.cells()).isEmpty())
          .toList();
    } catch (BadInputException openQuote) {
      return List.of();
    }
  }

  private static long countSamples(List<Row> rows) {
    return rows.stream().filter(WaveformReader::isSample).count();
  }

  private static boolean isSample(Row row) {
    return row.cells().stream()
            .filter(cell -> !cell.isEmpty())
            .limit(2)
            .filter(TableNumbers::isNumber)
            .count()
        == 2;
  }
}
