package org.temhorn.physics.internal.holder;

import java.util.List;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Material;

/** One body of a printed frame. */
public record Piece(Role role, List<Slice> slices) {
  /** What it is for. */
  public enum Role {
    UPPER_RIB,
    UPPER_SHELL,
    LOWER_RIB,
    LOWER_SHELL,
    POST,
    COLLAR,
    NUT_SEAT
  }

  /** Whether it is in the part that carries the upper plate, and sits on the post. */
  public boolean isUpper() {
    return role == Role.UPPER_RIB || role == Role.UPPER_SHELL;
  }

  public Loft loft(Material material) {
    return Slice.loft(slices, material);
  }
}
