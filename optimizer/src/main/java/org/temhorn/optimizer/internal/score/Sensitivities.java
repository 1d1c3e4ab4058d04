package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.result.Sensitivity.Dimension;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Sampling;

/** Builds a horn slightly wrong, one dimension at a time, and sees what its figures do. */
public final class Sensitivities {
  private static final double FEED_ERROR = 0.1e-3;
  private static final double APERTURE_ERROR = 1e-3;

  private record Fault(Dimension dimension, double error) {}

  private Sensitivities() {}

  /** Solves seven horns: the one as designed, and each of three dimensions off either way. */
  public static List<Sensitivity> of(
      Horn horn, Scorer scorer, HornModel model, Sampling sampling, int threads) {
    List<Requirement> requirements = scorer.spec().requirements();
    if (requirements.isEmpty()) {
      return List.of();
    }
    List<Fault> faults = faults(horn);
    List<double[]> values =
        Parallel.map(
            threads,
            faults.size() + 1,
            i -> {
              Horn built = i < faults.size() ? built(horn, faults.get(i)) : horn;
              return scorer.measure(built, model.solve(built, sampling));
            });
    double[] designed = values.get(faults.size());
    List<Sensitivity> sensitivities = new ArrayList<>();
    for (int i = 0; i < faults.size(); i++) {
      List<Double> shifts = new ArrayList<>();
      for (Requirement requirement : requirements) {
        int index = scorer.deciding(requirement, designed);
        shifts.add(values.get(i)[index] - designed[index]);
      }
      Fault fault = faults.get(i);
      sensitivities.add(new Sensitivity(fault.dimension(), fault.error(), model.kind(), shifts));
    }
    return sensitivities;
  }

  /** In a tiny horn, no error is more than a quarter of its dimension. */
  private static List<Fault> faults(Horn horn) {
    List<Fault> faults = new ArrayList<>();
    for (Dimension dimension : Dimension.values()) {
      double error =
          switch (dimension) {
            case FEED_GAP -> Math.min(FEED_ERROR, horn.port().gap() / 4);
            case APERTURE_GAP -> Math.min(APERTURE_ERROR, horn.aperture().gap() / 4);
            case APERTURE_WIDTH -> Math.min(APERTURE_ERROR, horn.aperture().width() / 4);
          };
      faults.add(new Fault(dimension, -error));
      faults.add(new Fault(dimension, error));
    }
    return faults;
  }

  /** The error fades along the flare, as it does when a stiff plate is held at its other end. */
  private static Horn built(Horn horn, Fault fault) {
    List<Station> stations = new ArrayList<>();
    for (Station station : horn.stations()) {
      double along = Math.max(0, station.z() / horn.aperture().z());
      double error = fault.error() * (fault.dimension() == Dimension.FEED_GAP ? 1 - along : along);
      stations.add(
          fault.dimension() == Dimension.APERTURE_WIDTH
              ? new Station(station.z(), station.gap(), off(station.width(), error))
              : new Station(station.z(), off(station.gap(), error), station.width()));
    }
    return new Horn(stations);
  }

  private static double off(double dimension, double error) {
    return Math.max(dimension + error, dimension / 2);
  }
}
