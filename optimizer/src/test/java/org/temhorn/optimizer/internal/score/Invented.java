package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.taper.HornDesign;

/** Horns and responses with figures that are known by construction. */
public final class Invented {
  public static final Band BAND = new Band(2e9, 4e9);
  public static final Feed FEED = Feed.matched(50, 2e-3, 10e-3);

  private Invented() {}

  public static HornDesign horn(double millimetres) {
    return HornDesign.square(FEED, millimetres / 1000, Math.toRadians(40));
  }

  /** With no error, and with every built horn as drawn. */
  public static Assessed assess(Scorer scorer, HornDesign horn, Response response) {
    return assess(scorer, horn, response, 0);
  }

  static Assessed assess(Scorer scorer, HornDesign horn, Response response, double error) {
    AssemblyDesign design = AssemblyDesign.of(horn);
    AssemblyResponse whole = AssemblyResponse.of(response);
    double[] errors = new double[scorer.readings().size()];
    Arrays.fill(errors, error);
    Findings findings =
        new Measurement(scorer, design.geometry(), whole)
            .findings(
                errors,
                new BuildYield(1, response.model(), Map.of(), Optional.empty()),
                Optional.empty());
    return new Assessor(scorer).assess(design, findings, Optional.of(whole));
  }

  /** These return losses at even steps over the band, and a beam 40° wide. */
  public static Response matched(double... returnLosses) {
    return response(gaussian(40), returnLosses);
  }

  /** A pattern that falls by 3 dB at half this width, given by the angle in degrees. */
  static DoubleUnaryOperator gaussian(double width) {
    return angle -> Math.pow(0.5, Math.pow(2 * angle / width, 2));
  }

  static Response response(DoubleUnaryOperator pattern, double... returnLosses) {
    double[] frequencies = BAND.evenly(returnLosses.length);
    float[] s11 = new float[frequencies.length];
    float[] levels = new float[361];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (float) (10 * pattern.applyAsDouble(i / 2.0) + 1e-9);
    }
    List<Beam> beams = new ArrayList<>();
    for (int i = 0; i < s11.length; i++) {
      s11[i] = (float) Math.pow(10, -returnLosses[i] / 20);
      beams.add(new Beam(frequencies[i], s11[i], new Cut(levels), new Cut(levels), 0, true));
    }
    return new Response(
        ModelKind.FAST, new Reflection(frequencies, s11, new float[s11.length]), beams);
  }
}
