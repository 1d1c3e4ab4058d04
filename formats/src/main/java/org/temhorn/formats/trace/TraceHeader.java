package org.temhorn.formats.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.temhorn.formats.input.TableNumbers;
import org.temhorn.formats.input.TableRows;
import org.temhorn.formats.input.TableRows.Row;
import org.temhorn.formats.touchstone.ComplexFormat;
import org.temhorn.formats.touchstone.TouchstoneReader;
import org.temhorn.formats.trace.TraceHeading.ComplexPart;
import org.temhorn.formats.trace.TraceHeading.Subject;

/** The row that names a trace's columns: a frequency, and at least one thing measured. */
record TraceHeader(Row row, char separator, List<TraceColumn> columns) {
  private static final int MOST_TITLE_LINES = 500;
  private static final Pattern UNIT_SETTING =
      Pattern.compile("(?i)\\W*+\\w++ units?\\W++[kmgt]?hz\\W*+");
  private static final Pattern MEASURED = Pattern.compile("(?i)(?<![a-z])meas");
  private static final Pattern SIMULATED = Pattern.compile("(?i)(?<![a-z])(?:sim|calc|predict)");

  record TraceColumn(int index, String heading, TraceHeading meaning) {}

  /** The last one before the first row of numbers: earlier ones are an instrument's settings. */
  static Optional<TraceHeader> find(List<String> lines) {
    return find(lines, 0);
  }

  /** The same, from the line at an index on. */
  static Optional<TraceHeader> find(List<String> lines, int from) {
    Optional<TraceHeader> found = Optional.empty();
    for (int i = from; i < Math.min(lines.size(), from + MOST_TITLE_LINES); i++) {
      if (isNumbers(lines.get(i))) {
        if (found.isPresent()) {
          break;
        }
        continue;
      }
      if (TouchstoneReader.marksFormat(lines.get(i))
          || UNIT_SETTING.matcher(lines.get(i)).matches()) {
        continue;
      }
      Optional<TraceHeader> here = Optional.empty();
      for (char separator : TableRows.SEPARATORS.toCharArray()) {
        Optional<TraceHeader> header = at(lines, i, separator);
        if (header.isPresent() && (here.isEmpty() || header.get().isBetterThan(here.get()))) {
          here = header;
        }
      }
      found = here.isPresent() ? here : found;
    }
    return found;
  }

  /** Whether a line starts with two numbers. */
  static boolean isNumbers(String line) {
    return line.matches(
        "(?s)[\\s\",;|]*+[-+]?\\.?\\d[\\d.eE+-]*+(?: ?[kKmMgG]?[hH][zZ])?[\\s\",;|]++\\(?[-+]?(?:\\.?\\d|(?i:inf|nan)).*");
  }

  List<TraceColumn> of(Subject subject) {
    return columns.stream().filter(column -> column.meaning().subject() == subject).toList();
  }

  Optional<TraceColumn> of(Subject subject, ComplexPart part) {
    return of(subject).stream().filter(column -> column.meaning().part() == part).findFirst();
  }

  TraceHeader with(List<TraceColumn> others) {
    return new TraceHeader(row, separator, others);
  }

  /** Where each trace has its own frequencies, without the traces before the first of S11. */
  TraceHeader fromFirstReflection() {
    int first =
        columns.stream()
            .filter(c -> c.meaning().isOfFirstPort())
            .mapToInt(TraceColumn::index)
            .min()
            .orElse(0);
    List<TraceColumn> before =
        of(Subject.FREQUENCY).stream().filter(c -> c.index() < first).toList();
    if (before.size() < 2
        || columns.stream().noneMatch(c -> c.index() < first && !before.contains(c))) {
      return this;
    }
    return with(columns.subList(columns.indexOf(before.get(before.size() - 1)), columns.size()));
  }

  /** What the column after the frequency holds. */
  TraceHeading firstMeasured() {
    return columns.stream()
        .map(TraceColumn::meaning)
        .filter(meaning -> meaning.subject() != Subject.FREQUENCY)
        .findFirst()
        .orElseThrow();
  }

  /** Of the first two measured columns, as an option line would say it. */
  Optional<ComplexFormat> format() {
    return switch (firstMeasured().part()) {
      case REAL -> Optional.of(ComplexFormat.RI);
      case DECIBELS -> Optional.of(ComplexFormat.DB);
      default -> Optional.empty();
    };
  }

