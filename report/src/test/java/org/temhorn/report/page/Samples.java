package org.temhorn.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.temhorn.formats.result.MadeUpHorn;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.SearchReport;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.taper.HornDesign;

/** Horns and solutions whose figures are known in closed form. */
final class Samples {
  static final String MARKUP = "</script><img src=x onerror=alert(1)> <!-- {a|b} & \"Ω\" $1";
  static final Band BAND = new Band(3e9, 11e9);
  static final Feed FEED = new Feed(1.6e-3, 9.5e-3, 10e-3, Optional.empty());

  private static final Requirement MATCH =
      new Requirement(Figure.RETURN_LOSS, new Limit.AtLeast(10), BAND);
  private static final Requirement BEAM =
      new Requirement(
          Figure.BEAMWIDTH_H, new Limit.Near(Math.toRadians(40), Math.toRadians(4)), Band.at(7e9));

  private Samples() {}

  /** Flat plates at 90°, so that the aperture is 1.6 mm more than twice the length. */
  static HornDesign design(double millimetres) {
    return HornDesign.square(FEED, millimetres / 1e3, Math.PI / 2);
  }

  /** A pattern of cos²ⁿ(θ/2), whose directivity is n + 1, with |S11| = 0.1. */
  static Beam beam(double frequency, double n, boolean hasBackLobe) {
    float[] directivity = new float[181];
    for (int i = 0; i < directivity.length; i++) {
      directivity[i] = (float) ((n + 1) * Math.pow(Math.cos(Math.toRadians(i) / 2), 2 * n));
    }
    return new Beam(frequency, 0.1, new Cut(directivity), new Cut(directivity), 0, hasBackLobe);
  }

  /** The same |S11| at every gigahertz of the band. */
  static Reflection reflection(double magnitude) {
    float[] real = new float[9];
    Arrays.fill(real, (float) magnitude);
    return new Reflection(BAND.evenly(9), real, new float[9]);
  }

  /** 20 dB of return loss, and a directivity equal to the frequency in gigahertz. */
  static Response response(ModelKind model) {
    List<Beam> beams =
        Arrays.stream(BAND.evenly(9))
            .mapToObj(f -> beam(f, f / 1e9 - 1, model != ModelKind.APERTURE))
            .toList();
    return new Response(model, reflection(0.1), beams);
  }

  static AssemblySpec spec(String name) {
    return Spec.forBand(BAND)
        .name(name)
        .require(MATCH)
        .require(BEAM)
        .minimize(Figure.LENGTH)
        .maximize(Figure.RETURN_LOSS)
        .buildAssembly();
  }

  /** A horn with a beam of 41°. Only a full-wave one has an estimated error and a solution. */
  static MadeUpHorn horn(double millimetres, double returnLoss, ModelKind model) {
    boolean isSolved = model == ModelKind.FULL_WAVE;
    MadeUpHorn horn =
        new MadeUpHorn(spec(""), design(millimetres), model)
            .figure(Figure.RETURN_LOSS, returnLoss)
            .figure(Figure.REALIZED_GAIN, 5)
            .figure(Figure.BACK_LOBE, -15)
            .verdict(returnLoss, isSolved ? 0.2 : 0)
            .verdict(Math.toRadians(41), 0);
    return isSolved ? horn.response(AssemblyResponse.of(response(model))) : horn;
  }

  /**
   * Three ranked horns of 50, 60 and 70 mm, the last of which fails. The front is the first of
   * them, and unverified horns evenly spaced between 20 and 120 mm, with 1 dB for every 4 mm.
   */
  static AssemblyResult result(String name, int unverified) {
    List<AssemblyCandidate> ranked =
        List.of(
            horn(50, 11, ModelKind.FULL_WAVE).warnings("On " + name).build(),
            horn(60, 20, ModelKind.FULL_WAVE).build(),
            horn(70, 8, ModelKind.FULL_WAVE).build());
    List<AssemblyCandidate> front = new ArrayList<>(ranked.subList(0, 1));
    for (int i = 0; i < unverified; i++) {
      double millimetres = 20 + 100 * (i + 0.5) / unverified;
      front.add(horn(millimetres, millimetres / 4, ModelKind.FAST).build());
    }
    List<Sensitivity> sensitivities =
        List.of(
            shift(Sensitivity.Dimension.FEED_GAP, -1e-4, 0.4, 0),
            shift(Sensitivity.Dimension.FEED_GAP, 1e-4, -1.2, 0),
            shift(Sensitivity.Dimension.APERTURE_GAP, 1e-3, 0.1, 2),
            shift(Sensitivity.Dimension.APERTURE_WIDTH, 1e-3, 0.9, -2));
    return result(name, ranked, front, sensitivities, true);
  }

  static AssemblyResult result(
      String name,
      List<AssemblyCandidate> ranked,
      List<AssemblyCandidate> front,
      List<Sensitivity> sensitivities,
      boolean complete) {
    List<String> notes = List.of("About " + name);
    return new AssemblyResult(
        spec(name),
        1,
        ranked,
        front,
        sensitivities,
        notes,
        new Effort(5000, 3, 0),
        complete,
        SearchReport.NONE.withConverged(true));
  }

  private static Sensitivity shift(
      Sensitivity.Dimension dimension, double error, double decibels, double degrees) {
    return new Sensitivity(
        dimension, error, ModelKind.FULL_WAVE, List.of(decibels, Math.toRadians(degrees)));
  }
}
