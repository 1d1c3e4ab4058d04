package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.SearchSpace;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

class SpecReaderTest {
  private static final Band BAND = new Band(3.1e9, 10.6e9);

  @TempDir Path folder;

  @Test
  void readsVersionOne() throws IOException {
    Spec spec = read(Samples.resource("spec-v1.yaml"));
    assertThat(spec.name()).isEqualTo("UWB link horn");
    assertThat(spec.band()).isEqualTo(BAND);
    assertThat(spec.portImpedance()).isEqualTo(75);
    assertThat(spec.feed()).isEqualTo(new Feed(1.6e-3, 5.5e-3, 10e-3, Optional.empty()));
    assertThat(spec.requirements())
        .containsExactly(
            new Requirement(Figure.RETURN_LOSS, new Limit.AtLeast(10), BAND),
            new Requirement(Figure.RETURN_LOSS, new Limit.AtLeast(14), new Band(6e9, 8e9)),
            new Requirement(Figure.BACK_LOBE, new Limit.AtMost(-12), BAND),
            new Requirement(
                Figure.BEAMWIDTH_H,
                new Limit.Near(Math.toRadians(40), Math.toRadians(4)),
                Band.at(7e9)),
            new Requirement(Figure.GROUP_DELAY_RIPPLE, new Limit.AtMost(2e-10), BAND),
            new Requirement(Figure.HEIGHT, new Limit.AtMost(0.13), BAND));
    assertThat(spec.search())
        .isEqualTo(
            new SearchSpace(
                new Range(0.04, 0.15),
                new Range(Math.toRadians(15), Math.toRadians(80)),
                List.of(TaperFamily.LINEAR, TaperFamily.SPLINE),
                ModelKind.APERTURE,
                200,
                30));
    assertThat(spec.objectives())
        .containsExactly(
            new Objective(Objective.Direction.MINIMIZE, Figure.LENGTH, BAND),
            new Objective(Objective.Direction.MAXIMIZE, Figure.REALIZED_GAIN, Band.at(5e9)));
  }

  @Test
  void oneLineIsASpec() throws IOException {
    assertThat(read("band: 1-4 GHz")).isEqualTo(Spec.forBand(new Band(1e9, 4e9)).build());
    assertThat(read("---\nband: 2.4 GHz\nrequire:\nobjectives:\n---\n").band())
        .isEqualTo(Band.at(2.4e9));
  }

  @Test
  void everyEncodingGivesTheSameSpec() throws IOException {
    String text = Samples.resource("spec-v1.yaml");
    Spec clean = read(text);
    for (byte[] bytes : Samples.savedEveryWay(text)) {
      assertThat(SpecReader.read(Files.write(folder.resolve("saved.yaml"), bytes)).spec())
          .isEqualTo(clean);
    }
  }

