package org.temhorn.physics.reference;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;

/** Writes plates briefly, or reads them. */
public final class Plates {
  private Plates() {}

  /** One plate of a plate table among the tests' files. */
  static Plate read(String path, PlateSide side) {
    return new Plate(
        Resources.cells(path).stream()
            .filter(row -> row[0].equals(side.key()))
            .map(row -> Stream.of(row).skip(1).mapToDouble(Double::parseDouble).toArray())
            .map(v -> new PlateRow(v[0] / 1e3, v[1] / 1e3, v[2] / 1e3, v[3]))
            .toList());
  }

  /** Each row's z, y and width in turn. */
  public static Plate inMillimetres(double... values) {
    return new Plate(
        IntStream.range(0, values.length / 3)
            .mapToObj(
                i ->
                    new PlateRow(
                        values[3 * i] / 1e3, values[3 * i + 1] / 1e3, values[3 * i + 2] / 1e3))
            .toList());
  }
}
