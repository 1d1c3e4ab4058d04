package org.temhorn.formats.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.launch.StandardLaunch;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;

/**
 * A horn as its YAML file states it. Defaults are filled in only when the horn is made, so that a
 * square aperture stays square, and a matched feed matched, while a sweep varies the rest.
 */
public final class HornFile {
  /**
   * The newest {@code format_version}. Version 2 added the connector and the plate table, and
   * version 3 the thickness and the dielectrics.
   */
  public static final int FORMAT_VERSION = 3;

  static final double USUAL_IMPEDANCE = 50;

  private static final Feed USUAL_FEED = Feed.matched(USUAL_IMPEDANCE, 1.6e-3, 10e-3);
  private static final double USUAL_SHAPE = 3;

  /** A paper that gives an aperture and its angle gives the angle in whole degrees. */
  private static final double ROUNDING = Math.toRadians(1);

  private final String name;
  private final PlateSource source;
  private final Optional<ConnectorChoice> connector;
  private final List<Dielectric> dielectrics;
  private final Map<HornParameter, Double> stated;

  HornFile(
      String name,
      PlateSource source,
      Optional<ConnectorChoice> connector,
      List<Dielectric> dielectrics,
      Map<HornParameter, Double> stated) {
    this.dielectrics = List.copyOf(dielectrics);
    this.name = name;
    this.source = source;
    this.connector = connector;
    this.stated = Map.copyOf(stated);
  }

  public String name() {
    return name;
  }

  /** In ohms: a connector's, or else the file's {@code feed.impedance}. */
  public double portImpedance() {
    return connector.isPresent() ? Connector.IMPEDANCE : feedImpedance();
  }

  /**
   * The same file with one value changed.
   *
   * @throws BadInputException if this horn has no such parameter
   */
  public HornFile with(HornParameter parameter, double value) {
    Optional<String> misfit = parameter.misfit(source);
    if (misfit.isPresent()) {
      throw new BadInputException(misfit.get());
    }
    if (parameter.key().startsWith("feed.transition")
        && !stated.containsKey(HornParameter.TRANSITION_LENGTH)) {
      throw new BadInputException(
          "the horn has no transition; expected feed.transition in its file");
    }
    if (parameter.isOfConnector() && connector.isEmpty()) {
      throw new BadInputException("the horn has no connector; expected connector in its file");
    }
    Map<HornParameter, Double> changed = new HashMap<>(stated);
    changed.put(parameter, value);
    if (changed.keySet().containsAll(HornParameter.FLARE)) {
      // Any two of the three fix the flare.
      changed.remove(
          parameter == HornParameter.APERTURE_HEIGHT
              ? HornParameter.FLARE_ANGLE
              : HornParameter.APERTURE_HEIGHT);
    }
    return new HornFile(name, source, connector, dielectrics, changed);
  }

  /**
   * The plates, their connector and the plastic.
   *
   * @throws BadInputException if the values make no horn together
   */
  public Assembly assembly() {
    return assembly(dielectrics.size());
  }

  /** With only the first few of its bodies. */
  Assembly assembly(int bodies) {
    Assembly bare = bare();
    try {
      return bare.withThickness(stated.getOrDefault(HornParameter.THICKNESS, 0.0))
          .withDielectrics(dielectrics.subList(0, bodies));
    } catch (ImpossibleAssemblyException impossible) {
      throw new BadInputException(String.valueOf(impossible.getMessage()));
    }
  }

  /** The plates with no thickness, and their connector. */
  Assembly bare() {
    if (source instanceof PlateSource.Tabled tabled) {
      try {
        return connector.map(c -> c.attached(tabled.plates(), stated)).orElse(tabled.plates());
      } catch (IllegalArgumentException impossible) {
        throw new BadInputException(
            "the connector does not fit " + tabled.table() + ": " + impossible.getMessage());
      }
    }
    try {
      Horn horn = design().horn();
      return connector.map(c -> c.launched(horn, stated)).orElseGet(() -> Assembly.of(horn));
    } catch (IllegalArgumentException impossible) {
      throw new BadInputException("these values make no horn: " + impossible.getMessage());
    }
  }

  HornDesign design() {
    PlateSource.Tapered tapered = (PlateSource.Tapered) source;
    HornDesign square = square(feed());
    double rate = stated.getOrDefault(HornParameter.GAP_RATE, 0.0);
    double end = stated.getOrDefault(HornParameter.END_IMPEDANCE, StripLine.impedance(1));
    double shape = stated.getOrDefault(HornParameter.SHAPE, USUAL_SHAPE);
    Taper taper =
        switch (tapered.family()) {
          case LINEAR ->
              new LinearTaper(
                  stated.getOrDefault(HornParameter.APERTURE_WIDTH, square.apertureGap()));
          case EXPONENTIAL -> new ExponentialTaper(rate, end);
          case KLOPFENSTEIN -> new KlopfensteinTaper(rate, end, shape);
          case HECKEN -> new HeckenTaper(rate, end, shape);
          case SPLINE -> new SplineTaper(tapered.gapSlopes(), tapered.impedances());
        };
    return new HornDesign(square.feed(), square.length(), square.flareAngle(), taper);
  }

  /** From any two of the length, the flare angle and the aperture's height. */
  private HornDesign square(Feed feed) {
    Double height = stated.get(HornParameter.APERTURE_HEIGHT);
    if (height == null) {
      return HornDesign.square(
          feed, required(HornParameter.LENGTH), required(HornParameter.FLARE_ANGLE));
    }
    double rise = (height - feed.throat().gap()) / 2;
    if (rise < 0) {
      throw new IllegalArgumentException(
          "aperture_height is less than the gap at the throat, "
              + QuantityReader.LENGTH.show(feed.throat().gap()));
    }
    Double length = stated.get(HornParameter.LENGTH);
    if (length != null) {
      double implied = 2 * Math.atan(rise / length);
      if (Math.abs(stated.getOrDefault(HornParameter.FLARE_ANGLE, implied) - implied) > ROUNDING) {
        throw new IllegalArgumentException(
            "length and aperture_height give a flare_angle of %s; expected two of the three"
                .formatted(QuantityReader.FLARE_ANGLE.show(implied)));
      }
      return HornDesign.square(feed, length, implied);
    }
    double angle = required(HornParameter.FLARE_ANGLE);
    if (angle == 0) {
      throw new IllegalArgumentException("parallel plates need a length");
    }
    return HornDesign.square(feed, rise / Math.tan(angle / 2), angle);
  }

  private Feed feed() {
    Feed usual = connector.map(c -> StandardLaunch.feed(c.type())).orElse(USUAL_FEED);
    double gap = stated.getOrDefault(HornParameter.FEED_GAP, usual.gap());
    Double statedWidth = stated.get(HornParameter.FEED_WIDTH);
    double width =
        statedWidth != null ? statedWidth : gap * StripLine.widthOverGap(feedImpedance());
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
        gap, width, stated.getOrDefault(HornParameter.FEED_LENGTH, usual.length()), transition);
  }

  private double feedImpedance() {
    return stated.getOrDefault(HornParameter.FEED_IMPEDANCE, USUAL_IMPEDANCE);
  }

  private double required(HornParameter parameter) {
    return Objects.requireNonNull(stated.get(parameter));
  }
}
