package org.temhorn.physics.internal.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.internal.kernel.Kernels;

class LineTest {
  private final Line line = new Line(Kernels.fastest());

  /** Into a match, Γ = g sin q / (q cos q + jθ sin q), where g = ½ ln(Z₂ / Z₁) and q² = θ² − g². */
  @Test
  void anExponentialTaperFollowsItsExactSolution() {
    double g = 0.3;
    for (double wavelengths = 0.1; wavelengths < 20; wavelengths *= 1.3) {
      line.clear(1);
      line.addTaper(wavelengths, 1, 2 * g, 0);
      double theta = 2 * Math.PI * wavelengths;
      double q = Math.sqrt(theta * theta - g * g);
      Complex wanted =
          new Complex(g * Math.sin(q)).divide(new Complex(q * Math.cos(q), theta * Math.sin(q)));
      assertThat(reflection(0).subtract(wanted).abs()).isLessThan(2e-5);
    }
  }

  @Test
  void aTaperOfNoLengthIsAStep() {
    line.clear(1);
    line.addTaper(0, 1, Math.log(1.5), 0);
    assertThat(reflection(0).getReal()).isCloseTo(0.2, within(1e-6));
  }

  /** Time goes as exp(+jωt), so an eighth of a wavelength there and back turns Γ by −90°. */
  @Test
  void aMatchedLineOnlyDelays() {
    line.clear(1);
    line.addUniform(7.125, 1);
    assertThat(reflection(0.5).subtract(new Complex(0, -0.5)).abs()).isLessThan(1e-5);
  }

  private Complex reflection(double load) {
    float[] wavenumbers = new float[Kernels.LANES];
    wavenumbers[0] = 1;
    line.solve(wavenumbers);
    MutableReflection phasor = new MutableReflection();
    phasor.set(load, 0);
    line.carryToPort(0, phasor);
    return new Complex(phasor.re(), phasor.im());
  }
}
