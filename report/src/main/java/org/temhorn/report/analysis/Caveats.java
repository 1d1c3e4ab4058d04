package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.response.ModelKind;

/** What a reader must know to trust a model's figures. */
final class Caveats {
  private static final double WIDEST_APERTURE_FLARE = Math.toRadians(45.5);

  private Caveats() {}

  /** Where this horn's return loss is taken; the impedance is that of an ideal port. */
  static String port(Assembly assembly, String impedance) {
    return assembly
        .connector()
        .map(
            connector ->
                "Return loss is against 50 ohm at the face of the %s connector (%s mount)."
                    .formatted(connector.type(), connector.mount().key()))
        .orElse(
            "Return loss is at an ideal balanced port of "
                + impedance
                + "; no connector or balun is modelled.");
  }

  /** Whether resistive film or lossy plastic takes some of the power. */
  static boolean hasLoss(Assembly assembly) {
    return isLoaded(assembly)
        || assembly.dielectrics().stream().anyMatch(body -> body.material().lossTangent() > 0);
  }

  private static boolean isLoaded(Assembly assembly) {
    return assembly.upper().isLoaded() || assembly.lower().isLoaded();
  }

  /** Names the parts that only the full-wave model solves. */
  static String fullWaveParts(Assembly assembly) {
    List<String> parts = new ArrayList<>();
    assembly
        .connector()
        .ifPresent(connector -> parts.add("the " + connector.type() + " connector"));
    if (!assembly.upper().mirrored().equals(assembly.lower())) {
      parts.add("unequal plates");
    }
    if (turnsBack(assembly.upper()) || turnsBack(assembly.lower())) {
      parts.add("a rolled edge");
    }
    if (isLoaded(assembly)) {
      parts.add("resistive loading");
    }
    if (assembly.thickness() > 0) {
      parts.add("the sheet's thickness");
    }
    if (!assembly.dielectrics().isEmpty()) {
      parts.add("dielectrics");
    }
    return String.join(" or ", parts);
  }

  private static boolean turnsBack(Plate plate) {
    List<PlateRow> rows = plate.rows();
    return IntStream.range(1, rows.size()).anyMatch(i -> rows.get(i).z() <= rows.get(i - 1).z());
  }

  /** A warning that names the first of the jobs' horns that the fast model was not fitted on. */
  static Optional<String> outsideFit(
      FastModel model, List<Solver.HornToSolve> jobs, List<Horn> horns) {
    List<String> outside = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      List<String> reasons = model.outsideFit(horns.get(i), jobs.get(i).sampling().band());
      if (!reasons.isEmpty()) {
        String place = jobs.size() == 1 ? "" : "for " + jobs.get(i).place() + ", ";
        outside.add(place + String.join("; ", reasons));
      }
    }
    String which =
        jobs.size() == 1
            ? "this horn lies"
            : outside.size()
                + " of "
                + jobs.size()
                + (outside.size() == 1 ? " horns lies" : " horns lie");
    return outside.stream()
        .findFirst()
        .map(
            reasons ->
                "%s outside what the fast model was fitted on (%s); use --model full-wave"
                    .formatted(which, reasons));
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
