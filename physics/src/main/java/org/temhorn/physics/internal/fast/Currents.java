package org.temhorn.physics.internal.fast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.internal.kernel.CurrentSheet;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.line.MutableReflection;

/**
 * The current on a plate, as a few travelling waves that each carry a smooth envelope. The sheet is
 * sampled at Gauss's nodes along the plate, and at Chebyshev's across it, which builds in the edge
 * singularity.
 */
public final class Currents {
  /** Out along each filament; back along it; straight from the throat; and from the plate's tip. */
  public static final int WAVES = 4;

  private static final int ALONG = 5;
  private static final int ACROSS = 2;
  private static final int FEED = ALONG * ACROSS;

  /** Products of Chebyshev polynomials along and across the flare, then a constant on the feed. */
  public static final int ENVELOPES = FEED + 1;

  /** The real weights, wave by wave and envelope by envelope, then the imaginary ones. */
  public static final int WEIGHTS = 2 * WAVES * ENVELOPES;

  /** The shortest flare, in radians, whose currents are fitted. */
  public static final double SMALLEST_FITTED = 1;

  private static final int MOST_GRIDS = 256;

  private final Kernels kernels;
  private final CurrentSheet sheet = new CurrentSheet();
  private final Map<Long, Grid> grids = new HashMap<>();
  private Grid grid = new Grid(1, 1, 1);
  private float[] paths = {};
  private float[] amplitudes = {};
  private double radius;
  private double centre;
  private double centreDelay;

  /** The nodes and the envelopes on them, which do not depend on the horn. Row 0 is the port. */
  private static final class Grid {
    private final GaussRule feed;
    private final GaussRule flare;
    private final double[] across;
    private final int rows;
    private final float[] envelopes;

    Grid(int feedRows, int flareRows, int filaments) {
      feed = GaussRule.of(feedRows);
      flare = GaussRule.of(flareRows);
      rows = 1 + feed.size() + flare.size();
      across = new double[filaments];
      Arrays.setAll(across, i -> Math.sin((i + 0.5) * Math.PI / 2 / filaments));
      int lanes = Kernels.padded(rows * filaments);
      int first = (1 + feed.size()) * filaments;
      envelopes = new float[ENVELOPES * lanes];
      Arrays.fill(envelopes, FEED * lanes, FEED * lanes + first, 1);
      for (int row = 0; row < flare.size(); row++) {
        double angle = Math.acos(2 * flare.node(row) - 1);
        for (int i = 0; i < ALONG; i++) {
          double along = Math.cos(i * angle);
          for (int filament = 0; filament < filaments; filament++) {
            int point = first + row * filaments + filament;
            envelopes[i * lanes + point] = (float) along;
            envelopes[(ALONG + i) * lanes + point] =
                (float) (along * (2 * across[filament] * across[filament] - 1));
          }
        }
      }
    }
  }

