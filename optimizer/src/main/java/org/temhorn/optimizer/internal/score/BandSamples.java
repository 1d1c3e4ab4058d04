package org.temhorn.optimizer.internal.score;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Reflection;

/** Reads a condition's figure across its band, for the range and the frequency of its verdict. */
final class BandSamples {
  private record Sample(double frequency, double value) {}

  private BandSamples() {}

  /** The same compliance if its figure does not vary with frequency. */
  static Compliance addTo(Compliance compliance, AssemblyResponse response) {
    Condition condition = compliance.condition();
    Requirement requirement = condition.requirement();
    List<Sample> samples =
        samples(condition, response)
            .filter(
                each ->
                    requirement.band().contains(each.frequency()) && Double.isFinite(each.value()))
            .toList();
    if (samples.isEmpty()) {
      return compliance;
    }
    Sample worst =
        Collections.min(
            samples, Comparator.comparingDouble(each -> requirement.limit().margin(each.value())));
    DoubleSummaryStatistics values =
        samples.stream().mapToDouble(Sample::value).summaryStatistics();
    return new Compliance(
        condition,
        compliance.verdict(),
        compliance.withLongerCable(),
        Optional.of(new Range(values.getMin(), values.getMax())),
        OptionalDouble.of(worst.frequency()));
  }

  private static Stream<Sample> samples(Condition condition, AssemblyResponse response) {
    Figure figure = condition.requirement().figure();
    Reflection s11 = response.reflection();
    double place = condition.distance().orElse(condition.beyond().orElse(Double.NaN));
    return switch (figure.source()) {
      case REFLECTION ->
          IntStream.range(0, s11.size())
              .mapToObj(i -> new Sample(s11.frequency(i), figure.ofReflection(s11.magnitude(i))));
      case BEAM ->
          response.beams().stream()
              .map(beam -> new Sample(beam.frequency(), figure.of(beam, place)));
      case GEOMETRY, PHASE, BUILD -> Stream.empty();
    };
  }
}
