package org.temhorn.optimizer.result;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.HornDesign;

/**
 * One horn as built, held against a spec. Figures are its model's own, with no allowance added.
 *
 * @param design if the assembly is just this design's mirrored plates at their ideal port
 * @param parameters what the search chose; none for a horn that was only checked
 * @param model the model behind the figures; see {@link #modelOf}
 * @param figures each figure's worst value over the spec's band. One that was not computed is left
 *     out, as {@code field} is when the spec names no distance.
 * @param compliance one for each of the spec's conditions, in their order
 * @param objectives the value of each of the spec's aims, in their order
 * @param cable of a confirmed horn with a connector
 * @param beamFaults of a candidate that has its response
 * @param unverified the band, if the horn was too large for the full-wave model
 * @param warnings any other doubt, such as a horn outside what the fast model was fitted on
 * @param response the solution that the figures come from; ranked candidates always have it
 */
public record AssemblyCandidate(
    Assembly assembly,
    Optional<HornDesign> design,
    List<Parameter> parameters,
    ModelKind model,
    Map<Figure, Double> figures,
    List<Compliance> compliance,
    List<Double> objectives,
    BuildYield buildYield,
    Optional<CableSpread> cable,
    List<BeamFault> beamFaults,
    Optional<Band> unverified,
    List<String> warnings,
    Optional<AssemblyResponse> response) {

  public AssemblyCandidate {
    parameters = List.copyOf(parameters);
    figures = Collections.unmodifiableMap(new TreeMap<>(figures));
    compliance = List.copyOf(compliance);
    objectives = List.copyOf(objectives);
    beamFaults = List.copyOf(beamFaults);
    warnings = List.copyOf(warnings);
  }

  /** The model behind one figure. The aperture model takes the field behind the horn from fast. */
  public ModelKind modelOf(Figure figure) {
    if (figure == Figure.YIELD) {
      return buildYield.model();
    }
    boolean isBehind = figure == Figure.BACK_LOBE || figure == Figure.FRONT_TO_BACK;
    return model == ModelKind.APERTURE && isBehind ? ModelKind.FAST : model;
  }

  public boolean meetsSpec() {
    return compliance.stream().allMatch(Compliance::isMet)
        && beamFaults.stream().noneMatch(BeamFault::failsSpec);
  }
}
