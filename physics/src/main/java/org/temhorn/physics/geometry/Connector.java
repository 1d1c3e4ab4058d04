package org.temhorn.physics.geometry;

/**
 * A coaxial connector with the outside of its cable.
 *
 * @param flange the side of the square flange, which only an end mount has
 * @param cable the length of the body and the cable together, behind the face
 */
public record Connector(
    ConnectorType type,
    Mount mount,
    double pinDiameter,
    double dielectricDiameter,
    double bodyDiameter,
    double flange,
    double cable) {
  /** In ohms; S11 is taken against it at the face. */
  public static final double IMPEDANCE = 50;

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

  /** A connector of the series' usual dimensions. */
  public static Connector of(ConnectorType type, Mount mount) {
    return switch (type) {
      case SMA -> new Connector(type, mount, 1.27e-3, 4.1e-3, 6.35e-3, 9.5e-3, 30e-3);
      case N -> new Connector(type, mount, 3.04e-3, 9.8e-3, 16e-3, 25.4e-3, 75e-3);
    };
  }

  public Connector withMount(Mount other) {
    return new Connector(type, other, pinDiameter, dielectricDiameter, bodyDiameter, flange, cable);
  }

  public Connector withCable(double length) {
    return new Connector(
        type, mount, pinDiameter, dielectricDiameter, bodyDiameter, flange, length);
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
