package org.temhorn.physics.internal.mesher;

import java.util.Optional;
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
    mesh = Feeds.mesh(new MeshBuilder(resolution, wavenumber, choices), template, symmetry);
  }

  public Mesh mesh() {
    return mesh;
  }

  /**
   * The same patches, orders and seams on another horn.
   *
   * @throws MeshMismatchException if it differs from the template in more than its dimensions
   */
  public Mesh meshOf(Assembly changed) {
    if (changed.upper().rows().size() != template.upper().rows().size()
        || changed.lower().rows().size() != template.lower().rows().size()) {
      throw new MeshMismatchException("its plates have other numbers of rows");
    }
    if (!mount(changed).equals(mount(template))) {
      throw new MeshMismatchException("its connector is mounted another way");
    }
    return Feeds.mesh(
        new MeshBuilder(resolution, wavenumber, choices.replay()), changed, mesh.symmetry());
  }

  private static Optional<String> mount(Assembly assembly) {
    return assembly.connector().map(connector -> connector.mount().key());
  }
}
