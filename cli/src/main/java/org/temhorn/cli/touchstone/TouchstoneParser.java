package org.temhorn.cli.touchstone;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.BadInputException;
import org.temhorn.cli.store.Decimals;

/** Reads the lines of a one-port file of version 1 or 2. */
final class TouchstoneParser {
  private static final int MOST_POINTS = 200_000;
  private static final double HIGHEST_FREQUENCY = 1e13;

  /** Drift after calibration takes |S11| a little above 1; a wrong format takes it far above. */
  private static final double GREATEST_REFLECTION = 1.5;

  /** A segmented sweep measures its borders twice, and the two differ by noise alone. */
  private static final double REPEAT_NOISE = 0.02;

  private final SortedMap<Double, Complex> points = new TreeMap<>();
  private @Nullable Options options;
  private @Nullable Double reference;
  private @Nullable Line promise;
  private @Nullable Line begun;
  private boolean version2;
  private boolean awaitsReference;
  private boolean inInformation;
  private boolean ended;
  private int rows;

  private TouchstoneParser() {}

  static Measurement parse(String file, List<String> lines) {
    TouchstoneParser parser = new TouchstoneParser();
    for (int i = 0; i < lines.size(); i++) {
      Line line = Line.of(file, i + 1, lines.get(i));
      if (!line.text().isEmpty()) {
        parser.accept(line);
      } else if (lines.get(i).contains("Data is not renormalized")) {
        throw line.error(
            "the solver that wrote this file left each row against an impedance of its own;"
                + " export it again, renormalized to 50 ohm");
      }
    }
    return parser.measurement(file);
  }

  private void accept(Line line) {
    if (inInformation) {
      inInformation = !line.text().matches("\\[\\s*end[\\s_]+information.*");
    } else if (ended) {
      throw line.error("only comments may follow [End]");
    } else if (awaitsReference) {
      reference = line.impedanceIn(line.text());
      awaitsReference = false;
    } else if (line.text().startsWith("#")) {
      optionLine(line);
    } else if (line.text().startsWith("[")) {
      keyword(line);
    } else {
      data(line);
    }
  }

  private void optionLine(Line line) {
    Options stated = Options.parse(line);
    if ((options != null || rows > 0) && !stated.equals(options())) {
      throw line.error("this option line contradicts how the lines above it were read");
    }
    options = stated;
  }

  private void keyword(Line line) {
    String name = StringUtils.substringBefore(line.text().substring(1), ']').replace('_', ' ');
    String argument = argumentOf(line);
    switch (StringUtils.normalizeSpace(name)) {
      case "version" -> {
        requireNoRows(line);
        version2 = line.numberIn(argument) >= 2;
      }
      case "number of ports" -> {
        if (line.numberIn(argument) != 1) {
          throw line.error("the file has " + argument + " ports; save S11 alone, as a .s1p file");
        }
      }
      case "reference" -> {
        requireNoRows(line);
        awaitsReference = argument.isEmpty();
        reference = awaitsReference ? null : line.impedanceIn(argument);
      }
      case "number of frequencies" -> promise = line;
      case "begin information" -> inInformation = true;
      case "end" -> ended = true;
      case "network data", "matrix format", "two-port data order" -> {}
      default -> throw line.error(Line.quote(name) + " is not a keyword of a one-port file");
    }
  }

  private void requireNoRows(Line line) {
    if (rows > 0) {
      throw line.error("this keyword must come before the data");
    }
  }

  /** In version 2 a row may run over several lines. */
  private void data(Line line) {
    Line whole =
        begun == null
            ? line
            : new Line(begun.file(), begun.number(), begun.text() + " " + line.text());
    begun = version2 && whole.numbers().length < 3 ? whole : null;
    if (begun == null) {
      row(whole);
    }
  }

  private void row(Line line) {
    double[] numbers = line.numbers();
    if (numbers.length != 3) {
      throw line.error(
          "expected a frequency and two numbers, but found "
              + numbers.length
              + (numbers.length == 9
                  ? " numbers, as in a two-port file; save S11 alone, as a .s1p file"
                  : " in all"));
    }
    if (++rows > MOST_POINTS) {
      throw line.error("a trace may have " + MOST_POINTS + " points at most");
    }
    double frequency = numbers[0] * options().hertz();
    if (frequency < 0 || frequency > HIGHEST_FREQUENCY) {
      throw line.error(
          "the frequency is negative or above 10 THz; check the option line's unit (GHz if none)");
    }
    Complex s11 = s11(line, numbers[1], numbers[2]);
    // Simulators add a row for direct current, where an antenna has no figures.
    Complex earlier = frequency > 0 ? points.putIfAbsent(frequency, s11) : null;
    if (earlier != null && earlier.subtract(s11).abs() > REPEAT_NOISE) {
      throw line.error(Decimals.gigahertz(frequency) + " GHz appears twice, with different values");
    }
  }

  private Complex s11(Line line, double first, double second) {
    String advice = "; check that the option line says RI, MA or DB as the data needs (MA if none)";
    if (options().format() == Options.Format.MA && first < 0) {
      throw line.error("a magnitude cannot be negative" + advice);
    }
    // Version 1 states Z and Y as multiples of the reference, and version 2 in ohms and siemens.
    Complex s11 =
        options().parameter().s11(options().format().value(first, second), version2 ? ohms() : 1);
    if (!(s11.abs() <= GREATEST_REFLECTION)) {
      throw line.error("|S11| is far above 1, which no antenna gives" + advice);
    }
    return s11;
  }

  private Measurement measurement(String file) {
    if (begun != null) {
      row(begun);
    }
    if (promise != null && promise.numberIn(argumentOf(promise)) != rows) {
      throw promise.error(
          argumentOf(promise) + " frequencies are announced, but the file has " + rows);
    }
    if (points.isEmpty()) {
      throw new BadInputException(
          file + ": no data; expected rows of a frequency and two numbers, in Touchstone format");
    }
    return new Measurement(Measurement.reflectionOf(points), ohms());
  }

  private Options options() {
    return options != null ? options : Options.DEFAULTS;
  }

  private double ohms() {
    return reference != null ? reference : options().resistance();
  }

  private static String argumentOf(Line keyword) {
    return StringUtils.substringAfter(keyword.text(), ']').strip();
  }
}
