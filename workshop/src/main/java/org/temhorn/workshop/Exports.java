package org.temhorn.workshop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.formats.touchstone.Touchstone;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;

/** Every file that describes one horn. */
public final class Exports {
  /** In metres: the copper sheet of the horns in Lin's thesis (NCTU, 2004). */
  private static final double USUAL_SHEET = 0.2e-3;

  /** In metres: common copper tape, with its adhesive. */
  private static final double USUAL_FOIL = 0.06e-3;

  private static final int LONGEST_NAME = 32;

  private Exports() {}

  /** In metres: the thickness that was solved, or else a usual one. */
  public static double usualThickness(ExportedHorn exported) {
    if (exported.assembly().thickness() > 0) {
      return exported.assembly().thickness();
    }
    return Print.frameOf(exported.assembly()).isPresent() ? USUAL_FOIL : USUAL_SHEET;
  }

  /** Each file's content by its name, for the usual thickness and A4 paper. */
  public static Map<String, byte[]> files(ExportedHorn exported) {
    return files(exported, usualThickness(exported), Paper.A4);
  }

  /** Where the files depart from the horn that was solved, or cannot be followed as they are. */
  public static List<String> warnings(ExportedHorn exported, double thickness) {
    return Cautions.of(exported, Workpiece.of(exported.assembly(), thickness));
  }

  /**
   * Each file's content by its name, for plates of this thickness in metres.
   *
   * @throws ImpossibleAssemblyException if the horn's print has no room for such plates
   */
  public static Map<String, byte[]> files(ExportedHorn exported, double thickness, Paper paper) {
    Workpiece horn = Workpiece.of(exported.assembly(), thickness);
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("horn.yaml", HornYaml.text(exported));
    texts.put("plates.csv", Tables.plates(exported.assembly()));
    texts.putAll(HornYaml.loftTables(exported.assembly()));
    exported
        .assembly()
        .stations()
        .ifPresent(stations -> texts.put("stations.csv", Tables.stations(stations)));
    exported.match().ifPresent(match -> texts.put("horn.s1p", touchstone(exported, match)));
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
    Drawing support = Views.support(horn, Layer.CUT);
    texts.put("support.dxf", Dxf.text(support));
    texts.putAll(CutFiles.of("support", support, kerf(exported)));
    texts.putAll(SolidFiles.of(horn));
    texts.put("openems.py", OpenEmsScript.text(exported, horn));
    texts.put("horn.geo", GmshScript.text(exported, horn));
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
    files.putAll(CutFiles.of(name, pattern, kerf(exported)));
  }

  private static double kerf(ExportedHorn exported) {
    return Point.MM * exported.fabrication().kerf();
  }

  private static String touchstone(ExportedHorn exported, ExportedHorn.Match match) {
    return Touchstone.text(
        match.reflection(),
        exported.portImpedance(),
        List.of(
            "TEM horn"
                + exported.place().map(place -> " of " + place).orElse("")
                + ", by the "
                + match.model().key()
                + " model of temhorn.",
            "S11 at " + exported.referencePlane() + "."));
  }
}
