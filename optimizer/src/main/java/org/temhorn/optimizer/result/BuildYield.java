package org.temhorn.optimizer.result;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.response.ModelKind;

/**
 * How many built horns meet every electrical condition, by a Monte Carlo of the linearized fields.
 *
 * @param share from 0 to 1
 * @param model the model whose slopes were used
 * @param shareWithout for each tolerance, the share if that error alone were zero
 * @param costliest the tolerance whose removal gains most; empty if none costs any yield, or if the
 *     horn fails as drawn
 */
public record BuildYield(
    double share,
    ModelKind model,
    Map<Tolerances.Kind, Double> shareWithout,
    Optional<Tolerances.Kind> costliest) {

  public BuildYield {
    shareWithout = Collections.unmodifiableMap(new TreeMap<>(shareWithout));
  }
}
