package org.temhorn.physics.reference;

import java.util.stream.IntStream;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/** Writes plates briefly. */
public final class Plates {
  private Plates() {}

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
