package org.temhorn.formats.trace;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a heading of an instrument's or a solver's table means, such as Freq(Hz), dB(S(1,1)),
 * re:Trc1_S11, Return Loss or Rs.
 *
 * @param name of an S parameter, such as S21; of a frequency, its unit; or else empty
 */
record TraceHeading(Subject subject, ComplexPart part, String name) {
  /** What was measured, with the ways to S11 in the order that they are preferred. */
  enum Subject {
    S11,
    RETURN_LOSS,
    IMPEDANCE,
    ADMITTANCE,
    SWR,
    OTHER_PORT,
    TRANSMISSION,
    DELAY,
    REFERENCE,
    FREQUENCY,
    /** A heading such as Phase, which belongs to the column before it. */
    UNSTATED
  }

  /** Which of a complex value's numbers a column holds. */
  enum ComplexPart {
    REAL,
    IMAGINARY,
    DECIBELS,
    MAGNITUDE,
    DEGREES,
    RADIANS,
    UNSTATED
  }

  private static final int LONGEST = 120;
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?<![a-z])([syz])t?[ _]?[(\\[{]?(?:(\\d)(?:\\(\\d\\))?[,_ ]?(\\d)(?!\\d)(?:\\(\\d\\))?"
              + "|(?<=\\()([\\w:]++), ?([\\w:]++)\\))");
  private static final Pattern PORTS = Pattern.compile("(?<![\\da-z])([1-4])([1-4])(?![\\da-z])");
  private static final Pattern WORD = Pattern.compile("\\p{L}++|°");
  private static final Pattern HERTZ = Pattern.compile("(?:f|freq|frequency)?([kmgt]?hz)");
  private static final Set<String> FILLERS =
      words("formatted data trace trc tr ch channel value u part ohm ohms ω in s z of log y axis");
  private static final Set<String> FREQUENCY =
      words("f freq frequency frequencies frequenz stimulus");
  private static final Set<String> FOREIGN =
      words(
          "delay gain directivity efficiency error uncertainty limit start stop span step mem memory");
  private static final Set<String> DELAY = words("delay ns ps");
  private static final Set<String> REAL = words("re real");
  private static final Set<String> IMAGINARY = words("im imag imaginary");
  private static final Set<String> ANGLE =
      words("phase ang angle cang arg deg degree degrees ° theta pha ph phi rad radians");
  private static final Set<String> DECIBELS = words("db logmag logm mlog log decibels");
  private static final Set<String> MAGNITUDE =
      words("mag magnitude abs lin linear linmag mlin amplitude ampl");
  private static final Set<String> ADMITTANCE = words("admittance conductance susceptance siemens");
  private static final Set<String> RESISTANCE = words("r rs rin resistance");
  private static final Set<String> REACTANCE = words("x xs xin jx reactance");

  static Optional<TraceHeading> of(String cell) {
    if (cell.length() > LONGEST || (cell.contains("=") && !cell.contains("("))) {
      return Optional.empty();
    }
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(re|im|db|mag|ang|real|imag)(?=[sz]\\d\\d|z(?:in)?$)", "$1 ")
            .replaceFirst("^(z|zin|z0|zref)(?=re(al)?\\b|im(ag)?\\b|mag|abs|pha|ang)", "$1 ");
    Matcher parameter = PARAMETER.matcher(text);
    boolean isParameter = parameter.find();
    List<String> words = new ArrayList<>();
    WORD.matcher(isParameter ? text.replace(parameter.group(), " ") : text)
        .results()
        .forEach(word -> words.add(word.group()));
    if (isParameter && !Collections.disjoint(words, DELAY)) {
      return Optional.of(new TraceHeading(Subject.DELAY, ComplexPart.UNSTATED, ""));
    }
    if (!Collections.disjoint(words, FOREIGN)) {
      return Optional.empty();
    }
    ComplexPart part = part(words, text);
    if (isParameter && parameter.group(1).equals("s")) {
      int first = parameter.group(2) != null ? 2 : 4;
      return Optional.of(ofPorts(parameter.group(first), parameter.group(first + 1), part, words));
    }
    if (isParameter) {
      TraceHeading matrix =
          new TraceHeading(
              parameter.group(1).equals("z") ? Subject.IMPEDANCE : Subject.ADMITTANCE, part, "");
      return Optional.of(
          parameter.group(2) == null
              ? matrix
              : matrix.asParameter("S" + parameter.group(2) + parameter.group(3)));
    }
    Matcher ports = PORTS.matcher(text);
    if (words.contains("s") && ports.find()) {
      return Optional.of(ofPorts(ports.group(1), ports.group(2), part, words));
    }
    return frequency(words).or(() -> named(words, text, part));
  }

  /** The same column, known to be of this S parameter, such as S21. */
  TraceHeading asParameter(String parameter) {
    if (parameter.equals("S11") || subject == Subject.DELAY) {
      return this;
    }
    if (parameter.charAt(1) != parameter.charAt(2)) {
      return new TraceHeading(Subject.TRANSMISSION, part, parameter);
    }
    return new TraceHeading(subject == Subject.S11 ? Subject.OTHER_PORT : subject, part, parameter);
  }

  /** Whether it is a way to S11, and not to another port's reflection. */
  boolean isOfFirstPort() {
    return subject.compareTo(Subject.OTHER_PORT) < 0 && (name.isEmpty() || name.equals("S11"));
  }

  private static TraceHeading ofPorts(
      String to, String from, ComplexPart part, List<String> words) {
    boolean isNumbered = to.matches("\\d") && from.matches("\\d");
    if (!isNumbered && !to.equals(from)) {
      return new TraceHeading(Subject.TRANSMISSION, part, "S(" + to + "," + from + ")");
    }
    TraceHeading reflection = new TraceHeading(Subject.S11, part, "S11");
    if (!Collections.disjoint(words, ADMITTANCE)) {
      reflection = new TraceHeading(Subject.ADMITTANCE, admittancePart(words, part), "S11");
    } else if (isSwr(words)) {
      reflection = new TraceHeading(Subject.SWR, ComplexPart.MAGNITUDE, "S11");
    } else if (isReturnLoss(words) && part != ComplexPart.DEGREES && part != ComplexPart.RADIANS) {
      reflection = new TraceHeading(Subject.RETURN_LOSS, ComplexPart.DECIBELS, "S11");
    } else if (!Collections.disjoint(words, words("ohm ohms ω impedance z"))
        || impedancePart(words, ComplexPart.UNSTATED) != ComplexPart.UNSTATED) {
      reflection = new TraceHeading(Subject.IMPEDANCE, impedancePart(words, part), "S11");
    }
    return isNumbered ? reflection.asParameter("S" + to + from) : reflection;
  }

  private static Optional<TraceHeading> frequency(List<String> words) {
    Optional<String> unit =
        words.stream()
            .map(HERTZ::matcher)
            .filter(Matcher::matches)
            .map(m -> m.group(1))
            .findFirst();
    boolean isFrequency =
        (unit.isPresent() || !Collections.disjoint(words, FREQUENCY))
            && words.stream()
                .allMatch(
                    word ->
                        FREQUENCY.contains(word)
                            || HERTZ.matcher(word).matches()
                            || FILLERS.contains(word)
                            || word.equals("x"));
    return isFrequency
        ? Optional.of(new TraceHeading(Subject.FREQUENCY, ComplexPart.UNSTATED, unit.orElse("")))
        : Optional.empty();
  }

  private static Optional<TraceHeading> named(List<String> words, String text, ComplexPart part) {
    String joined = String.join("", words);
    if (isSwr(words)) {
      return Optional.of(new TraceHeading(Subject.SWR, ComplexPart.MAGNITUDE, ""));
    }
    if (!Collections.disjoint(words, ADMITTANCE)) {
      return Optional.of(new TraceHeading(Subject.ADMITTANCE, admittancePart(words, part), ""));
    }
    if (isReturnLoss(words)) {
      return Optional.of(new TraceHeading(Subject.RETURN_LOSS, ComplexPart.DECIBELS, ""));
    }
    if (joined.matches(".*(transmission|insertionloss).*")) {
      return Optional.of(new TraceHeading(Subject.TRANSMISSION, part, "S21"));
    }
    if (joined.matches(".*(reflection|gamma|γ|rho).*|(re|im)s")) {
      return Optional.of(new TraceHeading(Subject.S11, part, "S11"));
    }
    if (joined.matches(".*(ref(erence)?|port)imp.*|.*(zref|zport|refz|portz).*")
        || text.matches("(?s).*(?<![a-z])z_?[0o](?![a-z\\d]).*")) {
      return Optional.of(new TraceHeading(Subject.REFERENCE, part, ""));
    }
    boolean isImpedance =
        !Collections.disjoint(words, words("z zin zs impedance ohm ohms ω"))
            || impedancePart(words, ComplexPart.UNSTATED) != ComplexPart.UNSTATED;
    List<String> rest = new ArrayList<>(words);
    List.of(FILLERS, REAL, IMAGINARY, ANGLE, DECIBELS, MAGNITUDE, RESISTANCE, REACTANCE)
        .forEach(rest::removeAll);
    rest.removeAll(words("zin zs impedance input series"));
    if (words.isEmpty() || !rest.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        isImpedance
            ? new TraceHeading(Subject.IMPEDANCE, impedancePart(words, part), "")
            : new TraceHeading(Subject.UNSTATED, part, ""));
  }

  private static boolean isReturnLoss(List<String> words) {
    return String.join("", words).contains("returnloss") || words.contains("rl");
  }

  private static boolean isSwr(List<String> words) {
    return words.contains("swr") || words.contains("vswr");
  }

  private static ComplexPart admittancePart(List<String> words, ComplexPart otherwise) {
    if (words.contains("conductance")) {
      return ComplexPart.REAL;
    }
    return words.contains("susceptance") ? ComplexPart.IMAGINARY : otherwise;
  }

  private static ComplexPart impedancePart(List<String> words, ComplexPart otherwise) {
    if (!Collections.disjoint(words, RESISTANCE)) {
      return ComplexPart.REAL;
    }
    return Collections.disjoint(words, REACTANCE) ? otherwise : ComplexPart.IMAGINARY;
  }

  private static ComplexPart part(List<String> words, String text) {
    if (!Collections.disjoint(words, ANGLE)) {
      return words.contains("rad") || words.contains("radians")
          ? ComplexPart.RADIANS
          : ComplexPart.DEGREES;
    }

    if (!Collections.disjoint(words, REAL)) {
      return ComplexPart.REAL;
    }
    if (!Collections.disjoint(words, IMAGINARY)) {
      return ComplexPart.IMAGINARY;
    }
    if (!Collections.disjoint(words, DECIBELS)) {
      return ComplexPart.DECIBELS;
    }
    return text.contains("|") || !Collections.disjoint(words, MAGNITUDE)
        ? ComplexPart.MAGNITUDE
        : ComplexPart.UNSTATED;
  }

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
