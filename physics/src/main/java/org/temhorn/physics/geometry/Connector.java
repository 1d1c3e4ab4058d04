package org.temhorn.physics.geometry;

/**
 * A coaxial connector with the outside of its cable.
 *
 * @param flange the side of the square flange, or the length of one with two holes. It is solved on
 *     an end mount; on a through mount it lies against the lower plate
 * @param cable the length of the body and the cable together, behind the face
 */
public record Connector(
    ConnectorType type,
    Mount mount,
    double pinDiameter,
    double dielectricDiameter,
    double bodyDiameter,
    double flange,
    double cable,
    FlangeHoles holes) {
  /** In ohms; S11 is taken against it at the face. */
  public static final double IMPEDANCE = 50;

  /** Makers' dimensions differ by so much within a series. */
  private static final double RATED_OVERSIZE = 1.03;

  private static final double PAD_OVER_BODY = 0.8;
  private static final double PAD_MARGIN = 0.25e-3;

  public Connector {
    if (!(pinDiameter > 0 && cable > 0 && flange > 0)
        || !Double.isFinite(dielectricDiameter + bodyDiameter + flange + cable)) {
      throw new IllegalArgumentException("a connector's dimensions must be positive and finite");
    }
    if (dielectricDiameter <= pinDiameter) {
      throw new IllegalArgumentException("dielectric_diameter must be larger than pin_diameter");
    }
    if (bodyDiameter <= dielectricDiameter) {
      throw new IllegalArgumentException("body_diameter must be larger than dielectric_diameter");
    }
    if (mount instanceof Mount.End && flange <= bodyDiameter) {
      throw new IllegalArgumentException("flange must be larger than body_diameter");
    }
  }

  /** With the four holes that are usual for a flange of this size. */
  public Connector(
      ConnectorType type,
      Mount mount,
      double pinDiameter,
      double dielectricDiameter,
      double bodyDiameter,
      double flange,
      double cable) {
    this(
        type,
        mount,
        pinDiameter,
        dielectricDiameter,
        bodyDiameter,
        flange,
        cable,
        usualHoles(flange));
  }

  /** A flange of no size is refused with the other dimensions. */
  private static FlangeHoles usualHoles(double flange) {
    return FlangeHoles.usual(4, flange > 0 && Double.isFinite(flange) ? flange : 1);
  }

  /** A connector of the series' usual dimensions. */
  public static Connector of(ConnectorType type, Mount mount) {
    return switch (type) {
      case SMA -> new Connector(type, mount, 1.27e-3, 4.1e-3, 6.35e-3, 9.5e-3, 30e-3);
      case N -> new Connector(type, mount, 3.04e-3, 9.8e-3, 16e-3, 25.4e-3, 75e-3);
    };
  }

  public Connector withMount(Mount other) {
    return new Connector(
        type, other, pinDiameter, dielectricDiameter, bodyDiameter, flange, cable, holes);
  }

  public Connector withCable(double length) {
    return new Connector(
        type, mount, pinDiameter, dielectricDiameter, bodyDiameter, flange, length, holes);
  }

  /**
   * The same flange with other holes.
   *
   * @throws IllegalArgumentException if the holes leave the flange or cut into the dielectric
   */
  public Connector withHoles(FlangeHoles other) {
    if (other.spacing() + other.diameter() > flange) {
      throw new IllegalArgumentException(
          "hole_spacing and hole_diameter together must be less than flange");
    }
    if (2 * other.radius() - other.diameter() < dielectricDiameter) {
      throw new IllegalArgumentException(
          "the flange's holes cut into the dielectric; expected a larger flange or hole_spacing");
    }
    return new Connector(
        type, mount, pinDiameter, dielectricDiameter, bodyDiameter, flange, cable, other);
  }

  /** Whether it has the four holes that a flange of its size usually has. */
  public boolean hasUsualHoles() {
    return holes.equals(usualHoles(flange));
  }

  /**
   * On a through mount: how far the lower plate must run flat ahead of the axis, behind it and to
   * each side, to carry the flange with room to solder.
   */
  public double padReach() {
    return Math.max(PAD_OVER_BODY * bodyDiameter, flange / 2 + PAD_MARGIN);
  }

  /**
   * The highest that it may be used at. The series' rating holds even where {@link #cutOff}, an
   * estimate, falls a little short of it, unless this line is thicker than the standard one.
   */
  public double highestFrequency() {
    Connector standard = of(type, new Mount.End());
    boolean isRated =
        pinDiameter + dielectricDiameter
            <= RATED_OVERSIZE * (standard.pinDiameter + standard.dielectricDiameter);
    return isRated ? Math.max(type.rating(), cutOff()) : cutOff();
  }

  /**
   * The frequency above which the line also carries its TE11 mode (Pozar, Microwave Engineering,
   * section 3.5), with the filling that makes these diameters 50 Ω.
   */
  public double cutOff() {
    double inAir = FreeSpace.IMPEDANCE / (2 * Math.PI) * Math.log(dielectricDiameter / pinDiameter);
    double index = Math.max(1, inAir / IMPEDANCE);
    return FreeSpace.LIGHT_SPEED / (index * Math.PI * (pinDiameter + dielectricDiameter) / 2);
  }
}
