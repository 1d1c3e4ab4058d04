package org.temhorn.cli.analysis;

import java.util.Comparator;
import java.util.List;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.response.ModelKind;

/** What a reader must know to trust a model's figures. */
public final class Caveats {
  private static final double WIDEST_APERTURE_FLARE = Math.toRadians(45.5);

  private Caveats() {}

  public static String port(String impedance) {
    return "Return loss is at an ideal balanced port of "
        + impedance
        + "; no connector or balun is modelled.";
  }

  static List<String> ofQuickModel(ModelKind model, List<Horn> horns) {
    if (model == ModelKind.FAST) {
      return List.of("The fast model gives estimates; confirm them with --model full-wave.");
    }
    String caveat =
        "The aperture model is a first guess with no back lobe; confirm it with --model full-wave.";
    return horns.stream().anyMatch(horn -> flareAngle(horn) > WIDEST_APERTURE_FLARE)
        ? List.of(
            caveat,
            "The aperture model does not hold for flare angles above about 45 deg, as here.")
        : List.of(caveat);
  }

  private static double flareAngle(Horn horn) {
    double start = horn.aperture().z() - horn.length();
    Station throat =
        horn.stations().stream()
            .min(Comparator.comparingDouble(station -> Math.abs(station.z() - start)))
            .orElseThrow();
    return 2 * Math.atan2((horn.aperture().gap() - throat.gap()) / 2, horn.length());
  }
}
