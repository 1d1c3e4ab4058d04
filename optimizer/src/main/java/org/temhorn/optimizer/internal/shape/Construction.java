package org.temhorn.optimizer.internal.shape;

import java.util.Optional;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Mount;

/** The choices that no small change of a horn can cross. */
public record Construction(Optional<MountKind> mount, Layout layout, Edge edge) {
  public static Construction of(Assembly assembly) {
    return new Construction(
        assembly
            .connector()
            .map(each -> each.mount() instanceof Mount.End ? MountKind.END : MountKind.THROUGH),
        PlateRows.isFlat(assembly.lower()) && !PlateRows.isFlat(assembly.upper())
            ? Layout.HALF
            : Layout.FULL,
        assembly.upper().last().z()
                < assembly.upper().rows().get(assembly.upper().rows().size() - 2).z()
            ? Edge.ROLLED
            : Edge.PLAIN);
  }
}
