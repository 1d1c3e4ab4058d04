package org.temhorn.physics.geometry;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** A dielectric whose permittivity and loss tangent are the same at every frequency. */
public final class Material {
  /** The sources of these values are in docs/horns.md. */
  private static final List<Material> KNOWN =
      List.of(
          new Material("ptfe", 2.05, 0.0002),
          new Material("hdpe", 2.37, 0.0002),
          new Material("acrylic", 2.61, 0.01),
          new Material("abs", 2.7, 0.008),
          new Material("nylon", 3.01, 0.02),
          new Material("resin", 2.95, 0.03),
          new Material("pla", 2.7, 0.01),
          new Material("petg", 2.6, 0.013),
          new Material("fr4", 4.4, 0.02),
          new Material("ro4003c", 3.55, 0.0027),
          new Material("eps", 1.02, 0),
          new Material("xps", 1.04, 0));

  /** Empty for a material that is given by its values. */
  private final String name;

  private final double solidPermittivity;
  private final double solidLossTangent;
  private final double infill;

  private Material(String name, double permittivity, double lossTangent) {
    this(name, permittivity, lossTangent, 1);
  }

  private Material(String name, double permittivity, double lossTangent, double infill) {
    if (!(permittivity >= 1 && Double.isFinite(permittivity))) {
      throw new IllegalArgumentException(
          "a permittivity is relative to air's and must be 1 or more, not " + permittivity);
    }
    if (!(lossTangent >= 0 && Double.isFinite(lossTangent))) {
      throw new IllegalArgumentException("a loss tangent must be 0 or more, not " + lossTangent);
    }
    if (!(infill > 0 && infill <= 1)) {
      throw new IllegalArgumentException("an infill must be above 0 % and at most 100 %");
    }
    this.name = name;
    solidPermittivity = permittivity;
    solidLossTangent = lossTangent;
    this.infill = infill;
  }

  /** A material of this relative permittivity and loss tangent. */
  public static Material of(double permittivity, double lossTangent) {
    return new Material("", permittivity, lossTangent);
  }

  /**
   * One of {@link #names}, in any letter case and with or without hyphens.
   *
   * @throws IllegalArgumentException if there is none of this name
   */
  public static Material named(String name) {
    String key = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    return KNOWN.stream()
        .filter(material -> material.name.equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown material '%s'; the known ones are %s"
                        .formatted(name, String.join(", ", names()))));
  }

  public static List<String> names() {
    return KNOWN.stream().map(material -> material.name).toList();
  }

  /** The same plastic printed with this share of its volume filled, from above 0 to 1. */
  public Material withInfill(double share) {
    return new Material(name, solidPermittivity, solidLossTangent, share);
  }

  /** A material with no name, whose εr − 1 is this one's times a factor. */
  public Material withSusceptibilityTimes(double factor) {
    return of(1 + factor * (permittivity() - 1), lossTangent());
  }

  public Optional<String> name() {
    return name.isEmpty() ? Optional.empty() : Optional.of(name);
  }

  /** The share of the volume that is plastic; 1 for a solid. */
  public double infill() {
    return infill;
  }

  /** The real part of the relative permittivity, with the infill's air counted in. */
  public double permittivity() {
    return infill == 1 ? solidPermittivity : Math.max(1, mixed().getReal());
  }

  /** With the infill's air counted in. */
  public double lossTangent() {
    return infill == 1 ? solidLossTangent : mixed().getImaginary() / mixed().getReal();
  }

  /** Looyenga's rule: the cube roots of the permittivities mix by volume. */
  private Complex mixed() {
    Complex solid = new Complex(solidPermittivity, solidPermittivity * solidLossTangent);
    return solid.pow(1.0 / 3).multiply(infill).add(1 - infill).pow(3);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Material that
        && name.equals(that.name)
        && solidPermittivity == that.solidPermittivity
        && solidLossTangent == that.solidLossTangent
        && infill == that.infill;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, solidPermittivity, solidLossTangent, infill);
  }

  @Override
  public String toString() {
    return "Material[%s, εr=%s, tanδ=%s]".formatted(name, permittivity(), lossTangent());
  }
}
