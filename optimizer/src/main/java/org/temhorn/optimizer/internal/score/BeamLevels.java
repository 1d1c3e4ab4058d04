package org.temhorn.optimizer.internal.score;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

/**
 * The levels of one beam, direction by direction, of which a lobe's figure is the highest. They are
 * field ratios to boresight, which unlike decibels stay tame near a null.
 *
 * @param step between directions
 * @param group so many neighbouring directions give one level: their highest
 */
record BeamLevels(double step, int group) {
  /**
   * In dB. The search lets a side lobe between the principal cuts be this much higher than those in
   * them.
   */
  private static final double OBLIQUE_ALLOWANCE = 1.8;

  /** In dB for each squared dB that a level falls while its angle grows by a factor of e. */
  private static final double SKIRT_DISCOUNT = 1;

  /** In dB for each squared dB by which a cut has not yet fallen to half power. */
  private static final double MAIN_BEAM_DISCOUNT = 7;

  private static final double HALF_POWER = Lobes.decibels(0.5);

  void addBackSector(Beam beam, DoubleConsumer into) {
    principalHalves(beam).forEach(cut -> add(cut, Lobes.BACK_SECTOR, into));
  }

  void addOffBoresight(Beam beam, DoubleConsumer into) {
    principalHalves(beam).forEach(cut -> add(cut, step, into));
  }

  void addBeyond(AssemblyBeam beam, double angle, DoubleConsumer into) {
    beam.halfCuts().forEach(cut -> add(cut, angle, into));
  }

  /**
   * Stands in for the side lobe, which jumps when a ripple becomes a lobe. Every direction ahead of
   * the back sector counts, less a discount in the main beam and on a steep skirt. So a lobe counts
   * at its own level, and so does a shoulder that it has merged into.
   */
  void addLobesAndShoulders(AssemblyBeam beam, DoubleConsumer into) {
    List<Cut> halves = beam.halfCuts();
    for (int i = 0; i < halves.size(); i++) {
      boolean isPrincipal = i % (halves.size() / 2) == 0;
      double peak = Math.max(Lobes.highest(halves.get(i)), beam.beam().directivity());
      addLobesAndShoulders(halves.get(i), peak, isPrincipal ? 0 : OBLIQUE_ALLOWANCE, into);
    }
  }

  /** The highest of those on one side of a cut. */
  double highestLobe(Cut cut) {
    DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
    addLobesAndShoulders(cut, Lobes.highest(cut), 0, levels);
    return levels.getMax();
  }

  private void addLobesAndShoulders(Cut cut, double peak, double allowance, DoubleConsumer into) {
    int count = (int) Math.ceil(Lobes.BACK_SECTOR / step);
    double[] levels = new double[count + 1];
    Arrays.setAll(
        levels, i -> Lobes.decibels(cut.directivityAt(Lobes.BACK_SECTOR * i / count) / peak));
    double lowest = Math.min(levels[0], levels[1]);
    for (int i = 2; i <= count; i++) {
      lowest = Math.min(lowest, levels[i]);
      double fall = Math.max(0, levels[i - 2] - levels[i]) * i / 2;
      double inBeam = Math.max(0, lowest - HALF_POWER);
      double level =
          levels[i]
              - levels[0]
              - allowance
              - SKIRT_DISCOUNT * fall * fall
              - MAIN_BEAM_DISCOUNT * inBeam * inBeam;
      into.accept(Math.exp(level * Math.log(10) / 20));
    }
  }

  /** From an angle to 180°. */
  private void add(Cut cut, double from, DoubleConsumer into) {
    int count = (int) Math.max(1, Math.ceil((Math.PI - from) / step));
    double highest = 0;
    for (int i = 0; i <= count; i++) {
      highest = Math.max(highest, cut.directivityAt(from + (Math.PI - from) * i / count));
      if ((i + 1) % group == 0 || i == count) {
        into.accept(Math.sqrt(highest / cut.directivity(0)));
        highest = 0;
      }
    }
  }

  private static List<Cut> principalHalves(Beam beam) {
    return List.of(beam.hPlane(), beam.ePlane(), beam.ePlane().opposite());
  }
}
