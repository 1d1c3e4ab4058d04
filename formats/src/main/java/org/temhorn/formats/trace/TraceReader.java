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
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.formats.touchstone.TouchstoneReader;
import org.temhorn.formats.trace.TraceHeading.Subject;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/**
 * Reads S11 from a Touchstone file, a CITIfile or a table, whichever the content shows it to be.
 */
public final class TraceReader {
  private static final int MOST_MEGABYTES = 32;
  private static final int MOST_TABLES = 32;
  private static final Pattern TRANSMISSION =
      Pattern.compile(
          "(?i)(?<![a-z\\d])(?:s[ _(\\[]?(?:2,?1|1,?2)(?!\\d)|transmission(?! line)|insertion loss)");
  private static final Pattern REFLECTION =
      Pattern.compile("(?i)s[ _(\\[]?(?:1,?1|2,?2)(?!\\d)|reflection|return loss");

  private final String file;
  private final Optional<Band> band;
  private final Consumer<String> warnings;

  private TraceReader(String file, Optional<Band> band, Consumer<String> warnings) {
    this.band = band;
    this.file = file;
    this.warnings = warnings;
  }

  /**
   * The trace in a file.
   *
   * @param warnings told of everything that had to be assumed or left out
   * @throws BadInputException with the line and the cause
   */
  public static MeasuredReflection read(Path file, Consumer<String> warnings) {
    return read(file, Optional.empty(), warnings);
  }

  /** The same, for a trace that should reach into a band, which may tell its frequencies' unit. */
  public static MeasuredReflection read(Path file, Optional<Band> band, Consumer<String> warnings) {
    List<List<String>> sheets =
        TableText.read(file, MOST_MEGABYTES).stream().map(s -> s.text().lines().toList()).toList();
    List<List<String>> headed = sheetsWithTraces(sheets);
    if (headed.isEmpty()) {
      throw new BadInputException(file + ": no sheet has columns of frequency and S11");
    }
    if (headed.size() > 1) {
      warnings.accept(file + ": " + headed.size() + " sheets hold a trace; reading the first");
    }
    TraceReader reader = new TraceReader(file.toString(), band, warnings);
    MeasuredReflection measurement = reader.read(headed.get(0), String.valueOf(file.getFileName()));
    Reflection trace = measurement.reflection();
    if (IntStream.range(0, trace.size()).allMatch(i -> trace.magnitude(i) == 0)) {
      warnings.accept(file + ": S11 is zero throughout; was the horn on another port?");
    }
    return measurement;
  }

  /** Those with a header, or else those that begin with numbers. */
  private static List<List<String>> sheetsWithTraces(List<List<String>> sheets) {
    if (sheets.size() == 1) {
      return sheets;
    }
    List<List<String>> headed =
        sheets.stream().filter(lines -> TraceHeader.find(lines).isPresent()).toList();
    return headed.isEmpty()
        ? sheets.stream()
            .filter(lines -> !lines.isEmpty() && TraceHeader.isNumbers(lines.get(0)))
            .toList()
        : headed;
  }

  private MeasuredReflection read(List<String> lines, String name) {
    if (lines.stream().takeWhile(l -> !TraceHeader.isNumbers(l)).anyMatch(CitiFile::marksFormat)) {
      return CitiFile.read(file, lines, warnings);
    }
    Optional<TraceHeader> header = TraceHeader.find(lines);
    boolean isMarked =
        lines.stream()
            .takeWhile(l -> header.isEmpty() || !TraceHeader.isNumbers(l))
            .anyMatch(TouchstoneReader::marksFormat);
    boolean isTable = header.isPresent() && !isMarked;
    MeasuredReflection measurement =
        isTable
            ? table(lines, header.get())
            : isMarked ? touchstone(lines, header) : unmarked(lines, name);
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

  /** With no option line, only a Touchstone file's name makes the standard's defaults hold. */
  private MeasuredReflection unmarked(List<String> lines, String name) {
    if (!name.matches("(?is).*\\.[syz]\\d++p")) {
      return UnnamedTrace.read(file, lines, band, warnings)
          .orElseGet(() -> touchstoneByAnotherName(lines));
    }
    try {
      return touchstone(lines, Optional.empty());
    } catch (BadInputException notByTheDefaults) {
      return UnnamedTrace.read(file, lines, band, warnings).orElseThrow(() -> notByTheDefaults);
    }
  }

  private MeasuredReflection touchstoneByAnotherName(List<String> lines) {
    try {
      return touchstone(lines, Optional.empty());
    } catch (BadInputException refusal) {
      if (lines.stream().noneMatch(TraceHeader::isNumbers)) {
        throw refusal;
      }
      throw new BadInputException(
          refusal.getMessage()
              + "\nif this is a table, add headings such as Freq (GHz), S11 (dB), S11 (deg), or Freq (Hz), R, X");
    }
  }

  /** A frequency and one complex value at most, where a two-port row has four. */
  private static boolean isOneValue(String row) {
    return row.strip().split("[\\s;]++|,(?=.*\\.)", -1).length <= 4;
  }

  private void warnOfTransmission(String name) {
    warnings.accept(
        file + ": the file says that it holds the transmission " + name + ", but was read as S11");
  }

  private MeasuredReflection touchstone(List<String> lines, Optional<TraceHeader> header) {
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
  private MeasuredReflection table(List<String> lines, TraceHeader first) {
    List<TraceRows> tables = new ArrayList<>();
    Optional<TraceHeader> header = Optional.of(first);
    while (header.isPresent() && tables.size() < MOST_TABLES) {
      TraceRows rows =
          new TraceRows(
              file,
              lines,
              tables.isEmpty() ? 0 : tables.get(tables.size() - 1).lastLine(),
              header.get());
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
    return new TraceTable(file, lines, chosen, warnings).read(band);
  }

  private static boolean hasReflection(TraceRows rows) {
    return rows.header().columns().stream().anyMatch(column -> column.meaning().isOfFirstPort());
  }
}
