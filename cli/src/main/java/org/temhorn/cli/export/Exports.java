package org.temhorn.cli.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.temhorn.cli.store.Decimals;
import org.temhorn.cli.store.OutputFolder;
import org.temhorn.cli.touchstone.Touchstone;
import org.temhorn.physics.geometry.Horn;

/** Every file that describes one horn. */
public final class Exports {
  /** In metres: the copper sheet of the horns in Lin's thesis (NCTU, 2004). */
  public static final double USUAL_THICKNESS = 0.2e-3;

  private Exports() {}

  /** Each file's content by its name, for plates of this thickness in metres. */
  public static Map<String, byte[]> files(ExportedHorn exported, double thickness) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("horn.yaml", HornYaml.text(exported));
    files.put("plates.csv", Tables.plates(exported.assembly()));
    files.put("horn.s1p", touchstone(exported));
    exported.assembly().idealHorn().ifPresent(h -> files.putAll(mirrored(exported, h, thickness)));
    return OutputFolder.utf8(files);
  }

  private static Map<String, String> mirrored(ExportedHorn exported, Horn horn, double thickness) {
    FlatPlate flat = FlatPlate.of(horn);
    PlateSolid solid = new PlateSolid(horn, thickness);
    Map<String, String> files = new LinkedHashMap<>();
    files.put("stations.csv", Tables.stations(horn));
    files.put("plate.dxf", Dxf.text(flat.outline(), flat.bends()));
    files.put("plate.svg", PlateSvg.text(exported, flat));
    files.put("support.dxf", Dxf.text(Point.outlineBelow(Point.sideView(horn)), List.of()));
    files.put("upper.stl", solid.upperStl());
    files.put("lower.stl", solid.lowerStl());
    files.put("openems.py", script("openems.py", exported, "    (%s, %s, %s)"));
    files.put("horn.geo", script("horn.geo", exported, "  %s, %s, %s"));
    return files;
  }

  private static String touchstone(ExportedHorn exported) {
    return Touchstone.text(
        exported.reflection(),
        exported.portImpedance(),
        List.of(
            "TEM horn of rank "
                + exported.rank()
                + ", by the "
                + exported.model().key()
                + " model of temhorn.",
            "S11 at the first station, from an ideal balanced source: no connector or balun."));
  }

  /** Only numbers go into a script, so nothing that a user wrote can become code. */
  private static String script(String template, ExportedHorn exported, String row) {
    return Templates.fill(
        template,
        Map.of(
            "stations", rows(exported.assembly().stations().orElseThrow(), row, ",\n"),
            "low", Decimals.gigahertz(exported.band().low()),
            "high", Decimals.gigahertz(exported.band().high()),
            "impedance", Decimals.significant(exported.portImpedance(), 9)));
  }

  private static String rows(Horn horn, String row, String separator) {
    return horn.stations().stream()
        .map(
            at ->
                row.formatted(
                    Decimals.millimetres(at.z()),
                    Decimals.millimetres(at.gap()),
                    Decimals.millimetres(at.width())))
        .collect(Collectors.joining(separator));
  }
}
