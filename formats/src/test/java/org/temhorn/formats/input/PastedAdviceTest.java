package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.optimizer.internal.score.BeamFaults;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.SpecEdit;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

/** Follows the advice on made-up beams as a user would, by editing the text of the spec. */
class PastedAdviceTest {
  private static final String SMA = "feed:\n  connector: sma\n";

  /** Patterns as power against degrees from boresight. */
  private static final DoubleUnaryOperator CLEAN = peak(0, 40, 0);

  private static final DoubleUnaryOperator SHOULDERED =
      angle -> Math.max(CLEAN.applyAsDouble(angle), Math.abs(angle) < 45 ? 0.47 : 0);
  private static final DoubleUnaryOperator LOBED = highest(CLEAN, peak(90, 20, -4));
  private static final DoubleUnaryOperator SQUINTED = highest(peak(15, 40, 0), peak(180, 20, -7));

  @TempDir Path folder;

  private static DoubleUnaryOperator peak(double centre, double width, double decibels) {
    return angle ->
        Math.pow(10, decibels / 10) * Math.pow(0.5, Math.pow(2 * (angle - centre) / width, 2));
  }

  private static DoubleUnaryOperator highest(DoubleUnaryOperator one, DoubleUnaryOperator other) {
    return angle -> Math.max(one.applyAsDouble(angle), other.applyAsDouble(angle));
  }

  private static Cut cut(DoubleUnaryOperator pattern) {
    float[] toward = new float[361];
    float[] away = new float[361];
    for (int i = 0; i < toward.length; i++) {
      toward[i] = (float) (pattern.applyAsDouble(i / 2.0) + 1e-6);
      away[i] = (float) (pattern.applyAsDouble(-i / 2.0) + 1e-6);
    }
    return new Cut(toward, away);
  }

  private static AssemblyBeam beam(
      double gigahertz, DoubleUnaryOperator h, DoubleUnaryOperator e, DoubleUnaryOperator oblique) {
    return new AssemblyBeam(
        new Beam(1e9 * gigahertz, 0.1, cut(h), cut(e), 0, true),
        1,
        Map.of(),
        List.of(cut(oblique)));
  }

  static Stream<String> specs() {
    return Stream.of(
        "",
        SMA,
        SMA + "  length: 20 mm\nsearch:\n  edges: plain\n",
        SMA + "guards:\n  boresight_dip: 3 dB\n  shoulder: none\n",
        SMA + "guards:\n  boresight_dip: none\nrequire:\n  overall_length: {max: 70 mm}\n",
        SMA
            + "require:\n  beamwidth_h: {target: 40 deg, tolerance: 10 deg, at: 4-6 GHz}\n  squint: {max: 20 deg}\n",
        SMA
            + "require:\n  beamwidth_h: {max: 120 deg}\n  beamwidth_e: {max: 120 deg}\n  off_axis_level: {max: -3 dB, beyond: 120 deg}\n",
        "require:\n  back_lobe: {max: -15 dB, at: 3.14159-4 GHz}\n  side_lobe: [{max: -3 dB, at: 4 GHz}, {max: -9 dB, at: 5 GHz}]\n  boresight_dip: {max: 0.5 dB, at: 4 GHz}\n");
  }

  @ParameterizedTest
  @MethodSource("specs")
  void everyLinePastesAndRulesOutItsFault(String lines) throws IOException {
    String text = "band: 3.14159-10.66666 GHz\n" + lines;
    AssemblySpec spec = read(text);
    List<AssemblyBeam> beams =
        List.of(
            beam(7, CLEAN, SQUINTED, CLEAN),
            beam(8, CLEAN, LOBED, CLEAN),
            beam(9, CLEAN, CLEAN, highest(CLEAN, peak(-70, 20, -2))),
            beam(10.5, SHOULDERED, SHOULDERED, CLEAN));
    List<BeamFault> faults = BeamFaults.of(spec, beams, List.of());
    List<SpecEdit> edits = faults.stream().flatMap(fault -> fault.edits().stream()).toList();

    assertThat(faults).map(BeamFault::kind).containsAll(List.of(BeamFault.Kind.values()));
    assertThat(edits).map(edit -> edit.section() + edit.key()).doesNotHaveDuplicates();
    for (SpecEdit edit : edits) {
      assertThat(read(paste(text, List.of(edit)))).as(edit.line()).isNotNull();
    }
    AssemblySpec advised = read(paste(text, edits));
    for (AssemblyBeam beam : beams) {
      boolean isOnGuardedShoulder =
          advised.guardsShoulders()
              && beam == beams.get(3)
              && limits(advised, beam)
                  .anyMatch(each -> each.requirement().figure().key().startsWith("beamwidth"));
      assertThat(isOnGuardedShoulder || limits(advised, beam).anyMatch(each -> breaks(beam, each)))
          .as("%s Hz against %s", beam.frequency(), edits)
          .isTrue();
    }
    AssemblyBeam clean = beam(10.5, CLEAN, CLEAN, CLEAN);
    assertThat(limits(advised, clean)).noneMatch(each -> breaks(clean, each));
    assertThat(advised.spec().requirements())
        .as("no limit is lost")
        .map(Requirement::figure)
        .containsAll(spec.spec().requirements().stream().map(Requirement::figure).toList());
  }