  public Currents(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Samples a plate finely enough for wavelengths down to one over the given number. */
  public void prepare(UnrolledPlate plate, double highestWavenumber) {
    chooseGrid(plate, 2 * Math.PI * highestWavenumber);
    sheet.resize(grid.rows, grid.across.length);
    paths = Kernels.atLeast(paths, WAVES * sheet.lanes());
    amplitudes = Kernels.atLeast(amplitudes, 2 * WAVES * sheet.lanes());
    Station port = plate.port();
    centre = (port.z() + 2 * plate.aperture().z()) / 3;
    centreDelay = plate.flarePath() + centre - plate.aperture().z();
    radius = 0;
    // Two points at Gauss's nodes stand for the strip that closes the port.
    plate.moveTo(-plate.feedPath());
    placeRow(plate, 0, port.gap() / Math.sqrt(12), port.gap() / 2, 0);
    traceFeed(plate, 0, -plate.feedPath());
    placeRows(plate, grid.feed, 1, -plate.feedPath(), plate.feedPath());
    placeRows(plate, grid.flare, 1 + grid.feed.size(), 0, plate.flarePath());
    traceFilaments(plate);
  }

  private void chooseGrid(UnrolledPlate plate, double k) {
    double widest = 0;
    for (int i = 0; i < plate.stations().size(); i++) {
      widest = Math.max(widest, plate.stations().get(i).width());
    }
    int feedRows = 2 + (int) (0.6 * k * plate.feedPath());
    int flareRows =
        12 + 2 * (int) (Math.max(0, 0.55 * k * (plate.flarePath() + widest / 8) - 5) / 2);
    int filaments = 3 + (int) (k * widest / 7);
    long key = ((long) feedRows << 40) + ((long) flareRows << 20) + filaments;
    Grid known = grids.get(key);
    if (known == null) {
      if (grids.size() >= MOST_GRIDS || flareRows * filaments > 1000) {
        grids.clear();
      }
      known = new Grid(feedRows, flareRows, filaments);
      grids.put(key, known);
    }
    grid = known;
  }

  /** Each row takes the rise and the run of its own stretch, so that no fold is missed. */
  private void placeRows(
      UnrolledPlate plate, GaussRule rule, int first, double start, double length) {
    plate.moveTo(start);
    double gap = plate.gap();
    double z = plate.z();
    double end = start;
    for (int i = 0; i < rule.size(); i++) {
      end += rule.weight(i) * length;
      plate.moveTo(end);
      double rise = (plate.gap() - gap) / 2;
      double run = plate.z() - z;
      gap = plate.gap();
      z = plate.z();
      double path = start + rule.node(i) * length;
      plate.moveTo(path);
      placeRow(plate, first + i, plate.gap() / 2, rise, run);
      if (first == 1) {
        traceFeed(plate, first + i, path);
      } else {
        traceFlare(plate, first + i, path);
      }
    }
  }

  private void placeRow(UnrolledPlate plate, int row, double y, double rise, double run) {
    int filaments = grid.across.length;
    double half = plate.width() / 2;
    double current = 1 / (filaments * Math.sqrt(StripTable.impedance(plate.width(), plate.gap())));
    double z = plate.z() - centre;
    sheet.placeRow(row, y, z, rise * current, run * current);
    for (int i = 0; i < filaments; i++) {
      sheet.placePoint(row * filaments + i, half * grid.across[i]);
    }
    double reach = Math.max(half, y);
    radius = Math.max(radius, z * z + reach * reach);
  }

  private void traceFeed(UnrolledPlate plate, int row, double path) {
    int lanes = sheet.lanes();
    for (int at = row * grid.across.length; at < (row + 1) * grid.across.length; at++) {
      paths[at] = (float) path;
      paths[lanes + at] = (float) (-path - 2 * plate.feedPath());
      paths[2 * lanes + at] = (float) -path;
      paths[3 * lanes + at] = (float) (2 * plate.flarePath() - path);
    }
  }

  private void traceFlare(UnrolledPlate plate, int row, double path) {
    int lanes = sheet.lanes();
    double ahead = plate.z() - plate.throat().z();
    double up = (plate.gap() - plate.throat().gap()) / 2;
    double spread = (plate.width() - plate.throat().width()) / 2;
    double left = plate.flarePath() - path;
    for (int i = 0; i < grid.across.length; i++) {
      int at = row * grid.across.length + i;
      double aside = spread * grid.across[i];
      double x = plate.width() / 2 * grid.across[i];
      paths[at] = (float) Math.sqrt(path * path + aside * aside);
      paths[2 * lanes + at] = (float) Math.sqrt(ahead * ahead + up * up + aside * aside);
      paths[3 * lanes + at] = (float) (plate.flarePath() + Math.sqrt(left * left + x * x));
    }
  }

  private void traceFilaments(UnrolledPlate plate) {
    int lanes = sheet.lanes();
    int filaments = grid.across.length;
    double spread = (plate.aperture().width() - plate.throat().width()) / 2;
    for (int i = 0; i < filaments; i++) {
      double aside = spread * grid.across[i];
      double end = Math.sqrt(plate.flarePath() * plate.flarePath() + aside * aside);
      for (int row = 1 + grid.feed.size(); row < grid.rows; row++) {
        int at = row * filaments + i;
        paths[lanes + at] = (float) (2 * end - paths[at]);
      }
    }
  }

  /**
   * Adds what line theory expects: a whole wave going out, one coming back from the end that dies
   * away, and on the feed the reflection that reaches the port.
   *
   * @param size the flare's path in radians
   */
  public static void addExpected(float[] weights, double size, MutableReflection reflection) {
    double atEnd = -0.5 - 0.5 / (1 + size * size);
    double atThroat = atEnd / Math.sqrt(1 + 0.7 * size);
    // A cubic from the throat to the end, in Chebyshev's polynomials.
    double cubic = (atEnd - atThroat) / 32;
    weights[0] += 1;
    weights[FEED] += 1;
    weights[ENVELOPES] += (float) (atThroat + 10 * cubic);
    weights[ENVELOPES + 1] += (float) (15 * cubic);
    weights[ENVELOPES + 2] += (float) (6 * cubic);
    weights[ENVELOPES + 3] += (float) cubic;
    weights[ENVELOPES + FEED] -= (float) reflection.re();
    weights[WEIGHTS / 2 + ENVELOPES + FEED] -= (float) reflection.im();
  }

  /** The currents that these weights give, for a wave of half a watt at the throat. */
  public CurrentSheet excite(float[] weights, float wavenumber) {
    kernels.multiply(weights, grid.envelopes, amplitudes, 2 * WAVES, ENVELOPES, sheet.lanes());
    kernels.superpose(amplitudes, paths, wavenumber, sheet.currents(), WAVES, sheet.lanes());
    return sheet;
  }

  /**
   * What to add to the phase of the radiation integral to get that of the field, less the delay of
   * a wave that follows the plate to its end.
   */
  public double phaseAtCentre(double wavenumber) {
    return 2 * Math.PI * wavenumber * centreDelay + Math.PI / 2;
  }

  /** How far the currents reach from their origin in either principal plane. */
  public double radius() {
    return Math.sqrt(radius);
  }
}
