package org.temhorn.physics.internal.galerkin;

import org.temhorn.physics.internal.patch.Vec3;

/**
 * Integrates the two rough terms of the Green's function, 1 / R and R, over one subdomain from a
 * point in or near it. Each node gets the mean that its Lagrange polynomial weights, which takes
 * the place of the term's value at that node.
 *
 * <p>Kind 0 is a term itself, and kinds 1 to 3 are its gradient with respect to the point.
 */
interface NearIntegrals {
  /** Returns false, having done nothing, if the subdomain's own nodes serve from this point. */
  boolean integrate(Vec3 point);

  double inverse(int kind, int node);

  double linear(int kind, int node);
}
