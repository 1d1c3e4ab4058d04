package org.temhorn.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.StripLine;

/**
 * The line impedance along z of the plates, taken as thin and in air. Each plate is treated as a
 * strip over a virtual ground plane in the gap. That plane lies midway between equal plates, and
 * close to the wider one otherwise (distances in inverse ratio to the squared widths), so for
 * unequal plates the profile is only approximate.
 */
final class ImpedanceProfile {
  private static final int STEPS = 18;

  record LocalImpedance(double z, double ohms) {}

  private ImpedanceProfile() {}

  /** At every row of either plate, and between rows far apart, where the impedance curves. */
  static List<LocalImpedance> of(Assembly assembly) {
    List<PlateRow> upper = forward(assembly.upper());
    List<PlateRow> lower = forward(assembly.lower());
    double start = Math.max(upper.get(0).z(), lower.get(0).z());
    double end = Math.min(upper.get(upper.size() - 1).z(), lower.get(lower.size() - 1).z());
    double[] rows =
        Stream.concat(upper.stream(), lower.stream())
            .mapToDouble(PlateRow::z)
            .filter(z -> z >= start && z <= end)
            .sorted()
            .distinct()
            .toArray();
    List<LocalImpedance> points = new ArrayList<>();
    for (int i = 1; i < rows.length; i++) {
      int steps = (int) Math.ceil(STEPS * (rows[i] - rows[i - 1]) / (end - start));
      for (int step = i == 1 ? 0 : 1; step <= steps; step++) {
        double z = rows[i - 1] + (rows[i] - rows[i - 1]) * step / steps;
        PlateRow above = at(upper, z);
        PlateRow below = at(lower, z);
        if (above.y() > below.y()) {
          points.add(new LocalImpedance(z, ohms(above, below) + ohms(below, above)));
        }
      }
    }
    return points;
  }

  private static double ohms(PlateRow strip, PlateRow other) {
    double share = 1 / (1 + Math.pow(strip.width() / other.width(), 2));
    double height = share * Math.abs(strip.y() - other.y());
    return StripLine.impedance(strip.width() / (2 * height)) / 2;
  }

  /** The rows before the plate first turns back. */
  private static List<PlateRow> forward(Plate plate) {
    List<PlateRow> rows = plate.rows();
    int count = 1;
    while (count < rows.size() && rows.get(count).z() >= rows.get(count - 1).z()) {
      count++;
    }
    return rows.subList(0, count);
  }

  private static PlateRow at(List<PlateRow> rows, double z) {
    for (int i = 1; i < rows.size(); i++) {
      PlateRow from = rows.get(i - 1);
      double run = rows.get(i).z() - from.z();
      if (run > 0 && rows.get(i).z() >= z) {
        return from.toward(rows.get(i), Math.max(0, (z - from.z()) / run));
      }
    }
    return rows.get(rows.size() - 1);
  }
}
