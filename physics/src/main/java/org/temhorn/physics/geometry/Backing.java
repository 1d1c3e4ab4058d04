package org.temhorn.physics.geometry;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** A layer on a plate's outer face, as wide as the plate: a circuit board or a printed shell. */
public final class Backing implements Dielectric {
  private final PlateSide plate;
  private final double from;
  private final OptionalDouble to;
  private final double thickness;
  private final Material material;

  private Backing(
      PlateSide plate, double from, OptionalDouble to, double thickness, Material material) {
    if (!(Double.isFinite(from + to.orElse(0)) && to.orElse(Double.POSITIVE_INFINITY) > from)) {
      throw new IllegalArgumentException("a backing's `to` must lie beyond its `from`");
    }
    if (!(thickness > 0 && Double.isFinite(thickness))) {
      throw new IllegalArgumentException("a backing's thickness must be positive");
    }
    this.plate = plate;
    this.from = from;
    this.to = to;
    this.thickness = thickness;
    this.material = material;
  }

  /** A layer from where the plate first reaches this z to the plate's end. */
  public static Backing of(PlateSide plate, double from, double thickness, Material material) {
    return new Backing(plate, from, OptionalDouble.empty(), thickness, material);
  }

  /** The same, ending where the plate first reaches this z. */
  public Backing withEnd(double z) {
    return new Backing(plate, from, OptionalDouble.of(z), thickness, material);
  }

  public Backing withThickness(double other) {
    return new Backing(plate, from, to, other, material);
  }

  @Override
  public Backing withMaterial(Material other) {
    return new Backing(plate, from, to, thickness, other);
  }

  public PlateSide plate() {
    return plate;
  }

  public double from() {
    return from;
  }

  public OptionalDouble to() {
    return to;
  }

  public double thickness() {
    return thickness;
  }

  @Override
  public String key() {
    return "backing";
  }

  @Override
  public Material material() {
    return material;
  }

  /** Empty if it lies wholly beyond its plate, which an assembly refuses. */
  @Override
  public List<LoftSection> sections(Assembly assembly) {
    return sections(assembly.plate(plate), assembly.thickness());
  }

  List<LoftSection> sections(Plate carrier, double sheet) {
    PlatePath path = new PlatePath(carrier, plate);
    double end = to.isPresent() ? path.placeOf(to.getAsDouble()) : path.length();
    return path.layer(path.placeOf(from), end, sheet, sheet + thickness);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Backing that
        && plate == that.plate
        && from == that.from
        && to.equals(that.to)
        && thickness == that.thickness
        && material.equals(that.material);
  }

  @Override
  public int hashCode() {
    return Objects.hash(plate.key(), from + 0.0, to, thickness, material);
  }

  @Override
  public String toString() {
    return "Backing[%s, from=%s, to=%s, thickness=%s, %s]"
        .formatted(plate.key(), from, to, thickness, material);
  }
}
