package org.temhorn.formats.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.touchstone.ComplexFormat;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.formats.touchstone.TracePoints;

/** Reads S11 from a CITIfile, the format of older HP and Agilent analysers and of ADS. */
final class CitiFile {
  private static final int MOST_POINTS = 200_000;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:E[-+]?\\d{1,3})?");
  private static final Pattern FIRST_PORT = Pattern.compile("S(?:\\[1, ?1]|11|\\[1])?");
  private static final Map<String, ComplexFormat> FORMATS =
      Map.of(
          "RI",
          ComplexFormat.RI,
          "MAGANGLE",
          ComplexFormat.MA,
          "MAG",
          ComplexFormat.MA,
          "DBANGLE",
          ComplexFormat.DB,
          "DB",
          ComplexFormat.DB);

  /** A line in upper case, split at spaces and at the commas between numbers. */
  private record Statement(int line, List<String> words) {
    String word(int index) {
      return index < words.size() ? words.get(index) : "";
    }
  }

  private final String file;
  private final List<Statement> declared = new ArrayList<>();
  private final List<List<Statement>> blocks = new ArrayList<>();
  private final List<Double> frequencies = new ArrayList<>();
  private final List<Statement> variables = new ArrayList<>();

  private CitiFile(String file) {
    this.file = file;
  }

  static boolean marksFormat(String line) {
    return line.strip().regionMatches(true, 0, "CITIFILE", 0, "CITIFILE".length());
  }

  /**
   * The first package that holds S11.
   *
   * @throws BadInputException with the line and the cause
   */
  static MeasuredReflection read(String file, List<String> lines, Consumer<String> warnings) {
    List<CitiFile> packages = new ArrayList<>();
    String section = "";
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).strip().toUpperCase(Locale.ROOT);
      if (marksFormat(text)) {
        packages.add(new CitiFile(file));
        section = "";
      } else if (!packages.isEmpty() && !text.matches("(?s)|[#!].*|COMMENT.*")) {
        Statement statement =
            new Statement(i + 1, List.of(text.split("(?:\\s|,(?![^\\[]*]))++", -1)));
        section = packages.get(packages.size() - 1).accept(statement, section);
      }
    }
    CitiFile chosen =
        packages.stream()
            .filter(one -> one.indexOf(FIRST_PORT) >= 0)
            .findFirst()
            .orElse(packages.get(0));
    if (packages.size() > 1 || chosen.declared.size() > 1) {
      warnings.accept(file + ": the file holds several sets of data; reading the first S11");
    }
    return chosen.measurement();
  }

  /** Gives the keyword of the section that the next line is in. */
  private String accept(Statement statement, String section) {
    String keyword = statement.word(0);
    switch (keyword) {
      case "VAR" -> variables.add(statement);
      case "DATA" -> declared.add(statement);
      case "SEG" -> addSegment(statement);
      case "BEGIN" -> {
        blocks.add(new ArrayList<>());
        return keyword;
      }
      case "VAR_LIST_BEGIN" -> {
        frequencies.clear();
        return keyword;
      }
      case "END", "VAR_LIST_END" -> {
        return "";
      }
      default -> {
        if (section.equals("BEGIN")) {
          blocks.get(blocks.size() - 1).add(statement);
        } else if (!section.isEmpty()) {
          frequencies.add(number(statement, 0));
        }
      }
    }
    return section;
  }

  private void addSegment(Statement segment) {
    double start = number(segment, 1);
    double stop = number(segment, 2);
    double count = number(segment, 3);
    if (count < 1 || frequencies.size() + count > MOST_POINTS) {
      throw error(segment.line(), "a trace may have 1 to " + MOST_POINTS + " points");
    }
    for (int i = 0; i < count; i++) {
      frequencies.add(start + (stop - start) * i / Math.max(1, count - 1));
    }
  }

  private MeasuredReflection measurement() {
    int index = indexOf(FIRST_PORT);
    if (index < 0) {
      throw error(
          declared.isEmpty() ? 1 : declared.get(0).line(),
          "expected DATA S[1,1], found "
              + (declared.isEmpty() ? "no DATA" : declared.get(0).word(1)));
    }
    for (Statement variable : variables) {
      if (!variable.word(1).startsWith("FREQ") && !variable.word(3).equals("1")) {
        throw error(
            variable.line(),
            "expected one sweep over frequency, found a sweep of " + variable.word(1));
      }
    }
    List<Complex> s11 = values(index);
    int port = indexOf(Pattern.compile("PORTZ\\[1]"));
    List<Complex> references = port < 0 ? List.of() : values(port);
    TracePoints points =
        new TracePoints(
            file, "a CITIfile's frequencies are in hertz", "check the format on its DATA line");
    boolean hasPhase = !List.of("MAG", "DB").contains(declared.get(index).word(2));
    for (int i = 0; i < s11.size(); i++) {
      points.add(
          blocks.get(index).get(i).line(),
          frequencies.get(i),
          references.isEmpty() || !hasPhase
              ? s11.get(i)
              : MeasuredReflection.renormalized(
                  s11.get(i), references.get(i), TraceTable.USUAL_REFERENCE));
    }
    return points.measurement(TraceTable.USUAL_REFERENCE, hasPhase);
  }

  private int indexOf(Pattern name) {
    return IntStream.range(0, declared.size())
        .filter(i -> name.matcher(declared.get(i).word(1)).matches())
        .findFirst()
        .orElse(-1);
  }

  private List<Complex> values(int index) {
    Statement data = declared.get(index);
    ComplexFormat format = FORMATS.get(data.word(2));
    if (format == null) {
      throw error(data.line(), "expected the format RI, MAGANGLE, DBANGLE, MAG or DB");
    }
    List<Statement> rows = index < blocks.size() ? blocks.get(index) : List.of();
    if (rows.size() != frequencies.size()) {
      throw error(
          data.line(),
          "%s has %d values, and the file lists %d frequencies"
              .formatted(data.word(1), rows.size(), frequencies.size()));
    }
    boolean isScalar = data.word(2).matches("MAG|DB");
    List<Complex> values = new ArrayList<>();
    for (Statement row : rows) {
      if (format == ComplexFormat.MA && number(row, 0) < 0) {
        throw error(
            row.line(), "a magnitude cannot be negative; check the format on its DATA line");
      }
      values.add(format.value(number(row, 0), isScalar ? 0 : number(row, 1)));
    }
    return values;
  }

  private double number(Statement statement, int index) {
    String word = statement.word(index);
    if (!NUMBER.matcher(word).matches()) {
      throw error(
          statement.line(), "expected a number, found '" + StringUtils.abbreviate(word, 40) + "'");
    }
    return Double.parseDouble(word);
  }

  private BadInputException error(int line, String cause) {
    return new BadInputException(file + ":" + line + ": " + cause);
  }
}
