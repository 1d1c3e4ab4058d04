package org.temhorn.optimizer.spec;

import java.util.List;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

/**
 * Where and how to search.
 *
 * @param model the model of the genetic search: fast or aperture
 */
public record SearchSpace(
    Range length,
    Range flareAngle,
    List<TaperFamily> tapers,
    ModelKind model,
    int population,
    int generations) {
  public SearchSpace {
    tapers = tapers.stream().distinct().sorted().toList();
    if (!(length.low() > 0 && flareAngle.low() >= 0 && flareAngle.high() < Math.PI)) {
      throw new IllegalArgumentException(
          "a search needs positive lengths and flare angles below 180 degrees");
    }
    if (tapers.isEmpty() || model == ModelKind.FULL_WAVE || population < 2 || generations < 1) {
      throw new IllegalArgumentException(
          "a search needs a taper, the fast or the aperture model, two horns and one generation");
    }
  }
}
