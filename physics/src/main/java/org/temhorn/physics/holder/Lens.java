package org.temhorn.physics.holder;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.internal.holder.LensBody;

/**
 * A solid lens that sits between the flares. Its shape is in proportion to the horn, so every value
 * within the ranges fits every horn.
 */
public final class Lens {
  /** One of the shape's ratios. */
  public enum Proportion {
    /** Where its seat on the plates ends, over the flare's length. */
    PLACE(0.25, 0.55, 1),
    /** Its depth behind the seat, over what the plates leave room for. */
    REAR(0.1, 0.7, 0.9),
    /** Its depth ahead of the seat, over its height. */
    FRONT(0.05, 0.7, 2),
    /** Its width over the plates'. */
    WIDTH(0.08, 0.3, 1),
    /** The size of its flat nose over that of its seat. */
    NOSE(0.25, 0.6, 0.95);

    private final double least;
    private final double usual;
    private final double most;

    Proportion(double least, double usual, double most) {
      this.least = least;
      this.usual = usual;
      this.most = most;
    }

    public double least() {
      return least;
    }

    /** A fair start for a search. */
    public double usual() {
      return usual;
    }

    public double most() {
      return most;
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Lets a search take differences at a range's end. */
  private static final double BEYOND_RANGE = 0.02;

  private final Material material;
  private final Map<Proportion, Double> shape;

  private Lens(Material material, Map<Proportion, Double> shape) {
    this.material = material;
    this.shape = shape;
  }

  /** With the usual shape. */
  public static Lens of(Material material) {
    Map<Proportion, Double> shape = new EnumMap<>(Proportion.class);
    for (Proportion proportion : Proportion.values()) {
      shape.put(proportion, proportion.usual);
    }
    return new Lens(material, shape);
  }

  public Lens with(Proportion proportion, double value) {
    if (!(value >= proportion.least - BEYOND_RANGE && value <= proportion.most + BEYOND_RANGE)) {
      throw new IllegalArgumentException(
          "a lens's "
              + proportion.key()
              + " must lie from "
              + proportion.least
              + " to "
              + proportion.most);
    }
    Map<Proportion, Double> changed = new EnumMap<>(shape);
    changed.put(proportion, value);
    return new Lens(material, changed);
  }

  public Material material() {
    return material;
  }

  public double get(Proportion proportion) {
    return Objects.requireNonNull(shape.get(proportion));
  }

  /**
   * The horn with this lens as its last body, a loft of five sections.
   *
   * @throws ImpossibleAssemblyException if another body is in its way
   */
  public Assembly addTo(Assembly horn) {
    List<Dielectric> bodies = new ArrayList<>(horn.dielectrics());
    bodies.add(
        new LensBody(horn)
            .loft(
                material,
                Math.min(1, get(Proportion.PLACE)),
                get(Proportion.REAR),
                get(Proportion.FRONT),
                get(Proportion.WIDTH) * horn.width(),
                get(Proportion.NOSE)));
    return horn.withDielectrics(bodies);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Lens that && material.equals(that.material) && shape.equals(that.shape);
  }

  @Override
  public int hashCode() {
    return Objects.hash(material, List.copyOf(shape.values()));
  }

  @Override
  public String toString() {
    return "Lens[%s, %s]".formatted(material, shape);
  }
}
