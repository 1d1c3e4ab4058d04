package org.temhorn.physics.internal.galerkin;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * The functions of one subdomain: a sheet of metal or film, a cell of dielectric, or a cell's face.
 * The fill, the product, the slopes and the radiation see every kind of current through this alone.
 *
 * <p>The functions that carry current come first. After them, each term of the charge is a function
 * too, which stands for the bound charge that a body leaves on this surface.
 */
interface LocalBasis {
  /**
   * A node of the subdomain's Gauss rule.
   *
   * @param tangents the direction of each family of currents
   * @param measure the area or the volume that it stands for
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Node(Vec3 point, Vec3[] tangents, double measure) {}

  List<Node> nodes();

  /** Each is a product of polynomials times a tangent, over the element of area or volume. */
  List<Family> currents();

  Optional<Family> charges();

  /** The number of functions that carry current. */
  int currentFunctions();

  /** Which term of the charge is a function's divergence, but for the sign. */
  int chargeOf(int function);

  /** 0 if the function leaves no charge in this subdomain. */
  int chargeSign(int function);

  /** In ohms per square. */
  default double sheetResistance() {
    return 0;
  }

  /** 1 / (εr − 1) of a dielectric, and 0 of a conductor. */
  default Complex inverseSusceptibility() {
    return Complex.ZERO;
  }

  /**
   * Ranks how smooth the potential of this kind of subdomain is. Between two kinds, the near
   * integrals are taken over the smoother, since the other's few nodes can follow its potential.
   */
  int smoothness();

  /**
   * A fresh integrator, for one thread.
   *
   * @param digits the natural logarithm of the accuracy to aim for, without its sign
   */
  NearIntegrals nearIntegrals(double digits, boolean withGradients);

  default int chargeFunctions() {
    return charges().isPresent() ? charges().get().size() : 0;
  }

  default int size() {
    return currentFunctions() + chargeFunctions();
  }

  /** Whether it has this component of {@link NodeValues} at all. */
  default boolean carries(int component) {
    return (component == NodeValues.SCALAR ? chargeFunctions() : currentFunctions()) > 0;
  }

  /** Whether both carry current, or both charge. */
  default boolean couplesTo(LocalBasis other) {
    return (carries(0) && other.carries(0))
        || (carries(NodeValues.SCALAR) && other.carries(NodeValues.SCALAR));
  }
}
