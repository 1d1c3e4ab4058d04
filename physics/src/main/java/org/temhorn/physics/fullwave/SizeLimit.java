package org.temhorn.physics.fullwave;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.internal.mesher.MeshPlan;
import org.temhorn.physics.internal.sweep.Memory;

/** Refuses a horn that is too large to solve, before any work is done. */
record SizeLimit(MeshLevel level, int maxUnknowns) {
  /** Beyond this many radians, a horn would take long even to mesh. */
  private static final double LARGEST_MESHED = 3000;

  /** The same for its bodies, beyond this many cells of the largest size. */
  private static final double MOST_CELLS_MESHED = 100;

  private static final double UNKNOWNS_PER_CELL = 800;

  /**
   * Returns the unknowns.
   *
   * @param copies how many horns of this size share one matrix
   */
  long require(Assembly assembly, double frequency, int copies) {
    assembly.connector().ifPresent(connector -> requireOneMode(connector, frequency));
    long unknowns = copies * unknowns(assembly, frequency);
    if (fits(unknowns)) {
      return unknowns;
    }
    double highest = highestFrequency(assembly, frequency, copies);
    throw new TooLargeException(
        String.format(
            Locale.ROOT,
            "at %s the %s mesh of this %s%s needs %,d unknowns and about %,d MB, but %s; %s",
            gigahertz(frequency),
            level.key(),
            copies == 1 ? "horn" : "link",
            plastic(assembly, frequency),
            unknowns,
            Memory.bytes(unknowns) >> 20,
            obstacle(),
            highest > 0
                ? "the highest frequency that fits is " + gigahertz(highest)
                : "its shape is too detailed to fit at any frequency"),
        highest);
  }

  /** To three digits; 0 if there is none. */
  double highestFrequency(Assembly assembly, double wanted, int copies) {
    if (fits(copies * unknowns(assembly, wanted))) {
      return wanted;
    }
    double fits = rounded(FreeSpace.LIGHT_SPEED / (100 * extent(assembly)));
    if (fits >= wanted || !fits(copies * unknowns(assembly, fits))) {
      return 0;
    }
    double fails = wanted;
    for (double middle; (middle = rounded(Math.sqrt(fits * fails))) > fits; ) {
      if (fits(copies * unknowns(assembly, middle))) {
        fits = middle;
      } else {
        fails = middle;
      }
    }
    return fits;
  }

  private boolean fits(long unknowns) {
    return unknowns <= maxUnknowns && Memory.fits(unknowns);
  }

  /** The first limit that a growing mesh meets. */
  private String obstacle() {
    int most = 0;
    for (int step = 1 << 15; step > 0; step /= 2) {
      most += fits(most + step) ? step : 0;
    }
    String limit =
        most == maxUnknowns
            ? "the limit is %,d unknowns"
            : Memory.fitsHeap(most + 1)
                ? "this machine's memory holds only %,d unknowns"
                : "the Java heap (-Xmx) holds only %,d unknowns";
    return String.format(Locale.ROOT, limit, most);
  }

  /** Names the body that is largest in wavelengths, if the bodies make most of the unknowns. */
  private String plastic(Assembly assembly, double frequency) {
    List<Dielectric> bodies = assembly.dielectrics();
    if (2 * unknowns(assembly.withDielectrics(List.of()), frequency)
        > unknowns(assembly, frequency)) {
      return "";
    }
    int largest =
        IntStream.range(0, bodies.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i -> unknowns(assembly.withDielectrics(List.of(bodies.get(i))), frequency)))
            .orElseThrow();
    return ", chiefly for its dielectric %d (%s),"
        .formatted(largest + 1, bodies.get(largest).key());
  }

  private long unknowns(Assembly assembly, double frequency) {
    double cells = MeshPlan.leastCells(assembly, frequency);
    if (cells > MOST_CELLS_MESHED) {
      return (long) Math.min(1e12, cells * UNKNOWNS_PER_CELL);
    }
    double excess =
        Math.max(1, FreeSpace.wavenumber(frequency) * extent(assembly) / LARGEST_MESHED);
    MeshPlan plan =
        new MeshPlan(
            assembly,
            frequency / excess,
            level.resolution(),
            MeshPlan.symmetry(Stream.of(assembly)));
    return (long) Math.min(1e12, excess * excess * plan.mesh().unknowns());
  }

  private static void requireOneMode(Connector connector, double frequency) {
    if (frequency > connector.highestFrequency()) {
      throw new ImpossibleAssemblyException(
          String.format(
              Locale.ROOT,
              "%s is above the cut-off of this %s connector: with a pin_diameter of %.2f mm and a"
                  + " dielectric_diameter of %.2f mm it carries a second mode from %s",
              gigahertz(frequency),
              connector.type(),
              1e3 * connector.pinDiameter(),
              1e3 * connector.dielectricDiameter(),
              gigahertz(rounded(connector.highestFrequency()))));
    }
  }

  private static double extent(Assembly assembly) {
    return Math.max(
        Math.max(assembly.upper().pathLength(), assembly.lower().pathLength()),
        Math.max(assembly.width(), assembly.connector().map(Connector::cable).orElse(0.0)));
  }

  private static double rounded(double frequency) {
    return BigDecimal.valueOf(frequency).round(new MathContext(3, RoundingMode.DOWN)).doubleValue();
  }

  private static String gigahertz(double frequency) {
    return new BigDecimal(frequency / 1e9)
            .round(new MathContext(6))
            .stripTrailingZeros()
            .toPlainString()
        + " GHz";
  }
}
