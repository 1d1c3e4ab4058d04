package org.temhorn.physics.internal.patch;

import java.util.List;

/**
 * Lets current leave one edge and enter the edges that lie along it. These need not share its ends
 * or its order. Where n faces meet, n − 1 of them lead into the last. With no edge to enter, the
 * current passes into the mesh's image.
 */
public record Seam(PatchEdge out, List<PatchEdge> in) {
  public Seam {
    in = List.copyOf(in);
  }
}