  @Test
  void looseWritingGivesTheSameSpec() throws IOException {
    String loose =
        """
        NAME: UWB link horn
        Band: [3,1 GHz, 10,6 GHz]
        Feed: {Impedance: 75Ω, gap: 1,6 mm, width:5,5mm, length: 1 cm}
        require:
        \tReturn Loss:
        \t\t- &floor {min: 10,0 dB}
        \t\t- {<<: *floor, min: 14, at: [6, 8] GHz}
        \tback-lobe: {max: −12 dB}
        \tBeamwidth H: {target: 40°, tolerance: ±4°, at: 7000 MHz}
        \tgroupDelayRipple: {max: 0,2 ns}
        \theight:\t{max: 0,13 m}
        search: {length: {min: 4 cm, max: 15 cm}, flare angle: 15° to 80°, taper: "Spline, linear", model: APERTURE, population: 0200, generations: 030}
        objectives:
        – minimise: Length
        – {Maximise: realised gain, at: 5 GHz}
        """;
    assertThat(read(loose)).isEqualTo(read(Samples.resource("spec-v1.yaml")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "no",
        "010",
        "1e3",
        "Horn – 2",
        "=1+1",
        "喇叭📡 — A",
        "Horn ＃2",
        "喇叭： A",
        "– B",
        "［A］ horn"
      })
  void aNameStaysAsTyped(String name) throws IOException {
    assertThat(read("band: 1–4 GHz # 📡\nname: " + name).name()).isEqualTo(name);
  }

  @Test
  void aQuotedNameMayHoldFullWidthQuotes() throws IOException {
    assertThat(read("name: \"A ＂B＂ ＼\" # c\nband： 1–4 GHz").name()).isEqualTo("A ＂B＂ ＼");
    assertThat(read("Name: 'Lin＇s'\nband: 1-4 GHz").name()).isEqualTo("Lin＇s");
  }

  @Test
  void aStrayByteDoesNotSpoilTheRestOfAUnicodeFile() throws IOException {
    byte[] bytes = "# ?\nband: 1–4 GHz\nfeed: {impedance: 75 Ω}".getBytes(StandardCharsets.UTF_8);
    bytes[2] = (byte) 0xE9;
    assertThat(SpecReader.read(Files.write(folder.resolve("spec.yaml"), bytes)).spec())
        .isEqualTo(read("band: 1-4 GHz\nfeed: {impedance: 75 ohm}"));
  }

  @Test
  void readsASpecPastedWithItsFence() throws IOException {
    assertThat(read("```yaml\nband: 1-4 GHz\n```\n")).isEqualTo(read("band: 1-4 GHz"));
  }

  @Test
  void aCharacterOfTwoUnitsMayLieAnywhere() throws IOException {
    for (String shift : List.of("#", "# ")) {
      assertThat(read(shift + "📡".repeat(3000) + "\nband: 1-4 GHz\nname: A").name())
          .isEqualTo("A");
    }
  }

  @Test
  void refusesTooManyLimits() {
    String limits = "[" + "{max: 9 m},".repeat(80) + "]";
    assertThatThrownBy(
            () ->
                read("band: 1-4 GHz\nrequire: {length: &a " + limits + ", width: *a, height: *a}"))
        .hasMessageContaining("at most 200 limits");
  }

  @Test
  void warnsThatACodePageIsAGuess() throws IOException {
    Path file =
        Files.write(
            folder.resolve("spec.yaml"),
            "band: 1-4 GHz\nname: Größe".getBytes(Charset.forName("windows-1252")));
    List<String> warnings = new ArrayList<>();
    assertThat(SpecReader.read(file, warnings::add).name()).isEqualTo("Größe");
    assertThat(warnings).singleElement().asString().contains(":2: name", "Windows-1252");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      require: {return_loss: {min: -10 dB}} | require.return_loss.min | expected {min: 10 dB}
      require: {back_lobe: {max: 12 dB}} | require.back_lobe.max | expected {max: -12 dB}
      require: {return_loss: {max: 10 dB}} | require.return_loss | expected min
      require: {return_loss: 10 dB} | require.return_loss | min, max or target
      require: {retrun_loss: {min: 10 dB}} | require.retrun_loss | did you mean 'return_loss'
      require: {gain: {min: 10 dB}} | require.gain | did you mean 'realized_gain'
      require: {vswr: {max: 0.5}} | require.vswr.max | from 1 to
      require: {width: {min: 9 cm, max: 80 mm}} | require.width | contradicts min 90 mm
      require: {directivity: [{min: 9 dBi}, {max: 8 dBi, at: 2 GHz}]} | require.directivity | contradicts
      require: {height: {max: 1 mm}} | require.height | the feed's gap
      require: {height: {max: 9 cm, at: 2 GHz}} | require.height.at | no frequency
      require: {directivity: {min: 9 dBi, at: 5 GHz}} | require.directivity.at | outside the band
      require: {group_delay_ripple: {max: 1 ns, at: 2 GHz}} | require.group_delay_ripple.at | range of frequencies
      require: {beamwidth_h: {max: 40 deg, tolerance: 2 deg}} | require.beamwidth_h.target | missing
      objectives: [minimize: return_loss] | objectives.minimize | 'maximize: return_loss'
      objectives: [minimize: length, maximize: length] | objectives.maximize | once
      objectives: [length] | objectives | minimize: FIGURE
      feed: {gap: 1.6} | feed.gap | lacks a unit
      feed: {gap: 1,600 mm} | feed.gap | 1.6 or 1600
      feed: {gap: 2 GHz} | feed.gap | which is a frequency
      feed: {gap: } | feed.gap | found nothing
      feed: 50 ohm | feed | expected the keys
      search: {length: 150-40 mm} | search.length | reversed
      search: {length: 40-150 m} | search.length | check the units
      search: {taper: [linear, klopfenstien]} | search.taper | did you mean 'klopfenstein'
      search: {taper: []} | search.taper | one taper at least
      search: {model: full-wave} | search.model | fast or aperture
      search: {population: 2.7} | search.population | whole number
      search: {population: 1000000} | search.population | to 20000
      population: 100 | population | expected it under search
      seed: 3 | seed | expected it on the command line, as --seed
      require: {S11: {max: -10 dB}} | require.S11 | did you mean 'return_loss'?
      require: {HPBW: {max: 60 deg}} | require.HPBW | did you mean 'beamwidth_h'?
      feed: {Z0: 75 ohm} | feed.Z0 | did you mean 'impedance'?
      BAND: 2-5 GHz | band | line 1 has it already
      name: !secret horn | name | tag
      format_version: 2 | format_version | newer temhorn
      """)
  void namesTheLineTheKeyAndTheCause(String line, String key, String cause) {
    assertThatThrownBy(() -> read("band: 1-4 GHz\n" + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(folder.resolve("spec.yaml") + ":2: " + key + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @Test
  void namesEveryMistakeInOnePass() {
    String text =
        """
        band: 10-3 GHz
        feed: {gap: 2 deg}
        require:
          length: {max: 30 mm}
          back_lobe: {max: 12 dB}
        search:
          length: 40-150 mm
          tapper: linear
        """;
    assertThatThrownBy(() -> read(text))
        .hasMessageMatching(
            "(?s).*:1: band.*:2: feed.gap.*:4: require.length.*:5: require.back_lobe.*:8: search.tapper.*");
  }

  @Test
  void refusesWhatIsNotOneSpec() {
    Map.of(
            "",
            ":1: the file is empty",
            "name: x",
            ":1: band: missing",
            "band:1-4 GHz",
            "a space after each colon",
            "band: 1-4 GHz\n---\nband: 2-5 GHz",
            ":3: expected one document",
            "band: 1-4 GHz\nfeed: {gap: 1 mm\nname: x",
            ":2: not valid YAML",
            "band: *nowhere",
            ":1: not valid YAML",
            "band: " + "[".repeat(10_000),
            "levels of nesting",
            "a: &a [x]\nb: [" + "*a,".repeat(200) + "]",
            "aliases",
            "#".repeat(2 << 20),
            "1 MB",
            "&all {<<: *all, band: *all}",
            "band")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void whatIsWrittenReadsBack() throws IOException {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      Band band = new Band(1e9 + 1e9 * random.nextDouble(), 2e9 + 1e10 * random.nextDouble());
      double gap = 1e-4 + 1e-3 * random.nextDouble();
      double lobe = -30 * random.nextDouble();
      String text =
          "band: %s to %s Hz\nfeed: {gap: %s m}\nrequire: {back_lobe: {max: %s dB}}"
              .formatted(band.low(), band.high(), gap, lobe);
      assertThat(read(random.nextBoolean() ? text : text.replace('.', ',')))
          .isEqualTo(
              Spec.forBand(band)
                  .feedGap(gap)
                  .require(Figure.BACK_LOBE, new Limit.AtMost(lobe))
                  .build());
    }
  }

  @Test
  void anyBytesGiveASpecOrANamedError() throws IOException {
    Samples.assertSurvivesDamage(
        folder.resolve("spec.yaml"), Samples.resource("spec-v1.yaml"), SpecReader::read);
  }

  private Spec read(String text) throws IOException {
    return SpecReader.read(Samples.write(folder, "spec.yaml", text)).spec();
  }
}
