package org.temhorn.physics.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Response;

/** Asserts that two responses are the same, or nearly. */
public final class Agreement {
  private Agreement() {}

  /**
   * The tolerance holds for the complex S11, for each cut against its beam's peak, and for the
   * phase.
   */
  public static void assertClose(Response got, Response wanted, double tolerance) {
    assertThat(got.reflection().size()).isEqualTo(wanted.reflection().size());
    for (int i = 0; i < wanted.reflection().size(); i++) {
      assertThat(got.reflection().s11(i).subtract(wanted.reflection().s11(i)).abs())
          .as("S11 at %s Hz", wanted.reflection().frequency(i))
          .isLessThanOrEqualTo(tolerance);
    }
    assertThat(got.beams()).hasSameSizeAs(wanted.beams());
    for (int i = 0; i < wanted.beams().size(); i++) {
      assertClose(got.beams().get(i), wanted.beams().get(i), tolerance);
    }
  }

  public static void assertClose(Beam got, Beam wanted, double tolerance) {
    double peak = 0;
    double error = 0;
    for (int i = 0; i < wanted.hPlane().size(); i++) {
      peak =
          Math.max(peak, Math.max(wanted.hPlane().directivity(i), wanted.ePlane().directivity(i)));
      error =
          Math.max(error, Math.abs(got.hPlane().directivity(i) - wanted.hPlane().directivity(i)));
      error =
          Math.max(error, Math.abs(got.ePlane().directivity(i) - wanted.ePlane().directivity(i)));
    }
    assertThat(error / peak).as("cuts at %s Hz", wanted.frequency()).isLessThanOrEqualTo(tolerance);
    assertThat(got.reflection()).isCloseTo(wanted.reflection(), within(tolerance));
    double turn = Math.IEEEremainder(got.boresightPhase() - wanted.boresightPhase(), 2 * Math.PI);
    assertThat(Math.abs(turn) * wanted.directivity() / peak)
        .as("phase at %s Hz", wanted.frequency())
        .isLessThanOrEqualTo(tolerance);
  }
}
