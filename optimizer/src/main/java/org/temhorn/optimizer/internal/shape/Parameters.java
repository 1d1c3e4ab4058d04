package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.holder.Lens;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;

/** A design's parameters under the names that users read. */
final class Parameters {

  private final List<Parameter> list = new ArrayList<>();

  private Parameters() {}

  /** Of a horn that no taper draws. */
  static List<Parameter> of(Assembly assembly) {
    Parameters named = new Parameters();
    named.addLength("length", assembly.length());
    named.addConstruction(Construction.of(assembly));
    named.addLength("feed_gap", PlateRows.throatGap(assembly));
    assembly.connector().ifPresent(connector -> named.addLaunch(connector.mount(), assembly));
    return named.list;
  }

  /** The assembly is the design's own. */
  static List<Parameter> of(AssemblyDesign design, Assembly assembly) {
    Parameters named = new Parameters();
    Flare flare = design.flare();
    named.addLength("length", assembly.length());
    named.add("flare_angle", Parameter.Dimension.ANGLE, flare.angle());
    named.list.add(new Parameter.Choice("taper", flare.family().key()));
    if (flare instanceof TaperedFlare tapered) {
      named.addTaper(tapered.design().taper());
    } else if (flare instanceof DrawnFlare drawn) {
      named.addSplines("upper", drawn.upper());
      drawn.lower().ifPresent(lower -> named.addSplines("lower", lower));
    }
    named.addConstruction(design.construction());
    Feed feed = flare.feed();
    named.addLength("feed_gap", feed.gap());
    named.addLength("feed_length", design.launch().map(Launch::length).orElse(feed.length()));
    named.addLength("throat_width", feed.throat().width());
    design.launch().ifPresent(launch -> named.addLaunch(launch.connector().mount(), assembly));
    if (design.ground().isPresent()) {
      named.addLength("ground_width", assembly.lower().last().width());
    } else if (design.launch().isPresent() && flare instanceof TaperedFlare tapered) {
      named.addDifference(tapered.difference());
    }
    flare.roll().ifPresent(roll -> named.addRoll(roll, assembly.upper().rows()));
    if (!design.loading().isEmpty()) {
      named.list.add(new Parameter.Series("loading", Parameter.Dimension.OHMS, design.loading()));
    }
    design.plastic().lens().ifPresent(named::addLens);
    return named.list;
  }

  private void addConstruction(Construction construction) {
    list.add(new Parameter.Choice("layout", construction.layout().key()));
    list.add(new Parameter.Choice("edge", construction.edge().key()));
  }

  private void addSplines(String plate, DrawnFlare.Splines splines) {
    list.add(new Parameter.Series(plate + "_slopes", Parameter.Dimension.ANGLE, splines.slopes()));
    list.add(new Parameter.Series(plate + "_widths", Parameter.Dimension.LENGTH, splines.widths()));
  }

  private void addDifference(FlareDifference difference) {
    add("upper_share_of_opening", Parameter.Dimension.RATIO, difference.upperShare());
    add("lower_over_upper_at_throat", Parameter.Dimension.RATIO, difference.throatRatio());
    add("lower_over_upper_at_aperture", Parameter.Dimension.RATIO, difference.apertureRatio());
  }

  private void addLens(Lens lens) {
    add("lens_permittivity", Parameter.Dimension.RATIO, lens.material().permittivity());
    for (Lens.Proportion proportion : Lens.Proportion.values()) {
      add("lens_" + proportion.key(), Parameter.Dimension.RATIO, lens.get(proportion));
    }
  }

  private void addTaper(Taper taper) {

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

  private void addLaunch(Mount mount, Assembly assembly) {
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

  private void addRoll(Roll roll, List<PlateRow> upper) {
    PlateRow aperture = upper.get(upper.size() - 1 - Roll.FACETS);
    addLength("roll_radius", roll.radius() * aperture.z());
    add("roll_end_slope", Parameter.Dimension.ANGLE, roll.endSlope());
    add(
        "roll_width_ratio",
        Parameter.Dimension.RATIO,
        upper.get(upper.size() - 1).width() / aperture.width());
  }

  private void addLength(String key, double value) {
    add(key, Parameter.Dimension.LENGTH, value);
  }

  private void add(String key, Parameter.Dimension dimension, double value) {
    list.add(new Parameter.Quantity(key, dimension, value));
  }
}
