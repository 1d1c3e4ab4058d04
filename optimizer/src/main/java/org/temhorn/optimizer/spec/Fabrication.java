package org.temhorn.optimizer.spec;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.holder.BuildMethod;

/** How the horn will be made: its method, the lenses to try, and the cutter's kerf. */
public final class Fabrication {
  /** Thin plates in air. */
  public static final Fabrication NONE =
      new Fabrication(Optional.empty(), List.of(Optional.empty()), 0);

  private final Optional<BuildMethod> method;
  private final List<Optional<Material>> lenses;
  private final double kerf;

  private Fabrication(Optional<BuildMethod> method, List<Optional<Material>> lenses, double kerf) {
    if (lenses.isEmpty() || !(kerf >= 0 && Double.isFinite(kerf))) {
      throw new IllegalArgumentException("expected a lens or none, and a kerf of 0 or more");
    }
    this.method = method;
    this.lenses = lenses.stream().distinct().toList();
    this.kerf = kerf;
  }

  public Fabrication withMethod(BuildMethod other) {
    return new Fabrication(Optional.of(other), lenses, kerf);
  }

  /** Each lens's material; an empty one stands for no lens. */
  public Fabrication withLenses(List<Optional<Material>> others) {
    return new Fabrication(method, others, kerf);
  }

  /** The width that the cutter takes out. It changes the cut paths, and not the horn. */
  public Fabrication withKerf(double other) {
    return new Fabrication(method, lenses, other);
  }

  public Optional<BuildMethod> method() {
    return method;
  }

  /** As the spec states them. */
  public List<Optional<Material>> lenses() {
    return lenses;
  }

  /**
   * What the search may set between the plates: the spec's lenses, or else, on a foil horn, a core
   * of its print's own plastic. An empty one stands for nothing.
   */
  public List<Optional<Material>> inserts() {
    return method
        .filter(known -> known.kind() == BuildMethod.Kind.FOIL && lenses.equals(NONE.lenses))
        .map(foil -> List.of(Optional.<Material>empty(), Optional.of(foil.plastic())))
        .orElse(lenses);
  }

  public double kerf() {
    return kerf;
  }

  /** Whether every horn searched has thin plates in air. */
  public boolean isBare() {
    return method.isEmpty() && lenses.equals(NONE.lenses);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Fabrication that
        && method.equals(that.method)
        && lenses.equals(that.lenses)
        && kerf == that.kerf;
  }

  @Override
  public int hashCode() {
    return Objects.hash(method, lenses, kerf + 0.0);
  }

  @Override
  public String toString() {
    return "Fabrication[%s, lenses=%s, kerf=%s]".formatted(method, lenses, kerf);
  }
}
