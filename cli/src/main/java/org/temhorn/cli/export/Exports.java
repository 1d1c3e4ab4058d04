package org.temhorn.cli.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.temhorn.cli.store.Decimals;
import org.temhorn.cli.touchstone.Touchstone;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/** Every file that describes one horn. */
public final class Exports {
  /** In metres: the copper sheet of the horns in Lin's thesis (NCTU, 2004). */
  public static final double USUAL_THICKNESS = 0.2e-3;

  private Exports() {}

  /** Each file's text by its name, for plates of this thickness in metres. */
  public static Map<String, String> files(ExportedHorn exported, double thickness) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("stations.csv", stationTable(exported.horn()));
    files.put("horn.s1p", touchstone(exported));
    return files;
  }

  private static String stationTable(Horn horn) {
    StringBuilder text = new StringBuilder("z_mm,gap_mm,width_mm\n");
    for (Station station : horn.stations()) {
      text.append(Decimals.millimetres(station.z())).append(',');
      text.append(Decimals.millimetres(station.gap())).append(',');
      text.append(Decimals.millimetres(station.width())).append('\n');
    }
    return text.toString();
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
}
