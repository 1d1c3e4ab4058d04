package org.temhorn.formats.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;

/** Made-up results with round numbers, for tests of the files. No model is behind their figures. */
public final class Results {
  public static final Band BAND = new Band(3e9, 9e9);
  public static final List<Taper> TAPERS =
      List.of(
          new LinearTaper(0.04),
          new ExponentialTaper(2, 250),
          new KlopfensteinTaper(1, 220, 2.5),
          new HeckenTaper(-0.5, 200, 3),
          new SplineTaper(List.of(1.0, 2.0, 8.0), List.of(90.0, 150.0, 300.0)));

  private Results() {}

  /** One horn of each of these tapers, 50 mm long and more. All but the first miss the spec. */
  public static AssemblyResult of(String name, List<Taper> tapers) {
    AssemblySpec spec =
        Spec.forBand(BAND)
            .name(name)
            .impedance(75)
            .feedGap(0.002)
            .feedWidth(0.007)
            .feedLength(0.01)
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(5))
            .require(
                new Requirement(
                    Figure.BEAMWIDTH_H,
                    new Limit.Near(Math.toRadians(40), Math.toRadians(4)),
                    Band.at(7e9)))
            .require(Figure.HEIGHT, new Limit.AtMost(0.13))
            .length(new Range(0.04, 0.15))
            .flareAngle(new Range(Math.toRadians(15), Math.toRadians(80)))
            .population(20)
            .generations(10)
            .minimize(Figure.LENGTH)
            .buildAssembly();
    List<AssemblyCandidate> horns =
        IntStream.range(0, tapers.size()).mapToObj(i -> candidate(spec, tapers.get(i), i)).toList();
    Sensitivity gap =
        new Sensitivity(
            Sensitivity.Dimension.FEED_GAP,
            1e-4,
            ModelKind.FAST,
            List.of(-0.5, Math.toRadians(1), 1e-4));
    return new AssemblyResult(
        spec,
        7,
        horns,
        horns.subList(0, Math.min(1, horns.size())),
        List.of(gap),
        List.of("a note"),
        new Effort(200, 12, 1),
        true);
  }

  /** Writes the result.json of one horn of each taper. */
  public static Path write(Path folder, String name) throws IOException {
    Files.writeString(
        Files.createDirectories(folder).resolve(ResultJson.NAME),
        Json.text(ResultJson.tree(of(name, TAPERS))));
    return folder;
  }

  private static AssemblyCandidate candidate(AssemblySpec spec, Taper taper, int index) {
    HornDesign design = new HornDesign(spec.feed(), 0.05 + 0.01 * index, Math.PI / 2, taper);
    ModelKind model = index == 0 ? ModelKind.FULL_WAVE : ModelKind.FAST;
    Reflection reflection =
        new Reflection(
            BAND.evenly(3),
            new float[] {0.3f, 0.1f * index, -0.125f},
            new float[] {-0.4f, 0.2f, 0});
    double returnLoss = 20 * Math.log10(2);
    MadeUpHorn horn =
        new MadeUpHorn(spec, design, model)
            .figure(Figure.RETURN_LOSS, returnLoss)
            .figure(Figure.BACK_LOBE, -12.5)
            .figure(Figure.SIDE_LOBE, Double.NaN)
            .verdict(returnLoss, 0.1)
            .verdict(Math.toRadians(41 + 5 * index), 0)
            .verdict(design.apertureGap(), 0)
            .response(new AssemblyResponse(model, reflection, List.of()));
    return (index == 0 ? horn : horn.unverified(new Band(8e9, 9e9)).warnings("=1+1")).build();
  }
}
