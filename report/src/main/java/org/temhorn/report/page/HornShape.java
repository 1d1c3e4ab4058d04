package org.temhorn.report.page;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.taper.HornDesign;

/** What kind of horn a candidate is, in the few words that a table has room for. */
public final class HornShape {
  /** The default choices, which are not named. */
  private static final Set<String> USUAL = Set.of(Layout.FULL.key(), Edge.PLAIN.key());

  private HornShape() {}

  /** As in "spline, half, through, loaded". */
  public static String brief(AssemblyCandidate horn) {
    Set<String> words = new LinkedHashSet<>();
    horn.design().ifPresent(design -> words.add(design.taper().family().key()));
    for (Parameter parameter : horn.parameters()) {
      if (parameter instanceof Parameter.Choice choice && !USUAL.contains(choice.value())) {
        words.add(choice.value());
      }
    }
    Assembly assembly = horn.assembly();
    assembly.connector().ifPresent(connector -> words.add(connector.mount().key()));
    if (assembly.upper().isLoaded() || assembly.lower().isLoaded()) {
      words.add("loaded");
    }
    return String.join(", ", words);
  }

  /** The name of its taper; empty for a horn that the search did not draw from one. */
  static Optional<String> taper(AssemblyCandidate horn) {
    for (Parameter parameter : horn.parameters()) {
      if (parameter instanceof Parameter.Choice choice && choice.key().equals("taper")) {
        return Optional.of(choice.value());
      }
    }
    return horn.design().map(design -> design.taper().family().key());
  }

  /** NaN for a horn that the search did not shape. */
  public static double flareAngle(AssemblyCandidate horn) {
    for (Parameter parameter : horn.parameters()) {
      if (parameter instanceof Parameter.Quantity quantity
          && quantity.key().equals("flare_angle")) {
        return quantity.value();
      }
    }
    return horn.design().map(HornDesign::flareAngle).orElse(Double.NaN);
  }
}
