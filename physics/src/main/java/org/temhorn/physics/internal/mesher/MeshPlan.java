package org.temhorn.physics.internal.mesher;

import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Symmetry;

/** The mesh of one horn up to one frequency, which horns of nearly the same shape can take too. */
public final class MeshPlan {
  private final Assembly template;
  private final Resolution resolution;
  private final double wavenumber;
  private final MeshChoices choices = new MeshChoices();
  private final Mesh mesh;

  /**
   * @param symmetry a quarter only for a mirrored horn
   */
  public MeshPlan(Assembly template, double frequency, Resolution resolution, Symmetry symmetry) {
    this.template = template;
    this.resolution = resolution;
    wavenumber = FreeSpace.wavenumber(frequency);
    mesh =
        Feeds.mesh(new MeshBuilder(template, resolution, wavenumber, choices), template, symmetry);
  }

  /** The most symmetry that all of these horns have, and that a mesh can use. */
  public static Symmetry symmetry(Stream<Assembly> assemblies) {
    return assemblies.allMatch(horn -> horn.isMirrored() && BodyMesher.canHalve(horn))
        ? Symmetry.QUARTER
        : Symmetry.HALF;
  }

  /** The fewest cells that a horn's bodies can have. It is quick, however many they are. */
  public static double leastCells(Assembly assembly, double frequency) {
    return BodyMesher.leastCells(assembly, FreeSpace.wavenumber(frequency));
  }

  public Mesh mesh() {
    return mesh;
  }

  /**
   * The same patches, orders and seams on another horn.
   *
   * @param forSlopes whether its Gauss rules must serve for slopes too
   * @throws MeshMismatchException if it differs from the template in more than its dimensions
   */
  public Mesh meshOf(Assembly changed, boolean forSlopes) {
    if (changed.upper().rows().size() != template.upper().rows().size()
        || changed.lower().rows().size() != template.lower().rows().size()) {
      throw new MeshMismatchException("its plates have other numbers of rows");
    }
    if (!mount(changed).equals(mount(template))) {
      throw new MeshMismatchException("its connector is mounted another way");
    }
    if (changed.dielectrics().size() != template.dielectrics().size()) {
      throw new MeshMismatchException("it has another number of dielectric bodies");
    }
    Mesh same =
        changed.equals(template)
            ? mesh
            : Feeds.mesh(
                new MeshBuilder(changed, resolution, wavenumber, choices.replay()),
                changed,
                mesh.symmetry());
    // The coarse mesh's slopes only steer steps that are then solved in full.
    return forSlopes && resolution.compareTo(Resolution.COARSE) > 0
        ? same.withRulesForSlopes()
        : same;
  }

  private static Optional<String> mount(Assembly assembly) {
    return assembly.connector().map(connector -> connector.mount().key());
  }
}
