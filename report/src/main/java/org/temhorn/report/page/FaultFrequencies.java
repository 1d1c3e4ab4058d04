package org.temhorn.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Reflection;

/** Finds the frequencies at which a horn goes wrong, so that the page can open its cuts there. */
final class FaultFrequencies {
  private record FigureSample(double frequency, double value) {}

  private FaultFrequencies() {}

  /** The most telling first: those of the beam that fail the spec, of the match, then warnings. */
  static List<Double> of(AssemblyCandidate horn, AssemblyResponse response) {
    return Stream.of(
            missed(horn, response, Figure.Source.BEAM),
            horn.beamFaults().stream().filter(BeamFault::failsSpec).map(BeamFault::frequency),
            missed(horn, response, Figure.Source.REFLECTION),
            horn.beamFaults().stream().map(BeamFault::frequency))
        .flatMap(frequencies -> frequencies)
        .distinct()
        .toList();
  }

  /**
   * Where the margin is least: as the verdict says, or else in these curves. Empty for a figure
   * that has no value at each frequency.
   */
  static Optional<Double> worst(Compliance compliance, AssemblyResponse response) {
    if (compliance.frequency().isPresent()) {
      return Optional.of(compliance.frequency().getAsDouble());
    }
    Condition condition = compliance.condition();
    Requirement requirement = condition.requirement();
    return samples(condition, response)
        .filter(sample -> requirement.band().contains(sample.frequency()))
        .filter(sample -> !Double.isNaN(sample.value()))
        .min(Comparator.comparingDouble(sample -> requirement.limit().margin(sample.value())))
        .map(FigureSample::frequency);
  }

  private static Stream<Double> missed(
      AssemblyCandidate horn, AssemblyResponse response, Figure.Source source) {
    return horn.compliance().stream()
        .filter(compliance -> !compliance.isMet())
        .filter(compliance -> compliance.condition().requirement().figure().source() == source)
        .flatMap(compliance -> worst(compliance, response).stream());
  }

  private static Stream<FigureSample> samples(Condition condition, AssemblyResponse response) {
    Figure figure = condition.requirement().figure();
    double place = condition.distance().orElse(condition.beyond().orElse(0));
    Reflection match = response.reflection();
    return switch (figure.source()) {
      case BEAM ->
          response.beams().stream()
              .map(beam -> new FigureSample(beam.frequency(), figure.of(beam, place)));
      case REFLECTION ->
          IntStream.range(0, match.size())
              .mapToObj(
                  i ->
                      new FigureSample(
                          match.frequency(i), figure.ofReflection(match.magnitude(i))));
      case GEOMETRY, PHASE, BUILD -> Stream.empty();
    };
  }
}
