package org.temhorn.formats.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.CableSpread;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.optimizer.result.Price;
import org.temhorn.optimizer.result.SearchReport;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;

/** A made-up result with a connector, unequal plates and loading. No model is behind it. */
public final class BuiltResults {
  public static final Band BAND = new Band(2e9, 8e9);

  /** Rank 1: loaded, with a wider lower plate and a pin through it. */
  public static final Assembly THROUGH =
      new Assembly(
          new Plate(
              List.of(
                  new PlateRow(-0.012, 0.001, 0.008),
                  new PlateRow(0, 0.001, 0.008),
                  new PlateRow(0.04, 0.021, 0.05, 120),
                  new PlateRow(0.06, 0.041, 0.07))),
          new Plate(
              List.of(
                  new PlateRow(-0.015, -0.001, 0.014),
                  new PlateRow(0, -0.001, 0.012),
                  new PlateRow(0.06, -0.031, 0.07))),
          Optional.of(Connector.of(ConnectorType.SMA, new Mount.Through(-0.008))));

  /** Rank 2: a half horn on the end of a connector with a longer cable. */
  public static final Assembly END =
      new Assembly(
          new Plate(
              List.of(
                  new PlateRow(-0.011, 0.0015, 0.003),
                  new PlateRow(0, 0.0015, 0.012),
                  new PlateRow(0.07, 0.05, 0.06))),
          new Plate(
              List.of(new PlateRow(-0.012, -0.0015, 0.009), new PlateRow(0.07, -0.0015, 0.09))),
          Optional.of(Connector.of(ConnectorType.SMA, new Mount.End()).withCable(0.05)));

  private static final int BEAMS = 31;

  private BuiltResults() {}

  public static AssemblyResult of(String name) {
    AssemblySpec spec =
        Spec.forBand(BAND)
            .name(name)
            .connector(ConnectorType.SMA)
            .feedGap(new Range(0.001, 0.003))
            .feedLength(0.02)
            .tolerances(new Tolerances(0.05e-3, 0.3e-3, Math.toRadians(2)))
            .loading(new Range(0, 400))
            .layouts(List.of(Layout.values()))
            .length(new Range(0.04, 0.09))
            .flareAngle(new Range(Math.toRadians(15), Math.toRadians(80)))
            .population(20)
            .generations(10)
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(10))
            .require(
                new Condition(
                    new Requirement(Figure.FIELD, new Limit.AtLeast(50), BAND),
                    OptionalDouble.of(0.1),
                    false))
            .minimize(Figure.RINGING)
            .buildAssembly();
    AssemblyCandidate best =
        horn(spec, THROUGH, ModelKind.FULL_WAVE, 11)
            .cable(
                new CableSpread(
                    Map.of(Figure.RETURN_LOSS, 0.5, Figure.BACK_LOBE, 4.0),
                    Optional.of("Fit a ferrite sleeve.")))
            .fault(
                new BeamFault(
                    BeamFault.Kind.SQUINT,
                    6e9,
                    "The beam points 20 deg off axis at 6 GHz.",
                    "squint: {max: 5 deg}",
                    false))
            .response(response())
            .build();
    AssemblyCandidate second = horn(spec, END, ModelKind.FULL_WAVE, 9).response(response()).build();
    Assembly estimated = THROUGH.withCableTimes(2);
    return new AssemblyResult(
        spec,
        7,
        List.of(best, second),
        List.of(horn(spec, estimated, ModelKind.FAST, 11).build()),
        List.of(),
        List.of(),
        new Effort(200, 12, 0),
        true,
        SearchReport.NONE
            .withConverged(true)
            .withByTaper(List.of(best))
            .withPrices(List.of(new Price(spec.conditions().get(0), -2.1))));
  }

  /** Prints the stored sample of the newest format version. */
  public static void main(String[] arguments) {
    System.out.print(Json.text(ResultJson.tree(of("Sample"))));
  }

  private static MadeUpHorn horn(
      AssemblySpec spec, Assembly assembly, ModelKind model, double withLongerCable) {
    Map<Tolerances.Kind, Double> without =
        Map.of(Tolerances.Kind.GAP, 0.97, Tolerances.Kind.CUT, 0.86, Tolerances.Kind.BEND, 0.85);
    return new MadeUpHorn(spec, assembly, model)
        .parameters(
            new Parameter.Quantity("flare_angle", Parameter.Dimension.ANGLE, Math.toRadians(60)),
            new Parameter.Choice("taper", "spline"),
            new Parameter.Quantity("feed_gap", Parameter.Dimension.LENGTH, 0.002),
            new Parameter.Series("loading", Parameter.Dimension.OHMS, List.of(0.0, 120.0)))
        .figure(Figure.RETURN_LOSS, 12)
        .figure(Figure.REALIZED_GAIN, 3.5)
        .figure(Figure.BACK_LOBE, -9)
        .figure(Figure.EFFICIENCY, 0.75)
        .figure(Figure.RINGING, -20)
        .figure(Figure.FIELD, 60)
        .buildYield(new BuildYield(0.85, ModelKind.FAST, without, Optional.of(Tolerances.Kind.GAP)))
        .verdict(12, 0.1, withLongerCable)
        .range(12, 25, 2e9)
        .verdict(60, 0)
        .verdict(0.25, 0)
        .verdict(0.85, 0);
  }

  /** The boresight field is the incident wave, and an echo of a tenth of it 1 ns later. */
  private static AssemblyResponse response() {
    List<AssemblyBeam> beams = new ArrayList<>();
    for (double frequency : BAND.evenly(BEAMS)) {
      Complex field = ComplexUtils.polar2Complex(0.1, -2 * Math.PI * frequency * 1e-9).add(1);
      float[] upward = new float[91];
      float[] downward = new float[91];
      for (int i = 0; i < upward.length; i++) {
        upward[i] = (float) (field.abs() * field.abs() * Math.pow(10, -i / 90.0));
        downward[i] = (float) (field.abs() * field.abs() * Math.pow(10, -i / 45.0));
      }
      Beam beam =
          new Beam(
              frequency,
              0.25,
              new Cut(upward),
              new Cut(upward, downward),
              field.getArgument(),
              true);
      beams.add(new AssemblyBeam(beam, 0.75, Map.of(0.1, 30 * frequency / 1e9)));
    }
    float[] real = {0.25f, 0, -0.25f};
    return new AssemblyResponse(
        ModelKind.FULL_WAVE,
        new Reflection(BAND.evenly(3), real, new float[] {0, 0.25f, 0}),
        beams);
  }
}
