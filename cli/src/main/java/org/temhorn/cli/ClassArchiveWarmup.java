package org.temhorn.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the commands on tiny jobs, so that the launcher learns which classes to save for a fast
 * start.
 */
final class ClassArchiveWarmup {
  private static final String HORN = "length: 20 mm\nflare_angle: 40 deg\n";
  private static final String STATIONS = "z_mm,gap_mm,width_mm\n-5,2,9\n0,2,9\n20,16,16\n";
  private static final String SPEC =
      """
      band: 3-4 GHz
      require: {return_loss: {min: 1 dB}}
      search: {length: 10-20 mm, population: 12, generations: 2}
      objectives: [minimize: length]
      """;

  private ClassArchiveWarmup() {}

  /** Takes a scratch folder. A command that fails only leaves some classes unsaved. */
  public static void main(String[] args) throws IOException {
    Main.setUp();
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    for (String[] command : commands(Path.of(args[0]))) {
      Main.run(out, out, command);
    }
    System.exit(0);
  }

  static List<String[]> commands(Path folder) throws IOException {
    String horn = Files.writeString(folder.resolve("horn.yaml"), HORN).toString();
    String stations = Files.writeString(folder.resolve("horn.csv"), STATIONS).toString();
    String spec = Files.writeString(folder.resolve("spec.yaml"), SPEC).toString();
    String analysis = "--out=" + folder.resolve("analysis");
    return List.of(
        new String[] {"--help"},
        new String[] {"--version"},
        new String[] {"analyze", stations, "--band=3-4GHz", "--cuts=3GHz", analysis},
        new String[] {"analyze", horn, "--band=3-4GHz", "--model=fast", analysis},
        new String[] {"design", spec, "--no-verify", "--out=" + folder.resolve("design")});
  }
}
