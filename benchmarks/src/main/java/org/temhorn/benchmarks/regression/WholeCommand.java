package org.temhorn.benchmarks.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One command as a user runs it: through the launcher, in a fresh JVM, until its files are written.
 *
 * @param input the text of the file that it is given
 * @param arguments of {@code temhorn}, with spaces between them; the second names that file
 * @param javaOptions its {@code JAVA_OPTS}
 * @param tables the files that its input names, by name
 */
record WholeCommand(
    String label,
    boolean isLong,
    String input,
    String arguments,
    String javaOptions,
    Map<String, String> tables)
    implements Workload {
  static final String SEARCH = "Command.search";
  static final String SEARCH_UNFUSED = "Command.searchWithoutFma";
  static final String SEARCH_ONE_THREAD = "Command.search70000 oneThread";
  static final String SEARCH_TWO_THREADS = "Command.search70000 twoThreads";

  /** The reference horn built-l100-a30. */
  private static final String USUAL_HORN =
      "z_mm,gap_mm,width_mm\n-20,1.6,7.6\n-10,1.6,7.6\n0,4.8,22.8\n100,58.39,58.39\n";

  private static final String LARGE_HORN =
      "z_mm,gap_mm,width_mm\n-10,1.6,9.6\n0,1.6,9.6\n300,281.4,281.4\n";

  private static final String FED_HORN = "length: 100 mm\nflare_angle: 30 deg\nconnector: sma\n";

  private static final String SHORTEST =
      """
      band: 3.1-10.6 GHz
      feed: {impedance: 50 ohm, gap: 1.6 mm, length: 10 mm}
      require:
        return_loss: {min: 10 dB}
        back_lobe: {max: -12 dB}
        beamwidth_h: {target: 40 deg, tolerance: 4 deg, at: 7 GHz}
        width: {max: 130 mm}
        height: {max: 130 mm}
      objectives: [minimize: length, maximize: return_loss]
      search:
        length: 30-150 mm
        flare_angle: 15-80 deg
      """;

  private static final String BEST_MATCH_AT_SMA =
      """
      band: 3.1-10.6 GHz
      feed: {connector: sma, length: 25 mm}
      require: {width: {max: 100 mm}, height: {max: 100 mm}}
      objectives: [maximize: return_loss]
      search: {length: 40-100 mm, flare_angle: 15-110 deg}
      """;

  WholeCommand(String label, boolean isLong, String input, String arguments, String javaOptions) {
    this(label, isLong, input, arguments, javaOptions, Map.of());
  }

  private static final String STEADY_BEAM_AT_SMA =
      """
      band: 3.1-10.6 GHz
      feed: {connector: sma, length: 25 mm}
      require:
        return_loss: {min: 10 dB}
        back_lobe: {max: -8 dB}
        beamwidth_h: {target: 50 deg, tolerance: 10 deg, at: 6-9 GHz}
        squint: {max: 8 deg}
        width: {max: 130 mm}
        height: {max: 130 mm}
      objectives: [minimize: length, maximize: realized_gain]
      search: {length: 15-120 mm, flare_angle: 15-120 deg}
      """;

  private static final String BARE_MATCH =
      """
      band: 2.5-8 GHz
      feed: {connector: sma, length: 25 mm}
      require: {realized_gain: {min: 4 dBi}, back_lobe: {max: -6 dB}, width: {max: 80 mm}, height: {max: 80 mm}}
      objectives: [maximize: return_loss]
      search: {length: 30-70 mm}
      """;

  static List<WholeCommand> all() {
    String usual = "analyze horn.csv --band=2-11GHz --points=101";
    String quick = "design spec.yaml --no-verify";
    String many = SHORTEST + "  population: 350\n  generations: 200\n";
    String large = "analyze horn.csv --band=1-18GHz --points=171";
    List<WholeCommand> all =
        new ArrayList<>(
            List.of(
                brief("Command.analyzeFast", USUAL_HORN, usual + " --model=fast"),
                brief("Command.analyze", USUAL_HORN, usual),
                brief(
                    "Command.analyzeSma",
                    FED_HORN,
                    "analyze horn.yaml --band=3-11GHz --points=101"),
                brief(SEARCH, SHORTEST, quick),
                new WholeCommand(SEARCH_UNFUSED, true, SHORTEST, quick, "-XX:-UseFMA"),
                lengthy(SEARCH_ONE_THREAD, many, quick + " --threads=1"),
                lengthy(SEARCH_TWO_THREADS, many, quick + " --threads=2"),
                lengthy("Command.design", SHORTEST, "design spec.yaml"),
                lengthy("Command.designSma", BEST_MATCH_AT_SMA, "design spec.yaml"),
                lengthy("Command.designSteady", STEADY_BEAM_AT_SMA, "design spec.yaml"),
                lengthy("Method.design bare", BARE_MATCH, "design spec.yaml"),
                lengthy(
                    "Method.design sheet",
                    BARE_MATCH + "build: {method: sheet, thickness: 0.5 mm}\n",
                    "design spec.yaml"),
                lengthy("Command.largeHorn", LARGE_HORN, large)));
    // A processor that lacks a width takes its widest instead.
    for (int bytes : new int[] {16, 32, 64}) {
      all.add(
          new WholeCommand(
              "Vectors.design " + 8 * bytes + "bits",
              true,
              SHORTEST,
              "design spec.yaml",
              "-XX:MaxVectorSize=" + bytes));
    }
    for (int area : new int[] {1, 2, 5, 10}) {
      String band = String.format(Locale.ROOT, "--band=2-%.1fGHz", 11 * Math.sqrt(area));
      all.add(
          lengthy("Size.area " + area + "x", USUAL_HORN, "analyze horn.csv --points=101 " + band));
    }
    all.addAll(SolidCommands.all());
    return all;
  }

  @Override
  public boolean isYardstick() {
    return label.equals(SEARCH_ONE_THREAD);
  }

  private static WholeCommand brief(String label, String input, String arguments) {
    return new WholeCommand(label, false, input, arguments, "");
  }

  private static WholeCommand lengthy(String label, String input, String arguments) {
    return new WholeCommand(label, true, input, arguments, "");
  }
}
