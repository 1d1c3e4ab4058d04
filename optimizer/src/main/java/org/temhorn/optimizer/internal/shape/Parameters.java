package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;

/** A design's parameters under the names that users read. */
public final class Parameters {

  private final List<Parameter> list = new ArrayList<>();

  private Parameters() {}

  /** The assembly is the design's own. */
  public static List<Parameter> of(AssemblyDesign design, Assembly assembly) {
    Parameters named = new Parameters();
    named.addLength("length", assembly.length());
    named.add("flare_angle", Parameter.Dimension.ANGLE, design.flare().flareAngle());
    named.addTaper(design.flare().taper());
    named.list.add(new Parameter.Choice("layout", design.construction().layout().key()));
    named.list.add(new Parameter.Choice("edge", design.construction().edge().key()));
    Feed feed = design.flare().feed();
    named.addLength("feed_gap", feed.gap());
    named.addLength("feed_length", design.launch().map(Launch::length).orElse(feed.length()));
    named.addLength("throat_width", feed.throat().width());
    design.launch().ifPresent(launch -> named.addLaunch(launch, assembly));
    if (design.ground().isPresent()) {
      named.addLength("ground_width", assembly.lower().last().width());
    } else if (design.launch().isPresent()) {
      FlareDifference difference = design.difference();
      named.add("upper_share_of_opening", Parameter.Dimension.RATIO, difference.upperShare());
      named.add("lower_over_upper_at_throat", Parameter.Dimension.RATIO, difference.throatRatio());
      named.add(
          "lower_over_upper_at_aperture", Parameter.Dimension.RATIO, difference.apertureRatio());
    }
    design.roll().ifPresent(named::addRoll);
    if (!design.loading().isEmpty()) {
      named.list.add(new Parameter.Series("loading", Parameter.Dimension.OHMS, design.loading()));
    }
    return named.list;
  }

  private void addTaper(Taper taper) {
    list.add(new Parameter.Choice("taper", taper.family().key()));
    if (taper instanceof LinearTaper linear) {
      addLength("aperture_width", linear.apertureWidth());
    } else if (taper instanceof ExponentialTaper exponential) {
      addLaw(exponential.gapRate(), exponential.endImpedance());
    } else if (taper instanceof KlopfensteinTaper klopfenstein) {
      addLaw(klopfenstein.gapRate(), klopfenstein.endImpedance());
      add("shape", Parameter.Dimension.RATIO, klopfenstein.shape());
    } else if (taper instanceof HeckenTaper hecken) {
      addLaw(hecken.gapRate(), hecken.endImpedance());
      add("shape", Parameter.Dimension.RATIO, hecken.shape());
    } else if (taper instanceof SplineTaper spline) {
      list.add(new Parameter.Series("gap_slopes", Parameter.Dimension.RATIO, spline.gapSlopes()));
      list.add(new Parameter.Series("impedances", Parameter.Dimension.OHMS, spline.impedances()));
    }
  }

  private void addLaw(double gapRate, double endImpedance) {
    add("gap_rate", Parameter.Dimension.RATIO, gapRate);
    add("end_impedance", Parameter.Dimension.OHMS, endImpedance);
  }

  private void addLaunch(Launch launch, Assembly assembly) {
    Mount mount = launch.connector().mount();
    list.add(new Parameter.Choice("mount", mount.key()));
    double upperEdge = assembly.upper().first().z();
    if (mount instanceof Mount.Through through) {
      addLength("pin_z", through.z());
      addLength("stub", through.z() - upperEdge);
    } else {
      addLength("bare_pin", upperEdge - assembly.lower().first().z());
    }
    addFeedWidths("upper_feed_widths", assembly.upper());
    addFeedWidths("lower_feed_widths", assembly.lower());
  }

  private void addFeedWidths(String key, Plate plate) {
    List<Double> widths =
        plate.rows().stream().takeWhile(row -> row.z() <= 0).map(PlateRow::width).toList();
    list.add(new Parameter.Series(key, Parameter.Dimension.LENGTH, widths));
  }

  private void addRoll(Roll roll) {
    addLength("roll_radius", roll.radius());
    add("roll_end_slope", Parameter.Dimension.ANGLE, roll.endSlope());
    add("roll_width_ratio", Parameter.Dimension.RATIO, roll.widthRatio());
  }

  private void addLength(String key, double value) {
    add(key, Parameter.Dimension.LENGTH, value);
  }

  private void add(String key, Parameter.Dimension dimension, double value) {
    list.add(new Parameter.Quantity(key, dimension, value));
  }
}
