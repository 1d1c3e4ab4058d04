package org.temhorn.physics.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.internal.kernel.CurrentSheet;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.response.Cut;

class FarFieldTest {
  /**
   * One element in each quadrant, off the origin, against its field written out in full. The radius
   * spans one to several vectors of directions.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 2.5, 9})
  void theCosineSeriesGivesTheFieldAtEveryAngle(double reach) {
    double x = 0.9 * reach;
    double y = reach;
    double z = -0.7 * reach;
    CurrentSheet sheet = new CurrentSheet();
    sheet.resize(1, 1);
    sheet.placeRow(0, y, z, 0.6, 0.8);
    sheet.placePoint(0, x);
    sheet.currents()[0] = 1;
    FarField farField = new FarField(Kernels.fastest());
    farField.prepare(181);
    farField.radiate(sheet, 1, Math.hypot(y, z));
    Cut hPlane = farField.cut(0, 1);
    Cut ePlane = farField.cut(1, 1);
    for (int degrees = 0; degrees <= 180; degrees++) {
      double sin = Math.sin(Math.toRadians(degrees));
      double cos = Math.cos(Math.toRadians(degrees));
      double h = 0.6 * Math.cos(2 * Math.PI * x * sin);
      double e =
          Math.hypot(
              0.6 * cos * Math.cos(2 * Math.PI * y * sin),
              0.8 * sin * Math.sin(2 * Math.PI * y * sin));
      assertThat(hPlane.directivity(degrees)).isCloseTo(h * h, within(2e-3));
      assertThat(ePlane.directivity(degrees)).isCloseTo(e * e, within(2e-3));
    }
  }
}
