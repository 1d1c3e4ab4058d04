package org.temhorn.cli.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.taper.HornDesign;

/** Horns to export. */
final class Samples {
  /**
   * Facets of 10, 25 and 13 mm, from right triangles, so that every measure can be worked out by
   * hand. The width peaks before the aperture.
   */
  static final Horn FOLDED =
      millimetres(new double[][] {{-10, 2, 8}, {0, 2, 8}, {24, 16, 40}, {29, 40, 20}});

  /** Of one plate of that horn, in square millimetres. */
  static final double AREA = 10 * 8 + 25 * (8 + 40) / 2.0 + 13 * (40 + 20) / 2.0;

  static final Band BAND = new Band(2e9, 6e9);
  static final HornDesign FLAT = HornDesign.square(Feed.matched(75, 2e-3, 0.01), 0.03, 1);
  private static final Reflection S11 =
      new Reflection(BAND.evenly(2), new float[] {0.2f, 0}, new float[] {0, -0.5f});

  private Samples() {}

  static Horn millimetres(double[][] rows) {
    return new Horn(Stream.of(rows).map(row -> new Station(row[0], row[1], row[2])).toList())
        .scaled(1e-3);
  }

  static ExportedHorn exported(String name, HornDesign design, Horn horn) {
    return new ExportedHorn(
        name,
        2,
        true,
        Optional.of(design),
        Assembly.of(horn),
        BAND,
        75,
        ModelKind.FAST,
        S11,
        ExportedHorn.Tolerances.USUAL);
  }

  static Path write(Path folder, Horn horn) throws IOException {
    return write(folder, exported("sample", FLAT, horn));
  }

  static Path write(Path folder, ExportedHorn exported) throws IOException {
    for (Map.Entry<String, byte[]> file :
        Exports.files(exported, Exports.USUAL_THICKNESS).entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }
}
