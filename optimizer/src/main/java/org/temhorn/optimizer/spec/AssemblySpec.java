package org.temhorn.optimizer.spec;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.response.Band;

/**
 * A design problem for a horn as it gets built, with every default filled in. {@link
 * SpecBuilder#buildAssembly} makes one.
 *
 * @param portImpedance in ohms: what S11 is measured against
 * @param feed of the ideal port; with a launch, the search shapes the feed instead
 * @param conditions the spec's own requirements in their order, and then the guards
 * @param guardsShoulders whether a required beamwidth that rests on a shoulder fails the spec
 * @param guardsShape whether the search keeps to plates that an engineer would draw
 * @param within how far a design that starts from a horn may move its rows
 */
public record AssemblySpec(
    String name,
    Band band,
    double portImpedance,
    Feed feed,
    Optional<LaunchSpace> launch,
    Tolerances build,
    List<Condition> conditions,
    boolean guardsShoulders,
    SearchSpace search,
    PlateOptions plates,
    List<Aim> aims,
    boolean guardsShape,
    OptionalDouble within,
    Fabrication fabrication) {

  /**
   * @throws IllegalArgumentException if the connector cannot carry the band
   */
  public AssemblySpec {
    conditions = List.copyOf(conditions);
    aims = List.copyOf(aims);
    if (!(within.orElse(1) > 0)) {
      throw new IllegalArgumentException("search.within must be positive");
    }
    conditions.forEach(each -> checkBand(each.requirement().figure(), each.requirement().band()));
    aims.forEach(each -> checkBand(each.objective().figure(), each.objective().band()));
    if (launch.isPresent()) {
      Connector connector = launch.get().connector();
      if (portImpedance != Connector.IMPEDANCE) {
        throw new IllegalArgumentException("a connector's impedance is 50 ohm");
      }
      double top = span(band, conditions, aims).high();
      if (top > connector.highestFrequency()) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "the spec reaches %.1f GHz, above the %s connector's cut-off of %.1f GHz",
                top / 1e9,
                connector.type().key(),
                connector.highestFrequency() / 1e9));
      }
    }
  }

  /** With thin plates in air, and the shape guard on if there is a connector. */
  public AssemblySpec(
      String name,
      Band band,
      double portImpedance,
      Feed feed,
      Optional<LaunchSpace> launch,
      Tolerances build,
      List<Condition> conditions,
      boolean guardsShoulders,
      SearchSpace search,
      PlateOptions plates,
      List<Aim> aims) {
    this(
        name,
        band,
        portImpedance,
        feed,
        launch,
        build,
        conditions,
        guardsShoulders,
        search,
        plates,
        aims,
        launch.isPresent(),
        OptionalDouble.empty(),
        Fabrication.NONE);
  }

  /** A mirrored horn of plain metal at its ideal port, with the usual tolerances. */
  public static AssemblySpec of(Spec spec) {
    return new AssemblySpec(
        spec.name(),
        spec.band(),
        spec.portImpedance(),
        spec.feed(),
        Optional.empty(),
        Tolerances.USUAL,
        spec.requirements().stream().map(Condition::of).toList(),
        false,
        spec.search(),
        PlateOptions.PLAIN,
        spec.objectives().stream().map(Aim::of).toList());
  }

  /** The part that a {@link Spec} can hold. Its requirements are the conditions, guards too. */
  public Spec spec() {
    return new Spec(
        name,
        band,
        portImpedance,
        feed,
        conditions.stream().map(Condition::requirement).toList(),
        search,
        aims.stream().map(Aim::objective).toList());
  }

  /**
   * Whether every horn searched is a mirrored pair of thin, plain plates in air at an ideal port.
   */
  public boolean isIdeal() {
    return launch.isEmpty() && plates.equals(PlateOptions.PLAIN) && fabrication.isBare();
  }

  /** Every distance at which the field is asked for. A candidate's figure is at the first. */
  public List<Double> fieldDistances() {
    return Stream.concat(
            aims.stream().map(Aim::distance), conditions.stream().map(Condition::distance))
        .flatMapToDouble(OptionalDouble::stream)
        .distinct()
        .boxed()
        .toList();
  }

  /**
   * Every angle beyond which the off-axis level is asked for. A candidate's figure is beyond the
   * first.
   */
  public List<Double> offAxisAngles() {
    return Stream.concat(aims.stream().map(Aim::beyond), conditions.stream().map(Condition::beyond))
        .flatMapToDouble(OptionalDouble::stream)
        .distinct()
        .boxed()
        .toList();
  }

  /** The band, widened to take in every frequency that a condition or an aim names. */
  public Band span() {
    return span(band, conditions, aims);
  }

  private static void checkBand(Figure figure, Band band) {
    if ((figure == Figure.FIDELITY || figure == Figure.RINGING) && band.isSingle()) {
      throw new IllegalArgumentException(
          figure.key() + " is a pulse's, and a pulse needs a band, not one frequency");
    }
  }

  private static Band span(Band band, List<Condition> conditions, List<Aim> aims) {
    return Stream.concat(
            conditions.stream().map(each -> each.requirement().band()),
            aims.stream().map(each -> each.objective().band()))
        .reduce(band, Band::spanning);
  }
}
