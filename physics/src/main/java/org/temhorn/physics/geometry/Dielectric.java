package org.temhorn.physics.geometry;

import java.util.List;

/** A body of plastic in an assembly. It is symmetric about x = 0. */
public sealed interface Dielectric permits Fill, Backing, Loft {
  /** In metres. Surfaces this close touch, so a table of corners may be rounded. */
  double TOUCHING = 3e-5;

  /** The name of its shape, as users write it. */
  String key();

  Material material();

  Dielectric withMaterial(Material material);

  /** Its half at x ≥ 0 in an assembly: straight lines join like corners of these sections. */
  List<LoftSection> sections(Assembly assembly);
}
