package org.temhorn.workshop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.optimizer.spec.Fabrication;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;

/**
 * Horns to export. Their pieces come from right triangles, so every measure can be worked out by
 * hand.
 */
final class Samples {
  /** In millimetres. */
  static final double SHEET = 0.2;

  /** Pieces of 10, 25 and 13 mm. The width peaks before the aperture. */
  static final Assembly FOLDED =
      mirrored(plate(new double[][] {{-10, 1, 8}, {0, 1, 8}, {24, 8, 40}, {29, 20, 20}}));

  /** Of one plate of that horn, in square millimetres. */
  static final double AREA = 10 * 8 + 25 * (8 + 40) / 2.0 + 13 * (40 + 20) / 2.0;

  /** The slopes of its second and third pieces. */
  static final double FIRST_SLOPE = Math.atan2(7, 24);

  static final double SECOND_SLOPE = Math.atan2(12, 5);

  /**
   * That upper plate, its last piece resistive, with a resistive roll of two 5 mm pieces, over a
   * ground plate of 50 by 30 mm that has a row across the hole.
   */
  static final Assembly THROUGH =
      new Assembly(
          plate(
              new double[][] {
                {-10, 1, 8},
                {0, 1, 8},
                {24, 8, 40, 50},
                {29, 20, 20, 200},
                {26, 24, 20, 200},
                {21, 24, 20}
              }),
          plate(new double[][] {{-15, -1, 30}, {-6, -1, 30}, {35, -1, 30}}),
          Optional.of(Connector.of(ConnectorType.SMA, new Mount.Through(-7e-3)).withCable(0.02)));

  /** An upper plate that comes down from the pin, and a lower one that is wider than the flange. */
  static final Assembly END =
      new Assembly(
          plate(new double[][] {{-9, 1.75, 2}, {-8, 1, 8}, {0, 1, 8}, {24, 8, 40}}),
          plate(new double[][] {{-10, -1, 12}, {0, -1, 8}, {24, -8, 40}}),
          Optional.of(Connector.of(ConnectorType.SMA, new Mount.End())));

  static final Band BAND = new Band(2e9, 6e9);
  private static final Reflection S11 =
      new Reflection(BAND.evenly(2), new float[] {0.2f, 0}, new float[] {0, -0.5f});

  private Samples() {}

  /** From rows of z, y and width in millimetres, and perhaps a sheet resistance. */
  static Plate plate(double[][] rows) {
    List<PlateRow> metres =
        Stream.of(rows)
            .map(
                row ->
                    new PlateRow(
                        row[0] / 1e3, row[1] / 1e3, row[2] / 1e3, row.length > 3 ? row[3] : 0))
            .toList();
    return new Plate(metres);
  }

  static Assembly mirrored(Plate upper) {
    return new Assembly(upper, upper.mirrored(), Optional.empty());
  }

  static ExportedHorn exported(String name, Assembly assembly) {
    double impedance = assembly.connector().isPresent() ? 50 : 75;
    return new ExportedHorn(
        name,
        Optional.of("rank 2"),
        Optional.empty(),
        assembly,
        BAND,
        impedance,
        Tolerances.USUAL,
        Fabrication.NONE,
        Optional.empty(),
        Optional.of(new ExportedHorn.Match(ModelKind.FAST, S11)),
        Optional.empty());
  }

  static Path write(Path folder, Assembly assembly) throws IOException {
    return write(folder, exported("sample", assembly), Paper.A4);
  }

  static Path write(Path folder, ExportedHorn exported, Paper paper) throws IOException {
    for (Map.Entry<String, byte[]> file : Exports.files(exported, SHEET / 1e3, paper).entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }
}
