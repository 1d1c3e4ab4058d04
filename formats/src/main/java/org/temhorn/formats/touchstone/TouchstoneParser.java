package org.temhorn.formats.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.temhorn.formats.touchstone.NetworkData.DataRow;

/** Sorts the lines of a Touchstone file of version 1 or 2 into options and rows of numbers. */
final class TouchstoneParser {
  private static final Pattern EXTENSION = Pattern.compile("(?is).*\\.[syz]([1-9]\\d?)p");
  private static final int MOST_PORTS = 99;
  private static final int TWO_PORT_ROW = 9;
  private static final int NOISE_ROW = 5;

  private final List<DataRow> rows = new ArrayList<>();
  private final List<Double> references = new ArrayList<>();
  private @Nullable OptionLine options;
  private @Nullable TouchstoneLine promise;
  private @Nullable DataRow begun;
  private int ports;
  private boolean version2;
  private boolean isTriangular;
  private boolean awaitsReference;
  private boolean inInformation;
  private boolean inNoise;
  private boolean ended;

  private TouchstoneParser(String file) {
    Matcher extension = EXTENSION.matcher(file);
    ports = extension.matches() ? Integer.parseInt(extension.group(1)) : 1;
  }

  static NetworkData parse(String file, List<String> lines) {
    TouchstoneParser parser = new TouchstoneParser(file);
    for (int i = 0; i < lines.size(); i++) {
      TouchstoneLine line = TouchstoneLine.of(file, i + 1, lines.get(i));
      if (!line.text().isEmpty()) {
        parser.accept(line);
      }
    }
    return parser.data();
  }

  private void accept(TouchstoneLine line) {
    if (inInformation) {
      inInformation = !line.text().matches("\\[\\s*end[\\s_]+information.*");
    } else if (ended) {
      throw line.error("only comments may follow [End]");
    } else if (line.text().startsWith("#")) {
      optionLine(line);
    } else if (line.text().startsWith("[")) {
      keyword(line);
    } else if (awaitsReference) {
      readReferences(line, line.text());
    } else if (!inNoise) {
      numbers(line);
    }
  }

  private void optionLine(TouchstoneLine line) {
    OptionLine stated = OptionLine.parse(line);
    if ((options != null || !rows.isEmpty()) && !stated.readsAs(options())) {
      throw line.error("this option line contradicts how the lines above it were read");
    }
    options = stated;
  }

  private void keyword(TouchstoneLine line) {
    String name = StringUtils.substringBefore(line.text().substring(1), ']').replace('_', ' ');
    String argument = argumentOf(line);
    awaitsReference = false;
    switch (StringUtils.normalizeSpace(name)) {
      case "version" -> {
        requireNoRows(line);
        version2 = line.numberIn(argument) >= 2;
      }
      case "number of ports" -> {
        requireNoRows(line);
        ports = (int) line.numberIn(argument);
        if (ports < 1 || ports > MOST_PORTS) {
          throw line.error(
              "expected 1 to " + MOST_PORTS + " ports, found " + TouchstoneLine.quote(argument));
        }
      }
      case "reference" -> {
        requireNoRows(line);
        references.clear();
        readReferences(line, argument);
      }
      case "matrix format" -> {
        requireNoRows(line);
        isTriangular = !argument.equals("full");
      }
      case "number of frequencies" -> promise = line;
      case "begin information" -> inInformation = true;
      case "noise data" -> inNoise = true;
      case "end" -> ended = true;
      case "network data", "two-port data order", "number of noise frequencies" -> {}
      default ->
          throw line.error(
              "cannot read a file with the keyword "
                  + TouchstoneLine.quote(name)
                  + "; save S11 alone, as a .s1p file");
    }
  }

  private void readReferences(TouchstoneLine line, String text) {
    for (String word : StringUtils.split(text)) {
      references.add(line.impedanceIn(word));
    }
    awaitsReference = references.size() < ports;
  }

  private void requireNoRows(TouchstoneLine line) {
    if (!rows.isEmpty() || begun != null) {
      throw line.error("this keyword must come before the data");
    }
  }

  /** A row of several ports, or any row of version 2, may run over several lines. */
  private void numbers(TouchstoneLine line) {
    double[] numbers = line.numbers();
    boolean continues = version2 || (ports > 1 && numbers.length % 2 == 0);
    DataRow row = new DataRow(line, numbers);
    if (begun != null && continues) {
      row = new DataRow(begun.line(), ArrayUtils.addAll(begun.numbers(), numbers));
    } else if (begun != null) {
      add(begun);
    }
    begun = row.numbers().length < wholeRow() && (version2 || ports > 1) ? row : null;
    if (begun == null) {
      add(row);
    }
  }

  /** Some instruments append S21 to a one-port row, or name a two-port file .s1p. */
  private void add(DataRow row) {
    int count = row.numbers().length;
    int expected = rows.isEmpty() ? wholeRow() : rows.get(0).numbers().length;
    if (expected == TWO_PORT_ROW && count == NOISE_ROW && !rows.isEmpty()) {
      inNoise |= row.numbers()[0] <= rows.get(rows.size() - 1).numbers()[0];
    }
    boolean isLoose = rows.isEmpty() && !version2 && ports <= 2;
    if (inNoise) {
      return;
    }
    if (count != expected && !(isLoose && count % 2 == 1 && count > 1 && count <= TWO_PORT_ROW)) {
      throw row.line()
          .error(
              "expected a frequency and %s numbers, but found %d in all"
                  .formatted(expected == 3 ? "two" : String.valueOf(expected - 1), count));
    }
    if (count > 3 && row.line().text().matches("[-+\\d,]++")) {
      throw row.line()
          .error("these commas could be decimal commas; expected spaces between values");
    }
    rows.add(row);
  }

  private int wholeRow() {
    return 1 + (isTriangular ? ports * (ports + 1) : 2 * ports * ports);
  }

  private NetworkData data() {
    if (begun != null) {
      add(begun);
    }
    if (promise != null && promise.numberIn(argumentOf(promise)) != rows.size()) {
      throw promise.error(
          argumentOf(promise) + " frequencies are announced, but the file has " + rows.size());
    }
    return new NetworkData(options(), version2, references, rows);
  }

  private OptionLine options() {
    return options != null ? options : OptionLine.DEFAULTS;
  }

  private static String argumentOf(TouchstoneLine keyword) {
    return StringUtils.substringAfter(keyword.text(), ']').strip();
  }
}
