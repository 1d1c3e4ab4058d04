package org.temhorn.benchmarks.regression;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sweeps of one pair of plates, thin and in air and with each part of the solid reference horns.
 */
final class SolidCommands {
  static final String BARE = "Solid.bare";

  private static final String HORN =
      "plates: plates.csv\nconnector: {type: sma, mount: through, z: -10.5 mm}\n";

  /** Those of the reference horn backed: z, y and width. */
  private static final double[][] ROWS = {
    {0, 0.8, 9.592}, {4.9, 1.833, 17.75}, {9.8, 3.095, 24.034}, {14.7, 4.636, 28.629},
    {19.6, 6.519, 31.677}, {24.5, 8.818, 33.287}, {29.4, 11.626, 33.539}, {34.3, 15.057, 32.498},
    {39.2, 19.246, 30.227}
  };

  private static final String LENS =
      """
      section,x_mm,y_mm,z_mm
      1,0,-16,40
      1,16,-16,40
      1,16,16,40
      1,0,16,40
      2,0,-13.7,45
      2,13.7,-13.7,45
      2,13.7,13.7,45
      2,0,13.7,45
      3,0,-6.5,50
      3,6.5,-6.5,50
      3,6.5,6.5,50
      3,0,6.5,50
      """;

  private SolidCommands() {}

  static List<WholeCommand> all() {
    String backing = "{shape: backing, plate: %s, from: 0 mm, thickness: 1.7 mm, material: fr4}";
    return List.of(
        sweep(BARE, ""),
        sweep("Solid.thick", "thickness: 0.8 mm"),
        sweep(
            "Solid.spacer",
            "thickness: 0.3 mm\ndielectrics: [{shape: fill, from: -3.5 mm, to: 0 mm, material: ptfe}]"),
        sweep(
            "Solid.rib",
            "dielectrics: [{shape: fill, from: 0 mm, to: 39.2 mm, width: 3.9 mm, material: pla}]"),
        sweep(
            "Solid.backed",
            "dielectrics: ["
                + backing.formatted("upper")
                + ", "
                + backing.formatted("lower")
                + "]"),
        sweep("Solid.lens", "dielectrics: [{shape: loft, sections: lens.csv, material: pla}]"));
  }

  static List<String> solidLabels() {
    return all().stream().map(WholeCommand::label).filter(label -> !label.equals(BARE)).toList();
  }

  private static WholeCommand sweep(String label, String parts) {
    return new WholeCommand(
        label,
        true,
        HORN + parts + "\n",
        "analyze horn.yaml --band=2-8GHz --points=101 --threads=1",
        "",
        Map.of(
            "plates.csv",
            "plate,z_mm,y_mm,width_mm\n" + plate("upper", -12.5, 1) + plate("lower", -15.5, -1),
            "lens.csv",
            LENS));
  }

  private static String plate(String name, double rear, int sign) {
    return Stream.concat(Stream.of(new double[] {rear, ROWS[0][1], ROWS[0][2]}), Stream.of(ROWS))
        .map(row -> name + "," + row[0] + "," + sign * row[1] + "," + row[2] + "\n")
        .collect(Collectors.joining());
  }
}