  /** The same with the units of the row below added to its headings. */
  Optional<TraceHeader> withUnits(Row units) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < row.cells().size(); i++) {
      cells.add((row.cell(i) + " " + units.cell(i)).strip());
    }
    return of(new Row(row.line(), cells), separator);
  }

  private boolean isBetterThan(TraceHeader other) {
    return separator != ' ' && columns.size() > other.columns.size();
  }

  private static Optional<TraceHeader> at(List<String> lines, int index, char separator) {
    return TableRows.header(lines, index, separator, TraceHeader::isOneHeading)
        .map(TraceHeader::withParametersWhole)
        .filter(row -> row.cells().stream().noneMatch(TableNumbers::isNumber))
        .flatMap(row -> of(row, separator));
  }

  /** Of words between spaces: "S11 dB" and "Return Loss" are one heading, and "Re Im" is two. */
  private static boolean isOneHeading(String words) {
    List<TraceHeading> meanings = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      TraceHeading.of(word).ifPresent(meanings::add);
    }
    long subjects =
        meanings.stream()
            .filter(m -> m.subject() != Subject.UNSTATED && m.subject() != Subject.FREQUENCY)
            .count();
    long parts =
        meanings.stream()
            .map(m -> m.part() == ComplexPart.DECIBELS ? ComplexPart.MAGNITUDE : m.part())
            .filter(part -> part != ComplexPart.UNSTATED)
            .distinct()
            .count();
    boolean hasFrequency = meanings.stream().anyMatch(m -> m.subject() == Subject.FREQUENCY);
    return subjects <= 1
        && parts <= 1
        && !(hasFrequency && subjects + parts > 0)
        && TraceHeading.of(words).isPresent();
  }

  /** Solvers write S(1,1) and S1,1 between commas without quotes. */
  private static Row withParametersWhole(Row row) {
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells()) {
      int last = cells.size() - 1;
      if (last >= 0 && cells.get(last).matches("(?is).*\\bs\\(?\\d") && cell.matches("(?s)\\d.*")) {
        cells.set(last, cells.get(last) + "," + cell);
      } else {
        cells.add(cell);
      }
    }
    return new Row(row.line(), cells);
  }

  private static Optional<TraceHeader> of(Row row, char separator) {
    List<TraceColumn> columns = new ArrayList<>();
    for (int i = 0; i < row.cells().size(); i++) {
      Optional<TraceHeading> meaning = TraceHeading.of(row.cell(i));
      if (meaning.isPresent()) {
        columns.add(new TraceColumn(i, row.cell(i), meaning.get()));
      }
    }
    if (row.cells().stream().anyMatch(cell -> MEASURED.matcher(cell).find())) {
      columns.removeIf(column -> SIMULATED.matcher(column.heading()).find());
    }
    // Data frames leave their index, the frequency, without a heading.
    if (row.cell(0).isEmpty()
        && columns.stream().anyMatch(c -> c.index() == 1 && isMeasured(c.meaning()))
        && columns.stream().noneMatch(c -> c.meaning().subject() == Subject.FREQUENCY)) {
      columns.add(
          0,
          new TraceColumn(
              0, "frequency", new TraceHeading(Subject.FREQUENCY, ComplexPart.UNSTATED, "")));
    }
    List<TraceColumn> resolved =
        columns.stream().map(column -> withSubject(column, columns)).toList();
    TraceHeader header = new TraceHeader(row, separator, resolved);
    int frequencies = header.of(Subject.FREQUENCY).size();
    return frequencies > 0 && frequencies < columns.size() ? Optional.of(header) : Optional.empty();
  }

  private static boolean isMeasured(TraceHeading meaning) {
    return meaning.isOfFirstPort() || !meaning.name().isEmpty();
  }

  /** A bare Phase belongs to the nearest column before it that names a complex quantity. */
  private static TraceColumn withSubject(TraceColumn column, List<TraceColumn> all) {
    if (column.meaning().subject() != Subject.UNSTATED) {
      return column;
    }
    ComplexPart part = column.meaning().part();
    TraceHeading meaning =
        all.stream()
            .filter(other -> other.index() < column.index() && lendsSubject(other.meaning()))
            .max(Comparator.comparingInt(TraceColumn::index))
            .map(other -> new TraceHeading(other.meaning().subject(), part, other.meaning().name()))
            .orElse(new TraceHeading(Subject.S11, part, ""));
    return new TraceColumn(column.index(), column.heading(), meaning);
  }

  private static boolean lendsSubject(TraceHeading meaning) {
    return switch (meaning.subject()) {
      case FREQUENCY, UNSTATED, SWR, DELAY -> false;
      case REFERENCE ->
          meaning.part() == ComplexPart.MAGNITUDE || meaning.part() == ComplexPart.REAL;
      case IMPEDANCE ->
          meaning.part() == ComplexPart.MAGNITUDE || meaning.part() == ComplexPart.UNSTATED;
      default -> true;
    };
  }
}
