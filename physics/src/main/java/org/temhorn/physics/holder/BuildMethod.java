package org.temhorn.physics.holder;

import java.util.Locale;
import java.util.Objects;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.internal.holder.Frame;
import org.temhorn.physics.internal.holder.FrameSizes;

/** How a horn is made, and so what thickness and plastic its plates get. */
public final class BuildMethod {
  /** Bent brass of 0.3 mm, in a frame of PLA. */
  public static final BuildMethod SHEET =
      new BuildMethod(Kind.SHEET, 0.3e-3, Metal.BRASS, Material.named("pla"));

  /** Copper foil on a print of PLA. */
  public static final BuildMethod FOIL =
      new BuildMethod(Kind.FOIL, 0, Metal.COPPER, Material.named("pla"));

  /** Inside a roll, beyond its sheet or shell: room for the rib's end. */
  private static final double INSIDE_ROLL = 1.6e-3;

  /** The two ways. */
  public enum Kind {
    SHEET,
    FOIL;

    /** The name that users write. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Kind kind;
  private final double thickness;
  private final Metal metal;
  private final Material plastic;

  private BuildMethod(Kind kind, double thickness, Metal metal, Material plastic) {
    this.kind = kind;
    this.thickness = thickness;
    this.metal = metal;
    this.plastic = plastic;
  }

  /** With its usual materials. */
  public static BuildMethod of(Kind kind) {
    return kind == Kind.SHEET ? SHEET : FOIL;
  }

  /**
   * Sheet of another thickness.
   *
   * @throws IllegalArgumentException for foil, which is solved with no thickness
   */
  public BuildMethod withThickness(double other) {
    if (kind != Kind.SHEET || !(other > 0 && Double.isFinite(other))) {
      throw new IllegalArgumentException("only sheet has a thickness, and it must be positive");
    }
    return new BuildMethod(kind, other, metal, plastic);
  }

  public BuildMethod withMetal(Metal other) {
    return new BuildMethod(kind, thickness, other, plastic);
  }

  public BuildMethod withPlastic(Material other) {
    return new BuildMethod(kind, thickness, metal, other);
  }

  public Kind kind() {
    return kind;
  }

  public double thickness() {
    return thickness;
  }

  public Metal metal() {
    return metal;
  }

  public Material plastic() {
    return plastic;
  }

  /**
   * The plates and connector of an assembly, with this thickness and with the print that holds them
   * as its only bodies. The bodies change continuously with the rows; how many there are, and how
   * many sections each has, depends only on the mount and on the number of rows.
   *
   * @throws ImpossibleAssemblyException if the plates leave the print no room
   */
  public Assembly hold(Assembly plates) {
    Assembly metalParts = plates.bare().withThickness(thickness);
    Frame frame = kind == Kind.SHEET ? Frame.forSheet(metalParts) : Frame.forFoil(metalParts);
    return metalParts.withDielectrics(frame.lofts(plastic));
  }

  /** The least distance from a through connector's axis to the throat, for the print's collar. */
  public double pinToThroat(Connector connector) {
    return FrameSizes.pinToThroat(connector);
  }

  /** The least radius of a rolled edge. */
  public double leastRollRadius() {
    return INSIDE_ROLL + (kind == Kind.SHEET ? thickness : FrameSizes.WALL);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BuildMethod that
        && kind == that.kind
        && thickness == that.thickness
        && metal == that.metal
        && plastic.equals(that.plastic);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.key(), thickness, metal.key(), plastic);
  }

  @Override
  public String toString() {
    return "BuildMethod[%s, thickness=%s, %s, %s]"
        .formatted(kind.key(), thickness, metal.key(), plastic);
  }
}
