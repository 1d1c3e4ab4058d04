package org.temhorn.benchmarks.regression;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.SplineTaper;

/** Prints what the three models say of one horn of each taper, as {@link Readings}. */
final class FigureProbe {
  private static final double PORT = 50;
  private static final Band BAND = new Band(3e9, 9e9);
  private static final Sampling SAMPLING =
      new Sampling(PORT, BAND.evenly(13), BAND.evenly(7), Sampling.USUAL_ANGLES);

  /** Of |S11|, and of a cut's peak: far above single precision, far below any model's accuracy. */
  private static final double FIELD_TOLERANCE = 2e-4;

  /** In the unit that a figure is shown in: dB, degrees, nanoseconds or millimetres. */
  private static final double FIGURE_TOLERANCE = 0.01;

  private static final int EVERY_20_DEGREES = 10;

  private FigureProbe() {}

  public static void main(String[] args) {
    Feed feed = Feed.matched(PORT, 1.6e-3, 10e-3);
    List<HornDesign> designs =
        List.of(
            HornDesign.square(feed, 0.070, Math.toRadians(30)),
            new HornDesign(feed, 0.050, Math.toRadians(60), new ExponentialTaper(2, 200)),
            new HornDesign(feed, 0.045, Math.toRadians(45), new KlopfensteinTaper(1, 180, 2)),
            new HornDesign(feed, 0.040, Math.toRadians(70), new HeckenTaper(1.5, 220, 2.5)),
            new HornDesign(
                feed,
                0.055,
                Math.toRadians(50),
                new SplineTaper(List.of(0.3, 0.8, 1.2, 1.6), List.of(80.0, 120.0, 160.0, 190.0))));
    for (HornModel model :
        List.of(new ApertureModel(), new FastModel(), new FullWaveModel().withThreads(2))) {
      for (HornDesign design : designs) {
        String name = model.kind().key() + " " + design.taper().family().key();
        print(name, design.horn(), model.solve(design.horn(), SAMPLING));
      }
    }
  }

  private static void print(String name, Horn horn, Response response) {
    for (Figure figure : EnumSet.range(Figure.RETURN_LOSS, Figure.HEIGHT)) {
      // VSWR restates the return loss, and magnifies its rounding without bound.
      if (figure != Figure.VSWR) {
        double worst = figure.unit().fromSi(figure.worst(horn, response, BAND));
        print(name + " " + figure.column(), worst, FIGURE_TOLERANCE);
      }
    }
    Reflection reflection = response.reflection();
    for (int i = 0; i < reflection.size(); i++) {
      String at = name + at(reflection.frequency(i));
      print(at + " s11_re", reflection.s11(i).getReal(), FIELD_TOLERANCE);
      print(at + " s11_im", reflection.s11(i).getImaginary(), FIELD_TOLERANCE);
    }
    for (Beam beam : response.beams()) {
      print(name + at(beam.frequency()) + " H-plane", beam.hPlane());
      print(name + at(beam.frequency()) + " E-plane", beam.ePlane());
    }
  }

  private static void print(String name, Cut cut) {
    double peak = IntStream.range(0, cut.size()).mapToDouble(cut::directivity).max().orElseThrow();
    for (int i = 0; i < cut.size(); i += EVERY_20_DEGREES) {
      long degrees = Math.round(Math.toDegrees(i * cut.step()));
      print(name + " " + degrees + " deg", cut.directivity(i), FIELD_TOLERANCE * peak);
    }
  }

  private static void print(String name, double value, double tolerance) {
    System.out.println(Readings.line(name, value, tolerance));
  }

  private static String at(double frequency) {
    return " " + frequency / 1e9 + " GHz";
  }
}
