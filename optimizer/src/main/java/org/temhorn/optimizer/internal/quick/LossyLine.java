package org.temhorn.optimizer.internal.quick;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;

/**
 * What resistive sheet does to a horn that was solved without it. The line is followed from the
 * port to the load that gives the known admittance, and back again with the resistance in series.
 */
final class LossyLine {

  /**
   * @param admittance at the port
   * @param field on boresight for one volt at the port, over that of the horn without loss
   */
  record Solution(Phasor admittance, Phasor field) {}

  private record Section(double impedance, double path, double resistance, double rise, double z) {}

  private final List<Section> sections = new ArrayList<>();

  LossyLine(EquivalentHorn equivalent) {
    List<Station> stations = equivalent.horn().stations();
    for (int i = 1; i < stations.size(); i++) {
      Station from = stations.get(i - 1);
      Station to = stations.get(i);
      Station middle = from.toward(to, 0.5);
      sections.add(
          new Section(
              StripLine.impedance(middle.width() / middle.gap()),
              from.pathTo(to),
              equivalent.resistances().get(i - 1),
              to.gap() - from.gap(),
              middle.z()));
    }
  }

  /** The boresight field goes as the moment of the current that runs along y. */
  Solution solve(double frequency, Phasor lossless) {
    double wavenumber = FreeSpace.wavenumber(frequency);
    Phasor[] turns = new Phasor[sections.size()];
    Phasor[] weights = new Phasor[sections.size()];
    Phasor voltage = Phasor.ONE;
    Phasor current = lossless;
    Phasor moment = new Phasor(0, 0);
    for (int i = 0; i < turns.length; i++) {
      Section section = sections.get(i);
      turns[i] = turn(wavenumber * section.path());
      weights[i] = turn(wavenumber * section.z()).times(section.rise());
      Phasor next = stepped(current, voltage, turns[i], -1 / section.impedance());
      voltage = stepped(voltage, current, turns[i], -section.impedance());
      moment = moment.plus(weights[i].times(current.plus(next)));
      current = next;
    }
    Phasor loadedMoment = new Phasor(0, 0);
    for (int i = turns.length - 1; i >= 0; i--) {
      Section section = sections.get(i);
      voltage = voltage.plus(current.times(section.resistance() / 2));
      Phasor before = stepped(current, voltage, turns[i], 1 / section.impedance());
      voltage =
          stepped(voltage, current, turns[i], section.impedance())
              .plus(before.times(section.resistance() / 2));
      loadedMoment = loadedMoment.plus(weights[i].times(current.plus(before)));
      current = before;
    }
    Phasor field = moment.squared() > 0 ? loadedMoment.over(voltage).over(moment) : Phasor.ONE;
    return new Solution(current.over(voltage), field);
  }

  /** One row of a lossless section's chain matrix. */
  private static Phasor stepped(Phasor own, Phasor other, Phasor turn, double coupling) {
    return own.times(turn.re()).plus(other.times(Phasor.imaginary(coupling * turn.im())));
  }

  private static Phasor turn(double angle) {
    return new Phasor(Math.cos(angle), Math.sin(angle));
  }
}
