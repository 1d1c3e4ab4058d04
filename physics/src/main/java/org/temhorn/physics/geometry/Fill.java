package org.temhorn.physics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What lies between the plates from one z to another: a spacer, foam or a rib. It ends where either
 * plate ends or turns back.
 */
public final class Fill implements Dielectric {
  private final double from;
  private final double to;
  private final OptionalDouble width;
  private final Material material;

  private Fill(double from, double to, OptionalDouble width, Material material) {
    if (!(to > from && Double.isFinite(to - from))) {
      throw new IllegalArgumentException("a fill's `to` must lie beyond its `from`");
    }
    if (!(width.orElse(1) > 0 && Double.isFinite(width.orElse(1)))) {
      throw new IllegalArgumentException("a fill's width must be positive");
    }
    this.from = from;
    this.to = to;
    this.width = width;
    this.material = material;
  }

  /** A fill out to the edge of the narrower plate. */
  public static Fill of(double from, double to, Material material) {
    return new Fill(from, to, OptionalDouble.empty(), material);
  }

  /** The same with one width all along. */
  public Fill withWidth(double other) {
    return new Fill(from, to, OptionalDouble.of(other), material);
  }

  @Override
  public Fill withMaterial(Material other) {
    return new Fill(from, to, width, other);
  }

  public double from() {
    return from;
  }

  public double to() {
    return to;
  }

  public OptionalDouble width() {
    return width;
  }

  @Override
  public String key() {
    return "fill";
  }

  @Override
  public Material material() {
    return material;
  }

  /** Empty if it lies wholly beyond the plates, which an assembly refuses. */
  @Override
  public List<LoftSection> sections(Assembly assembly) {
    return sections(assembly.upper(), assembly.lower());
  }

  List<LoftSection> sections(Plate upperPlate, Plate lowerPlate) {
    PlatePath upper = new PlatePath(upperPlate, PlateSide.UPPER);
    PlatePath lower = new PlatePath(lowerPlate, PlateSide.LOWER);
    double start = Math.max(from, Math.max(upperPlate.first().z(), lowerPlate.first().z()));
    double end = Math.min(to, Math.min(upper.forwardEnd(), lower.forwardEnd()));
    if (end - start < PlatePath.SAME_PLACE) {
      return List.of();
    }
    TreeSet<Double> levels = new TreeSet<>(List.of(start, end));
    Stream.concat(upper.forwardRows().stream(), lower.forwardRows().stream())
        .forEach(row -> addBetween(levels, row.z()));
    List<Double> atRows = new ArrayList<>(levels);
    for (int i = 1; i < atRows.size() && width.isEmpty(); i++) {
      // The edge has a corner where the other plate becomes the narrower.
      double before = upper.atZ(atRows.get(i - 1)).width() - lower.atZ(atRows.get(i - 1)).width();
      double after = upper.atZ(atRows.get(i)).width() - lower.atZ(atRows.get(i)).width();
      if (before * after < -PlatePath.SAME_PLACE * PlatePath.SAME_PLACE) {
        double run = atRows.get(i) - atRows.get(i - 1);
        addBetween(levels, atRows.get(i - 1) + run * before / (before - after));
      }
    }
    return levels.stream().map(z -> section(z, upper.atZ(z), lower.atZ(z))).toList();
  }

  private LoftSection section(double z, PlateRow top, PlateRow bottom) {
    double across = width.orElse(Math.min(top.width(), bottom.width()));
    return LoftSection.rectangle(z, across, bottom.y(), top.y());
  }

  private static void addBetween(NavigableSet<Double> levels, double z) {
    Double below = levels.floor(z);
    Double above = levels.ceiling(z);
    if (below != null && above != null && Math.min(z - below, above - z) > PlatePath.SAME_PLACE) {
      levels.add(z);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Fill that
        && from == that.from
        && to == that.to
        && width.equals(that.width)
        && material.equals(that.material);
  }

  @Override
  public int hashCode() {
    return Objects.hash(from + 0.0, to + 0.0, width, material);
  }

  @Override
  public String toString() {
    return "Fill[from=%s, to=%s, width=%s, %s]".formatted(from, to, width, material);
  }
}
