package org.temhorn.cli.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.temhorn.cli.BadInputException;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;
import org.temhorn.physics.taper.TaperFamily;

/**
 * A horn as its YAML file states it. Defaults are filled in only when the horn is made, so that a
 * square aperture stays square, and a matched feed matched, while a sweep varies the rest.
 */
public final class HornFile {
  static final double USUAL_IMPEDANCE = 50;

  private static final double USUAL_GAP = 1.6e-3;
  private static final double USUAL_FEED_LENGTH = 10e-3;
  private static final double USUAL_SHAPE = 3;

  private final String name;
  private final TaperFamily family;
  private final Map<HornParameter, Double> stated;
  private final List<Double> gapSlopes;
  private final List<Double> impedances;

  HornFile(
      String name,
      TaperFamily family,
      Map<HornParameter, Double> stated,
      List<Double> gapSlopes,
      List<Double> impedances) {
    this.name = name;
    this.family = family;
    this.stated = Map.copyOf(stated);
    this.gapSlopes = gapSlopes;
    this.impedances = impedances;
  }

  public String name() {
    return name;
  }

  /** In ohms. */
  public double portImpedance() {
    return stated.getOrDefault(HornParameter.FEED_IMPEDANCE, USUAL_IMPEDANCE);
  }

  /**
   * The same file with one value changed.
   *
   * @throws BadInputException if this horn has no such parameter
   */
  public HornFile with(HornParameter parameter, double value) {
    if (!parameter.suits(family)) {
      throw new BadInputException(parameter.misfit(family));
    }
    if (parameter.key().startsWith("feed.transition")
        && !stated.containsKey(HornParameter.TRANSITION_LENGTH)) {
      throw new BadInputException(
          "the horn has no transition; expected feed.transition in its file");
    }
    Map<HornParameter, Double> changed = new HashMap<>(stated);
    changed.put(parameter, value);
    return new HornFile(name, family, changed, gapSlopes, impedances);
  }

  /**
   * The plates.
   *
   * @throws BadInputException if the values make no horn together
   */
  public Horn horn() {
    try {
      return design().horn();
    } catch (IllegalArgumentException impossible) {
      throw new BadInputException("these values make no horn: " + impossible.getMessage());
    }
  }

  HornDesign design() {
    HornDesign square =
        HornDesign.square(
            feed(), required(HornParameter.LENGTH), required(HornParameter.FLARE_ANGLE));
    double rate = stated.getOrDefault(HornParameter.GAP_RATE, 0.0);
    double end = stated.getOrDefault(HornParameter.END_IMPEDANCE, StripLine.impedance(1));
    double shape = stated.getOrDefault(HornParameter.SHAPE, USUAL_SHAPE);
    Taper taper =
        switch (family) {
          case LINEAR ->
              new LinearTaper(
                  stated.getOrDefault(HornParameter.APERTURE_WIDTH, square.apertureGap()));
          case EXPONENTIAL -> new ExponentialTaper(rate, end);
          case KLOPFENSTEIN -> new KlopfensteinTaper(rate, end, shape);
          case HECKEN -> new HeckenTaper(rate, end, shape);
          case SPLINE -> new SplineTaper(gapSlopes, impedances);
        };
    return new HornDesign(square.feed(), square.length(), square.flareAngle(), taper);
  }

  private Feed feed() {
    double gap = stated.getOrDefault(HornParameter.FEED_GAP, USUAL_GAP);
    Double statedWidth = stated.get(HornParameter.FEED_WIDTH);
    double width =
        statedWidth != null ? statedWidth : gap * StripLine.widthOverGap(portImpedance());
    Optional<Feed.Transition> transition = Optional.empty();
    if (stated.containsKey(HornParameter.TRANSITION_LENGTH)) {
      double opened = required(HornParameter.TRANSITION_GAP);
      transition =
          Optional.of(
              new Feed.Transition(
                  required(HornParameter.TRANSITION_LENGTH),
                  opened,
                  stated.getOrDefault(HornParameter.TRANSITION_WIDTH, width * opened / gap)));
    }
    return new Feed(
        gap, width, stated.getOrDefault(HornParameter.FEED_LENGTH, USUAL_FEED_LENGTH), transition);
  }

  private double required(HornParameter parameter) {
    return Objects.requireNonNull(stated.get(parameter));
  }
}
