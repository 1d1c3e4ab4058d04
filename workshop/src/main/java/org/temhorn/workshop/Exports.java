package org.temhorn.workshop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.formats.touchstone.Touchstone;

/** Every file that describes one horn. */
public final class Exports {
  /** In metres: the copper sheet of the horns in Lin's thesis (NCTU, 2004). */
  public static final double USUAL_THICKNESS = 0.2e-3;

  private static final int LONGEST_NAME = 32;

  private Exports() {}

  /** Each file's content by its name, for plates of this thickness in metres, and A4 paper. */
  public static Map<String, byte[]> files(ExportedHorn exported, double thickness) {
    return files(exported, thickness, Paper.A4);
  }

  /** Each file's content by its name, for plates of this thickness in metres. */
  public static Map<String, byte[]> files(ExportedHorn exported, double thickness, Paper paper) {
    Workpiece horn = Workpiece.of(exported.assembly(), thickness);
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("horn.yaml", HornYaml.text(exported));
    texts.put("plates.csv", Tables.plates(exported.assembly()));
    exported
        .assembly()
        .stations()
        .ifPresent(stations -> texts.put("stations.csv", Tables.stations(stations)));
    texts.put("horn.s1p", touchstone(exported));
    if (horn.isMirrored()) {
      addPattern(texts, "plate", FlatPattern.shared(horn), exported, horn);
    }
    if (!horn.hasOnePattern()) {
      horn.sheets()
          .forEach(
              sheet ->
                  addPattern(
                      texts, sheet.side().key(), FlatPattern.of(horn, sheet), exported, horn));
    }
    texts.put("support.dxf", Dxf.text(Views.support(horn, Layer.CUT)));
    horn.sheets().forEach(sheet -> texts.putAll(PlateSolid.files(horn, sheet)));
    horn.coax().ifPresent(coax -> texts.putAll(ConnectorSolids.files(coax, horn.thickness())));
    texts.put("openems.py", SolverScripts.openEms(exported, horn));
    texts.put("horn.geo", SolverScripts.gmsh(exported, horn));
    Map<String, byte[]> files = OutputFolder.utf8(texts);
    files.put("build.pdf", BuildGuide.bytes(exported, horn, paper));
    return files;
  }

  private static void addPattern(
      Map<String, String> files,
      String name,
      Drawing pattern,
      ExportedHorn exported,
      Workpiece horn) {
    String title = exported.title(LONGEST_NAME);
    String cut =
        name.equals("plate")
            ? "Cut two along the solid line."
            : "The " + name + " plate: cut along the solid line.";
    files.put(name + ".dxf", Dxf.text(pattern));
    files.put(name + ".svg", Svg.text(title, FlatPattern.printable(pattern, title, horn, cut)));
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
            "S11 at " + exported.referencePlane() + "."));
  }
}
