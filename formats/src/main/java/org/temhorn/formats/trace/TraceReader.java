package org.temhorn.formats.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.TableText;
import org.temhorn.formats.touchstone.Measurement;
import org.temhorn.formats.touchstone.TouchstoneReader;
import org.temhorn.formats.trace.TraceHeading.Subject;
import org.temhorn.physics.response.Reflection;

/** Reads S11 from a Touchstone file or from a table, whichever the content shows it to be. */
public final class TraceReader {
  private static final int MOST_MEGABYTES = 32;
  private static final int MOST_TABLES = 32;
  private static final Pattern TRANSMISSION =
      Pattern.compile(
          "(?i)(?<![a-z\\d])(?:s[ _(\\[]?(?:2,?1|1,?2)(?!\\d)|transmission(?! line)|insertion loss)");
  private static final Pattern REFLECTION =
      Pattern.compile("(?i)s[ _(\\[]?(?:1,?1|2,?2)(?!\\d)|reflection|return loss");

  private final String file;
  private final Consumer<String> warnings;

  private TraceReader(String file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /**
   * The trace in a file.
   *
   * @param warnings told of everything that had to be assumed or left out
   * @throws BadInputException with the line and the cause
   */
  public static Measurement read(Path file, Consumer<String> warnings) {
    List<List<String>> sheets =
        TableText.read(file, MOST_MEGABYTES).stream().map(s -> s.text().lines().toList()).toList();
    List<List<String>> headed =
        sheets.size() == 1
            ? sheets
            : sheets.stream().filter(lines -> TraceHeader.find(lines).isPresent()).toList();
    if (headed.isEmpty()) {
      throw new BadInputException(file + ": no sheet has columns of frequency and S11");
    }
    if (headed.size() > 1) {
      warnings.accept(file + ": " + headed.size() + " sheets hold a trace; reading the first");
    }
    TraceReader reader = new TraceReader(file.toString(), warnings);
    Measurement measurement = reader.read(headed.get(0), String.valueOf(file.getFileName()));
    Reflection trace = measurement.reflection();
    if (IntStream.range(0, trace.size()).allMatch(i -> trace.magnitude(i) == 0)) {
      warnings.accept(file + ": S11 is zero throughout; was the horn on another port?");
    }
    return measurement;
  }

  private Measurement read(List<String> lines, String name) {
    if (!lines.isEmpty() && lines.get(0).startsWith("CITIFILE")) {
      throw new BadInputException(
          file + ": cannot read a CITIfile; save the trace as Touchstone (.s1p) or as CSV");
    }
    Optional<TraceHeader> header = TraceHeader.find(lines);
    boolean isMarked =
        lines.stream()
            .takeWhile(l -> !TraceHeader.isNumbers(l))
            .anyMatch(TouchstoneReader::marksFormat);
    boolean isTable = header.isPresent() && !isMarked;
    Optional<Measurement> unnamed =
        isTable || isMarked ? Optional.empty() : UnnamedTrace.read(file, lines, warnings);
    Measurement measurement =
        isTable ? table(lines, header.get()) : unnamed.orElseGet(() -> touchstone(lines, header));
    Optional<TraceHeading> first = header.map(TraceHeader::firstMeasured);
    if (!isTable && first.isPresent() && first.get().subject() == Subject.TRANSMISSION) {
      warnOfTransmission(first.get().name());
    } else {
      String words =
          lines.stream()
              .filter(line -> !TraceHeader.isNumbers(line))
              .collect(Collectors.joining("\n", "", "\n" + name));
      Matcher named = TRANSMISSION.matcher(words);
      boolean isOneValue =
          lines.stream().filter(TraceHeader::isNumbers).limit(1).allMatch(TraceReader::isOneValue);
      if (isOneValue && named.find() && !REFLECTION.matcher(words).find()) {
        warnOfTransmission(named.group().matches("(?s).*1,?2") ? "S12" : "S21");
      }
    }
    return measurement;
  }

  /** A frequency and one complex value at most, where a two-port row has four. */
  private static boolean isOneValue(String row) {
    return row.strip().split("[\\s;]++|,(?=.*\\.)", -1).length <= 4;
  }

  private void warnOfTransmission(String name) {
    warnings.accept(
        file + ": the file says that it holds the transmission " + name + ", but was read as S11");
  }

  private Measurement touchstone(List<String> lines, Optional<TraceHeader> header) {
    Optional<String> first =
        lines.stream()
            .map(String::strip)
            .filter(l -> !l.isEmpty() && !l.startsWith("!"))
            .findFirst();
    if (header.isEmpty()
        && first.filter(line -> line.matches("(?s)\"?\\p{L}.*")).isPresent()
        && lines.stream().noneMatch(TouchstoneReader::marksFormat)) {
      throw new BadInputException(
          file
              + ": expected a Touchstone file, or a table with headings such as"
              + " Freq (GHz), S11 (dB), S11 (deg)");
    }
    List<String> plain = new ArrayList<>(lines);
    // Some programs write the columns' names with no comment sign.
    header.ifPresent(named -> plain.set(named.row().line() - 1, ""));
    return TouchstoneReader.read(file, plain, header.flatMap(TraceHeader::format), warnings);
  }

  /** An analyser writes one table for each channel or trace: the first with a reflection counts. */
  private Measurement table(List<String> lines, TraceHeader first) {
    List<TraceRows> tables = new ArrayList<>();
    Optional<TraceHeader> header = Optional.of(first);
    while (header.isPresent() && tables.size() < MOST_TABLES) {
      TraceRows rows = new TraceRows(file, lines, header.get());
      tables.add(rows);
      int from = rows.lastLine();
      header = TraceHeader.find(lines, from);
      int end = header.map(next -> next.row().line() - 1).orElse(lines.size());
      for (int i = from; i < end; i++) {
        if (TraceHeader.isNumbers(lines.get(i))) {
          throw rows.error(from + 1, "expected a row of numbers, as more of them follow");
        }
      }
    }
    TraceRows chosen =
        tables.stream().filter(TraceReader::hasReflection).findFirst().orElse(tables.get(0));
    if (tables.size() > 1) {
      warnings.accept(
          "%s:%d: the file holds %d tables; reading this one"
              .formatted(file, chosen.header().row().line(), tables.size()));
    }
    return new TraceTable(file, lines, chosen, warnings).read();
  }

  private static boolean hasReflection(TraceRows rows) {
    return List.of(Subject.S11, Subject.RETURN_LOSS, Subject.IMPEDANCE, Subject.SWR).stream()
        .anyMatch(subject -> !rows.header().of(subject).isEmpty());
  }
}
