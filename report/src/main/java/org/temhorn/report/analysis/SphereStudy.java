package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.SurfaceCurrents;
import org.temhorn.report.analysis.GainSphere.DirectionalGain;
import org.temhorn.report.page.PageData;

/** The pattern over the whole sphere at one frequency, which shows lobes between the two cuts. */
public final class SphereStudy implements Study {
  /** Up to this size, steps of 2° put four samples on the narrowest lobe. */
  private static final double WAVELENGTHS_FOR_TWO_DEGREES = 7;

  /** The highest gain is reported beyond each of these angles from boresight, in degrees. */
  private static final List<Integer> REPORTED_ANGLES = List.of(0, 30, 60, 90);

  /** The page gets one byte a direction, in such steps below the peak. */
  private static final double DECIBELS_PER_CODE = 0.2;

  private final double frequency;
  private final int step;
  private volatile @Nullable GainSphere observed;

  public SphereStudy(Assembly horn, double frequency) {
    this.frequency = frequency;
    double size = Math.max(horn.length(), Math.max(horn.width(), horn.height()));
    step = size <= WAVELENGTHS_FOR_TWO_DEGREES * FreeSpace.wavelength(frequency) ? 2 : 1;
  }

  @Override
  public List<Double> frequencies() {
    return List.of(frequency);
  }

  @Override
  public void observe(SurfaceCurrents currents) {
    if (currents.frequency() == frequency) {
      observed = GainSphere.of(currents, step);
    }
  }

  @Override
  public void report(AssemblyResponse response, StudyOutput output) {
    GainSphere sphere = Objects.requireNonNull(observed, "the model gave no currents");
    CsvTable table = new CsvTable("theta_deg", "phi_deg", "realized_gain_dbi");
    for (DirectionalGain direction : sphere.directions()) {
      table.row(direction.theta(), direction.phi(), BeamColumns.rounded(direction.gain(), 4));
    }
    output.files.put("sphere.csv", table.text());
    output.paragraphs.add(out -> print(out, sphere));
    output.plots.add(data -> data.key("sphere").object(() -> writePlot(data, sphere)));
  }

  private void print(PrintWriter out, GainSphere sphere) {
    out.println(
        "Realized gain over the whole sphere at %s: %s dBi on boresight."
            .formatted(
                QuantityReader.FREQUENCY.show(frequency), Decimals.fixed(sphere.boresight(), 2)));
    for (int beyond : REPORTED_ANGLES) {
      DirectionalGain highest = sphere.highestBeyond(beyond);
      out.println(
          "  Highest %s: %s dBi, at theta %s deg and phi %s deg"
              .formatted(
                  beyond == 0 ? "of all" : "beyond " + beyond + " deg",
                  Decimals.fixed(highest.gain(), 2),
                  highest.theta(),
                  highest.phi()));
    }
  }

  private void writePlot(PageData data, GainSphere sphere) {
    double peak = sphere.highestBeyond(0).gain();
    byte[] codes = new byte[sphere.directions().size()];
    for (int i = 0; i < codes.length; i++) {
      double depth = peak - sphere.directions().get(i).gain();
      codes[i] = (byte) Math.min(255, Math.round(depth / DECIBELS_PER_CODE));
    }
    data.key("ghz").gigahertz(frequency).key("step").count(step);
    data.key("peak").number(peak, 3).key("boresight").number(sphere.boresight(), 3);
    data.key("decibelsPerCode").number(DECIBELS_PER_CODE, 3);
    data.key("levels").text(Base64.getEncoder().encodeToString(codes));
    data.key("highest")
        .objects(
            REPORTED_ANGLES,
            beyond -> {
              DirectionalGain highest = sphere.highestBeyond(beyond);
              data.key("beyond").count(beyond).key("gain").number(highest.gain(), 3);
              data.key("theta").count(highest.theta()).key("phi").count(highest.phi());
            });
  }
}
