package org.temhorn.physics.fullwave;

import java.util.List;
import org.temhorn.physics.response.AssemblyResponse;

/**
 * A horn's response, and to first order those of slightly changed copies, in the order given. A
 * figure's slope is its difference from the base over the size of the change.
 */
public record Linearized(AssemblyResponse base, List<AssemblyResponse> changed) {
  public Linearized {
    changed = List.copyOf(changed);
  }
}
