package org.temhorn.formats.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.temhorn.formats.trace.TraceHeader.TraceColumn;
import org.temhorn.formats.trace.TraceHeading.ComplexPart;
import org.temhorn.formats.trace.TraceHeading.Subject;

/**
 * What an analyser's settings above a table say of its columns: which parameter each trace is, and
 * in which format, as in {@code PARAMETER: S21, S11}, {@code Trace 2: S11} or {@code DATA UNIT
 * VSWR}.
 */
final class TracePreamble {
  private static final int LONGEST_LINE = 500;
  private static final Pattern PARAMETER =
      Pattern.compile("(?i)(?<![a-z])s[(\\[]?(\\d),?(\\d)(?!\\d)");
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?<![a-z])(?:trace|trc|tr)[ _#]*+(\\d{1,2})(?!\\d)");
  private static final Pattern SETTING =
      Pattern.compile(
          "(?is)\\W*+((?:(?:data|y|trace|display|value|s)[ _.-]?(?:axis[ _-]?)?)?"
              + "(?:units?|format|graph(?: type)?|param(?:eters?)?|meas(?:urements?)?|definition|mode|traces?))"
              + "(\\d{0,2})[\\s:=,;\"]++(.*)");
  private static final Pattern ONLY_PARAMETERS = Pattern.compile("(?i)\\W*+(?:s\\d\\d\\W*+)++");
  private static final Pattern TRACE_NUMBER = Pattern.compile("\\d{1,2}");

  /** The heading's words for each format, by the ways that instruments spell it. */
  private static final Map<String, String> FORMATS =
      Map.of(
          "v?swr",
          "VSWR",
          "return ?loss(?: db)?|rl",
          "return loss",
          "(?:unwrapped )?phase?|ang(?:le)?|deg(?:rees?)?|°|phase deg",
          "deg",
          "rad(?:ians?)?",
          "rad",
          "(?:db|log ?mag(?:nitude)?|mlog)(?: mag| db)?",
          "dB",
          "lin(?:ear)?(?: ?mag(?:nitude)?)?|mlin",
          "magnitude",
          "re(?:al)?",
          "real",
          "ohms?|ω|impedance",
          "ohm",
          "im(?:ag(?:inary)?)?",
          "imaginary",
          "(?:group ?)?delay|gdel|[np]s|sec(?:onds?)?",
          "delay");

  private static final Set<String> LEVELS = Set.of("VSWR", "return loss", "dB");

  /** Each setting's values, trace by trace. */
  private final Map<String, List<String>> listed = new LinkedHashMap<>();

  private final Map<Integer, List<String>> byTrace = new HashMap<>();

  TracePreamble(List<String> lines) {
    lines.stream().filter(line -> line.length() <= LONGEST_LINE).forEach(this::read);
  }

  /** The header, with what its headings leave unsaid taken from the settings. */
  TraceHeader describe(TraceHeader header) {
    List<TraceColumn> measured =
        header.columns().stream()
            .filter(
                c ->
                    c.meaning().subject() != Subject.FREQUENCY
                        && c.meaning().subject() != Subject.REFERENCE)
            .toList();
    return header.with(
        header.columns().stream()
            .map(c -> measured.contains(c) ? described(c, saidOf(c, measured)) : c)
            .toList());
  }

  /** How many traces the settings name a parameter for. */
  int traces() {
    long numbered = byTrace.values().stream().filter(TracePreamble::namesParameter).count();
    return listed.values().stream()
        .filter(TracePreamble::namesParameter)
        .mapToInt(List::size)
        .max()
        .orElse((int) numbered);
  }

  private static boolean namesParameter(List<String> said) {
    return said.stream().anyMatch(word -> !FORMATS.containsValue(word));
  }

  /** Whether the settings say in which format the values are. */
  boolean statesFormat() {
    return Stream.concat(listed.values().stream(), byTrace.values().stream())
        .flatMap(List::stream)
        .anyMatch(FORMATS::containsValue);
  }

  private void read(String line) {
    Matcher numbered = NUMBERED.matcher(line);
    Matcher setting = SETTING.matcher(line);
    if (numbered.find()) {
      List<MatchResult> traces = numbered.reset().results().toList();
      for (int i = 0; i < traces.size(); i++) {
        int end = i + 1 < traces.size() ? traces.get(i + 1).start() : line.length();
        note(traces.get(i).group(1), line.substring(traces.get(i).end(), end));
      }
    } else if (setting.matches() && !setting.group(2).isEmpty()) {
      note(setting.group(2), setting.group(3));
    } else if (setting.matches() || ONLY_PARAMETERS.matcher(line).matches()) {
      String key = setting.matches() ? setting.group(1).toLowerCase(Locale.ROOT) : "";
      String values = setting.matches() ? setting.group(3) : line;
      listed.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(parameters(values));
      listed.computeIfAbsent(key + " format", unused -> new ArrayList<>()).addAll(formats(values));
    }
  }

  private void note(String trace, String text) {
    List<String> said =
        byTrace.computeIfAbsent(Integer.valueOf(trace), unused -> new ArrayList<>());
    said.addAll(parameters(text));
    said.addAll(formats(text));
  }

  private static List<String> parameters(String text) {
    return PARAMETER
        .matcher(text)
        .results()
        .map(ports -> "S" + ports.group(1) + ports.group(2))
        .toList();
  }

  private static List<String> formats(String text) {
    String rest = PARAMETER.matcher(text).replaceAll(",").toLowerCase(Locale.ROOT);
    return Stream.of(rest.split("[,;:=/\\t]|\\b(?:format|units?)\\b", -1))
        .map(value -> value.replaceAll("[^\\p{L}°]++", " ").strip())
        .flatMap(
            value -> FORMATS.entrySet().stream().filter(format -> value.matches(format.getKey())))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** A column belongs to the trace that its heading numbers, or else to the one in its place. */
  private List<String> saidOf(TraceColumn column, List<TraceColumn> measured) {
    Matcher number = TRACE_NUMBER.matcher(PARAMETER.matcher(column.heading()).replaceAll(" "));
    OptionalInt own =
        number.find() ? OptionalInt.of(Integer.parseInt(number.group())) : OptionalInt.empty();
    int place = measured.indexOf(column);
    List<String> said = new ArrayList<>();
    if (own.isPresent() || (!byTrace.isEmpty() && measured.size() % byTrace.size() == 0)) {
      said.addAll(
          byTrace.getOrDefault(
              own.orElse(1 + place * byTrace.size() / measured.size()), List.of()));
    }
    for (List<String> values : listed.values()) {
      if (own.isPresent() && own.getAsInt() >= 1 && own.getAsInt() <= values.size()) {
        said.add(values.get(own.getAsInt() - 1));
      } else if (!values.isEmpty() && measured.size() % values.size() == 0) {
        said.add(values.get(place * values.size() / measured.size()));
      }
    }
    return said;
  }

  private static TraceColumn described(TraceColumn column, List<String> said) {
    TraceHeading meaning = column.meaning();
    List<String> formats = said.stream().filter(FORMATS::containsValue).toList();
    Optional<String> parameter =
        said.stream().filter(word -> !FORMATS.containsValue(word)).findFirst();
    // A bare Magnitude leaves open whether it is in decibels.
    boolean isOpen =
        meaning.part() == ComplexPart.UNSTATED
            || (meaning.part() == ComplexPart.MAGNITUDE
                && meaning.subject() == Subject.S11
                && meaning.name().isEmpty()
                && formats.stream().allMatch(LEVELS::contains));
    if (isOpen && meaning.subject() != Subject.IMPEDANCE && !formats.isEmpty()) {
      String name = meaning.name().isEmpty() ? "S11" : meaning.name();
      meaning = TraceHeading.of(name + " " + String.join(" ", formats)).orElse(meaning);
    }
    if (parameter.isPresent() && !PARAMETER.matcher(column.heading()).find()) {
      meaning = meaning.asParameter(parameter.get());
    }
    return new TraceColumn(column.index(), column.heading(), meaning);
  }
}
