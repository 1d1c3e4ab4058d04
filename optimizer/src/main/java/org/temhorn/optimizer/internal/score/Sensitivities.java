package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.result.Sensitivity.Dimension;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/** Builds a horn slightly wrong, one dimension at a time, and sees what its figures do. */
public final class Sensitivities {
  private static final double FEED_ERROR = 0.1e-3;
  private static final double APERTURE_ERROR = 1e-3;

  private record Fault(Dimension dimension, double error) {}

  private Sensitivities() {}

  /**
   * Of each of three dimensions off either way. A horn that is not ideal has none.
   *
   * @param solver gives the responses of the horn and of its faulty copies
   */
  public static List<Sensitivity> of(
      Assembly assembly, Scorer scorer, Function<List<Assembly>, Linearized> solver) {
    List<Condition> conditions = scorer.spec().conditions();
    Optional<Horn> ideal = assembly.idealHorn();
    if (conditions.isEmpty() || ideal.isEmpty()) {
      return List.of();
    }
    List<Fault> faults = faults(ideal.get());
    List<Horn> copies = faults.stream().map(fault -> built(ideal.get(), fault)).toList();
    Linearized solved = solver.apply(copies.stream().map(Assembly::of).toList());
    double[] designed =
        scorer.withYield(scorer.measure(new Geometry.Ideal(ideal.get()), solved.base()), 1);
    List<Sensitivity> sensitivities = new ArrayList<>();
    for (int i = 0; i < faults.size(); i++) {
      double[] values =
          scorer.withYield(
              scorer.measure(new Geometry.Ideal(copies.get(i)), solved.changed().get(i)), 1);
      List<Double> shifts =
          conditions.stream()
              .map(condition -> scorer.deciding(condition, designed))
              .map(index -> values[index] - designed[index])
              .toList();
      Fault fault = faults.get(i);
      sensitivities.add(
          new Sensitivity(fault.dimension(), fault.error(), solved.base().model(), shifts));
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
