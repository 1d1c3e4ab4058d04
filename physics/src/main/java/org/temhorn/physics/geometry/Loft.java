package org.temhorn.physics.geometry;

import java.util.List;
import java.util.Objects;

/** A body through sections whose like corners are joined by straight lines, and its image in x. */
public final class Loft implements Dielectric {
  private final List<LoftSection> sections;
  private final Material material;

  private Loft(List<LoftSection> sections, Material material) {
    if (sections.size() < 2) {
      throw new IllegalArgumentException("a loft needs at least two sections");
    }
    this.sections = List.copyOf(sections);
    this.material = material;
  }

  public static Loft of(List<LoftSection> sections, Material material) {
    return new Loft(sections, material);
  }

  public List<LoftSection> sections() {
    return sections;
  }

  @Override
  public List<LoftSection> sections(Assembly assembly) {
    return sections;
  }

  @Override
  public String key() {
    return "loft";
  }

  @Override
  public Material material() {
    return material;
  }

  @Override
  public Loft withMaterial(Material other) {
    return new Loft(sections, other);
  }

  public Loft withSections(List<LoftSection> other) {
    return new Loft(other, material);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Loft that
        && sections.equals(that.sections)
        && material.equals(that.material);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sections, material);
  }

  @Override
  public String toString() {
    return "Loft[%s, %s]".formatted(sections, material);
  }
}
