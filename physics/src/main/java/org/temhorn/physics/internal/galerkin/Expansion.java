package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * The currents that a mesh can carry: it turns the unknowns into current elements at the nodes, and
 * fields at the nodes into voltages. Complex vectors hold each real part before its imaginary part.
 */
public final class Expansion {
  private final Mesh mesh;
  private final List<LocalBasis> bases = new ArrayList<>();
  private final Nodes nodes;
  private final List<Shares> shares;
  private final double[] excitation;

  public Expansion(Mesh mesh) {
    this.mesh = mesh;
    List<SheetBasis> sheets = mesh.patches().stream().map(SheetBasis::new).toList();
    bases.addAll(sheets);
    mesh.bodies().faces().forEach(face -> bases.add(new FaceBasis(face)));
    mesh.bodies().cells().forEach(cell -> bases.add(new CellBasis(cell)));
    nodes = new Nodes(bases);
    Shares.Builder unknowns = new Shares.Builder(bases.size());
    SheetUnknowns.add(mesh, sheets, unknowns);
    BodyUnknowns.add(mesh, bases, unknowns);
    shares = unknowns.build();
    excitation = new double[2 * unknowns.unknowns()];
    int port = mesh.port().patch();
    addShares(port, PortVoltages.of(mesh, bases.get(port)), 0, excitation);
  }

  public Mesh mesh() {
    return mesh;
  }

  public Nodes nodes() {
    return nodes;
  }

  /** The number of unknowns. */
  public int size() {
    return excitation.length / 2;
  }

  /** The voltage that 1 V at the port impresses on each unknown. */
  public double[] excitation() {
    return excitation.clone();
  }

  /** The current element at each node, with the divergence that it stands for. */
  public NodeValues elements(double[] solution) {
    NodeValues elements = new NodeValues(nodes.count());
    for (int domain = 0; domain < bases.size(); domain++) {
      addElements(domain, solution, 0, elements);
      addElements(domain, solution, 1, elements);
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
    for (int domain = 0; domain < bases.size(); domain++) {
      addShares(domain, integrals(domain, field, 0), 0, tested);
      addShares(domain, integrals(domain, field, 1), 1, tested);
    }
    return tested;
  }

  /** The number of subdomains. */
  int domains() {
    return bases.size();
  }

  LocalBasis basis(int domain) {
    return bases.get(domain);
  }

  Shares shares(int domain) {
    return shares.get(domain);
  }

  private void addElements(int domain, double[] solution, int part, NodeValues elements) {
    LocalBasis basis = bases.get(domain);
    Shares own = shares.get(domain);
    double[] currents = new double[basis.size()];
    double[] charges = new double[Math.max(1, basis.chargeFunctions())];
    for (int i = 0; i < own.weights().length; i++) {
      currents[own.functions()[i]] += own.weights()[i] * solution[2 * own.unknowns()[i] + part];
    }
    for (int function = 0; function < own.usedFunctions(); function++) {
      charges[basis.chargeOf(function)] += basis.chargeSign(function) * currents[function];
    }
    int first = nodes.start(domain);
    double[] xs = elements.part(0, part);
    double[] ys = elements.part(1, part);
    double[] zs = elements.part(2, part);
    for (int family = 0; family < basis.currents().size(); family++) {
      double[] amounts = basis.currents().get(family).atNodes(currents);
      for (int i = 0; i < amounts.length; i++) {
        Vec3 tangent = nodes.tangent(first + i, family);
        xs[first + i] += tangent.x() * amounts[i];
        ys[first + i] += tangent.y() * amounts[i];
        zs[first + i] += tangent.z() * amounts[i];
      }
    }
    if (basis.charges().isPresent()) {
      double[] divergence = basis.charges().get().atNodes(charges);
      System.arraycopy(
          divergence, 0, elements.part(NodeValues.SCALAR, part), first, divergence.length);
    }
  }

  /** Of each of a subdomain's functions against one part of a field. */
  private double[] integrals(int domain, NodeValues field, int part) {
    LocalBasis basis = bases.get(domain);
    int first = nodes.start(domain);
    double[] values = new double[nodes.count(domain)];
    double[] byFunction = new double[basis.size()];
    double[] xs = field.part(0, part);
    double[] ys = field.part(1, part);
    double[] zs = field.part(2, part);
    for (int family = 0; family < basis.currents().size(); family++) {
      for (int i = 0, node = first; i < values.length; i++, node++) {
        Vec3 tangent = nodes.tangent(node, family);
        values[i] = xs[node] * tangent.x() + ys[node] * tangent.y() + zs[node] * tangent.z();
      }
      basis.currents().get(family).addIntegrals(values, byFunction);
    }
    if (basis.charges().isPresent()) {
      double[] byCharge = new double[basis.chargeFunctions()];
      System.arraycopy(field.part(NodeValues.SCALAR, part), first, values, 0, values.length);
      basis.charges().get().addIntegrals(values, byCharge);
      for (int function = 0; function < byFunction.length; function++) {
        byFunction[function] += basis.chargeSign(function) * byCharge[basis.chargeOf(function)];
      }
    }
    return byFunction;
  }

  private void addShares(int domain, double[] byFunction, int part, double[] byUnknown) {
    Shares own = shares.get(domain);
    for (int i = 0; i < own.weights().length; i++) {
      byUnknown[2 * own.unknowns()[i] + part] += own.weights()[i] * byFunction[own.functions()[i]];
    }
  }
}
