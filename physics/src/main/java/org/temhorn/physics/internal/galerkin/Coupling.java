package org.temhorn.physics.internal.galerkin;

import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.physics.internal.patch.Symmetry;

/**
 * The moment matrix between two meshes, or of one with itself, at any frequency:
 *
 * <pre>M = k² ∬ f·f′ G − ∬ (∇·f)(∇·f′) G − j (4πk / η) ∫ R f·f′ − 4π ∫ f·f′ / (εr − 1)</pre>
 *
 * <p>G is exp(−jkR) / R. The third term is that of resistive sheets, and the last that of bodies.
 *
 * <p>The impedance matrix is jηM / (4πk). A matrix holds its columns in turn, with each real part
 * before its imaginary part.
 */
public final class Coupling {
  private final Expansion test;
  private final Expansion source;
  private final NearTerms near;
  private final List<List<Projection>> testProjections;
  private final List<List<Projection>> sourceProjections;
  private final List<FillShares> testShares;
  private final List<FillShares> sourceShares;

  /**
   * @param digits the natural logarithm of the near integrals' accuracy, without its sign
   * @param withSlopes whether to prepare for {@link ShapeChange}
   */
  public Coupling(
      Expansion test, Expansion source, double digits, boolean withSlopes, int threads) {
    this.test = test;
    this.source = source;
    near = new NearTerms(test, source, digits, withSlopes, threads);
    testProjections = projections(test);
    sourceProjections = isSelf() ? testProjections : projections(source);
    testShares = shares(test);
    sourceShares = isSelf() ? testShares : shares(source);
  }

  public Expansion test() {
    return test;
  }

  public double[] matrix(double wavenumber) {
    return new MatrixFill(this, wavenumber).matrix();
  }

  /** M x, of a mesh with itself, for a small part of the cost of the matrix. */
  public double[] product(double wavenumber, double[] current) {
    return MatrixProduct.of(this, wavenumber, current);
  }

  Expansion source() {
    return source;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isSelf() {
    return test == source;
  }

  NearTerms near() {
    return near;
  }

  List<Projection> testProjections(int domain) {
    return testProjections.get(domain);
  }

  List<Projection> sourceProjections(int domain) {
    return sourceProjections.get(domain);
  }

  FillShares testShares(int domain) {
    return testShares.get(domain);
  }

  FillShares sourceShares(int domain) {
    return sourceShares.get(domain);
  }

  int parity(int component) {
    Symmetry symmetry = test.mesh().symmetry();
    return component == NodeValues.SCALAR
        ? symmetry.chargeParity()
        : symmetry.currentParity(component);
  }

  /** The weights that sum the images into each parity. */
  float[] imageSigns() {
    int images = test.mesh().symmetry().images();
    float[] signs = new float[images * images];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = Symmetry.sign(i % images, i / images);
    }
    return signs;
  }

  private static List<FillShares> shares(Expansion expansion) {
    return IntStream.range(0, expansion.domains())
        .mapToObj(domain -> new FillShares(expansion.basis(domain), expansion.shares(domain)))
        .toList();
  }

  private static List<List<Projection>> projections(Expansion expansion) {
    return IntStream.range(0, expansion.domains())
        .mapToObj(domain -> Projection.of(expansion, domain))
        .toList();
  }
}