  @Test
  void aShoulderBesideARequiredBeamwidthGetsAnotherKey() throws IOException {
    AssemblySpec spec =
        read(
            "band: 3-11 GHz\n"
                + SMA
                + "require:\n  beamwidth_h: {target: 40 deg, tolerance: 10 deg, at: 4-6 GHz}");

    // A Gaussian 40° wide is 36.5° wide at -2.5 dB, and 1.2 times half of that is 21.9°.
    assertThat(BeamFaults.of(spec, List.of(beam(10, SHOULDERED, CLEAN, CLEAN)), List.of()))
        .map(BeamFault::specLine)
        .containsExactly("off_axis_level: {max: -3.5 dB, beyond: 22 deg, at: 9.3-11 GHz}");
    assertThat(BeamFaults.of(spec, List.of(beam(10, SHOULDERED, peak(0, 56, 0), CLEAN)), List.of()))
        .as("a somewhat wider E-plane must narrow, or the shoulder could stay")
        .map(BeamFault::specLine)
        .containsExactly("off_axis_level: {max: -3.5 dB, beyond: 25 deg, at: 9.3-11 GHz}");
    assertThat(
            BeamFaults.of(spec, List.of(beam(10, SHOULDERED, peak(0, 90, 0), CLEAN)), List.of())
                .get(0)
                .edits())
        .as("a far wider one is left alone")
        .map(SpecEdit::key)
        .containsExactly("beamwidth_h");
  }

  @Test
  void aKeyThatTheSpecHasGetsOneMergedLine() throws IOException {
    AssemblySpec spec =
        read(
            "band: 3-11 GHz\nrequire:\n  side_lobe: [{max: -3 dB, at: 4 GHz}, {max: -9 dB, at: 5-6 GHz}]\nsearch: {edges: all}");

    BeamFault fault = BeamFaults.of(spec, List.of(beam(10, CLEAN, LOBED, CLEAN)), List.of()).get(0);

    assertThat(fault.edits())
        .containsExactly(
            new SpecEdit(
                "require", "side_lobe", "[{max: -9 dB, at: 5-6 GHz}, {max: -6 dB}]", true));
    assertThat(fault.specLine()).isEmpty();
  }

  @Test
  void aSideLobeCallsForRolledEdgesAndALongerFeed() throws IOException {
    AssemblySpec spec = read("band: 3-11 GHz\n" + SMA + "objectives: [minimize: length]");

    assertThat(
            BeamFaults.of(spec, List.of(beam(10, CLEAN, LOBED, CLEAN)), List.of()).get(0).edits())
        .map(edit -> edit.section() + " " + edit.line())
        .containsExactly(
            "require side_lobe: {max: -6 dB}",
            "search edges: [plain, rolled]",
            "feed length: 40 mm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      require: {vswr: {max: 2}} | -20 | -5 | true
      require: {vswr: {max: 2}} | -20 | -7 | false
      require: {vswr: {max: 2}} | -5.5 | -5 | false
      require: {side_lobe: {max: -12 dB}} | -13 | -9 | true
      require: {side_lobe: {max: -12 dB}} | -13 | -10 | false
      require: {side_lobe: {max: -4 dB}} | -13 | -5 | false
      objectives: [minimize: side_lobe] | -13 | -10 | true
      require: {off_axis_level: {max: -4 dB, beyond: 45 deg}} | -20 | -5 | false
      """)
  void aLobeBetweenTheCutsIsNamedWhenItIsNews(
      String line, double inCuts, double between, boolean isNamed) throws IOException {
    AssemblyBeam beam =
        beam(
            10,
            CLEAN,
            highest(CLEAN, peak(90, 20, inCuts)),
            highest(CLEAN, peak(-72, 20, between)));

    assertThat(BeamFaults.of(read("band: 3-11 GHz\n" + line), List.of(beam), List.of()))
        .filteredOn(fault -> fault.message().contains("between the two principal cuts"))
        .hasSize(isNamed ? 1 : 0)
        .allMatch(
            fault ->
                fault.message().contains("at 10 GHz, 72 deg off axis")
                    && fault.specLine().contains("beyond: 65 deg"));
  }

  private static Stream<Condition> limits(AssemblySpec spec, AssemblyBeam beam) {
    return spec.conditions().stream()
        .filter(each -> each.requirement().figure().source() == Figure.Source.BEAM)
        .filter(each -> each.requirement().band().contains(beam.frequency()));
  }

  private static boolean breaks(AssemblyBeam beam, Condition condition) {
    Requirement requirement = condition.requirement();
    return requirement.limit().margin(requirement.figure().of(beam, condition.beyond().orElse(0)))
        < 0;
  }

  /** Only a line that says so removes an old one. */
  private static String paste(String spec, List<SpecEdit> edits) {
    String text = spec;
    for (SpecEdit edit : edits) {
      String heading = edit.section() + ":\n";
      if (!text.contains(heading)) {
        text += heading;
      }
      if (edit.replaces()) {
        text = text.replaceFirst("(" + heading + "(?:  .*\n)*?)  " + edit.key() + ":.*\n", "$1");
      }
      text = text.replace(heading, heading + "  " + edit.line() + "\n");
    }
    return text;
  }

  private AssemblySpec read(String text) throws IOException {
    return SpecReader.read(Samples.write(folder, "spec.yaml", text));
  }
}
