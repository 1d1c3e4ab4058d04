package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Port;

/** The field that 1 V impresses on the port's patch. */
final class PortVoltages {
  private PortVoltages() {}

  /** Each function of the port's patch against that field. */
  static double[] of(Mesh mesh, LocalBasis basis) {
    Patch patch = mesh.patches().get(mesh.port().patch());
    double[] voltages = new double[basis.size()];
    double[] field = new double[patch.nodes()];
    if (mesh.port() instanceof Port.Coaxial coax) {
      double ratio = coax.connector().dielectricDiameter() / coax.connector().pinDiameter();
      GaussRule inT = GaussRule.of(patch.nodesT());
      double total = 0;
      for (int i = 0; i < inT.size(); i++) {
        total += inT.weight(i) / (1 + (ratio - 1) * inT.node(i));
      }
      for (int node = 0; node < field.length; node++) {
        field[node] = -1 / (total * (1 + (ratio - 1) * inT.node(node % inT.size())));
      }
      basis.currents().get(0).addIntegrals(field, voltages);
    } else if (mesh.port() instanceof Port.Gap gap) {
      Arrays.fill(field, gap.volts());
      basis.currents().get(1).addIntegrals(field, voltages);
    }
    return voltages;
  }
}
