package org.temhorn.optimizer.result;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.taper.HornDesign;

/**
 * One horn on offer. Figures are its model's own, with no allowance added.
 *
 * @param model the model behind the figures
 * @param figures each figure's worst value over the spec's band
 * @param verdicts one for each of the spec's requirements, in their order
 * @param objectives the value of each of the spec's objectives, in their order
 * @param unverified of a horn too large to solve whole, the part of the band that the full-wave
 *     model did not reach
 * @param response the solution that the figures come from; ranked candidates always have it
 */
public record Candidate(
    HornDesign design,
    ModelKind model,
    Map<Figure, Double> figures,
    List<Verdict> verdicts,
    List<Double> objectives,
    Optional<Band> unverified,
    List<String> warnings,
    Optional<Response> response) {
  public Candidate {
    figures = Collections.unmodifiableMap(new TreeMap<>(figures));
    verdicts = List.copyOf(verdicts);
    objectives = List.copyOf(objectives);
    warnings = List.copyOf(warnings);
  }

  public Horn horn() {
    return design.horn();
  }

  public boolean meetsSpec() {
    return verdicts.stream().allMatch(Verdict::isMet);
  }
}
