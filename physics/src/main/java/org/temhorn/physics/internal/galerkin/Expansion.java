package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;
import java.util.List;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Port;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * The currents that a mesh can carry: it turns the unknowns into current elements at the nodes, and
 * fields at the nodes into voltages. Complex vectors hold each real part before its imaginary part.
 */
public final class Expansion {
  private final Mesh mesh;
  private final Nodes nodes;
  private final List<PatchBasis> bases;
  private final Unknowns unknowns;
  private final double[] excitation;

  public Expansion(Mesh mesh) {
    this.mesh = mesh;
    nodes = new Nodes(mesh);
    bases = mesh.patches().stream().map(PatchBasis::new).toList();
    unknowns = new Unknowns(mesh, bases);
    excitation = new double[2 * unknowns.count()];
    addShares(mesh.port().patch(), portVoltages(), 0, excitation);
  }

  public Mesh mesh() {
    return mesh;
  }

  public Nodes nodes() {
    return nodes;
  }

  /** The number of unknowns. */
  public int size() {
    return unknowns.count();
  }

  /** The voltage that 1 V at the port impresses on each unknown. */
  public double[] excitation() {
    return excitation.clone();
  }

  /** The current element at each node, with the divergence that it stands for. */
  public NodeValues elements(double[] solution) {
    NodeValues elements = new NodeValues(nodes.count());
    for (int patch = 0; patch < bases.size(); patch++) {
      PatchBasis basis = bases.get(patch);
      Unknowns.Shares shares = unknowns.of(patch);
      for (int part = 0; part < 2; part++) {
        double[] currents = new double[basis.size()];
        double[] charges = new double[basis.charges().size()];
        for (int i = 0; i < shares.weights().length; i++) {
          int function = shares.functions()[i];
          double amount = shares.weights()[i] * solution[2 * shares.unknowns()[i] + part];
          currents[function] += amount;
          charges[basis.chargeOf(function)] += basis.chargeSign(function) * amount;
        }
        double[] alongT = basis.alongT().atNodes(currents);
        double[] alongV = basis.alongV().atNodes(currents);
        double[] divergence = basis.charges().atNodes(charges);
        for (int i = 0, node = nodes.start(patch); i < divergence.length; i++, node++) {
          Vec3 element =
              nodes.tangentT(node).times(alongT[i]).plus(nodes.tangentV(node).times(alongV[i]));
          elements.part(0, part)[node] = element.x();
          elements.part(1, part)[node] = element.y();
          elements.part(2, part)[node] = element.z();
          elements.part(NodeValues.SCALAR, part)[node] = divergence[i];
        }
      }
    }
    return elements;
  }

  /** The voltages of a plane wave polarized along y, which runs toward +z if this is positive. */
  public double[] planeWave(double wavenumber) {
    NodeValues field = new NodeValues(nodes.count());
    for (int node = 0; node < nodes.count(); node++) {
      field.real(1)[node] = Math.cos(wavenumber * nodes.point(node).z());
      field.imaginary(1)[node] = -Math.sin(wavenumber * nodes.point(node).z());
    }
    return tested(field);
  }

  /** For each unknown, its current against the vector plus its divergence against the scalar. */
  double[] tested(NodeValues field) {
    double[] tested = new double[2 * size()];
    for (int patch = 0; patch < bases.size(); patch++) {
      PatchBasis basis = bases.get(patch);
      int count = nodes.start(patch + 1) - nodes.start(patch);
      for (int part = 0; part < 2; part++) {
        double[] alongT = new double[count];
        double[] alongV = new double[count];
        double[] scalar = new double[count];
        for (int i = 0, node = nodes.start(patch); i < count; i++, node++) {
          Vec3 vector =
              new Vec3(
                  field.part(0, part)[node], field.part(1, part)[node], field.part(2, part)[node]);
          alongT[i] = vector.dot(nodes.tangentT(node));
          alongV[i] = vector.dot(nodes.tangentV(node));
          scalar[i] = field.part(NodeValues.SCALAR, part)[node];
        }
        double[] byFunction = new double[basis.size()];
        double[] byCharge = new double[basis.charges().size()];
        basis.alongT().addIntegrals(alongT, byFunction);
        basis.alongV().addIntegrals(alongV, byFunction);
        basis.charges().addIntegrals(scalar, byCharge);
        for (int function = 0; function < byFunction.length; function++) {
          byFunction[function] += basis.chargeSign(function) * byCharge[basis.chargeOf(function)];
        }
        addShares(patch, byFunction, part, tested);
      }
    }
    return tested;
  }

  int patches() {
    return bases.size();
  }

  PatchBasis basis(int patch) {
    return bases.get(patch);
  }

  Unknowns.Shares shares(int patch) {
    return unknowns.of(patch);
  }

  private void addShares(int patch, double[] byFunction, int part, double[] byUnknown) {
    Unknowns.Shares shares = unknowns.of(patch);
    for (int i = 0; i < shares.weights().length; i++) {
      byUnknown[2 * shares.unknowns()[i] + part] +=
          shares.weights()[i] * byFunction[shares.functions()[i]];
    }
  }

  /** Each function of the port's patch against the impressed field. */
  private double[] portVoltages() {
    Patch patch = mesh.patches().get(mesh.port().patch());
    PatchBasis basis = bases.get(mesh.port().patch());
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
      basis.alongT().addIntegrals(field, voltages);
    } else if (mesh.port() instanceof Port.Gap gap) {
      Arrays.fill(field, gap.volts());
      basis.alongV().addIntegrals(field, voltages);
    }
    return voltages;
  }
}
