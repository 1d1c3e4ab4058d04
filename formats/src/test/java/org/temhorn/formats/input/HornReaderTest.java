package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;

class HornReaderTest {
  private static final String SIZE = "length: 100 mm\nflare_angle: 30 deg\n";

  @TempDir Path folder;

  @Test
  void readsVersionOne() throws IOException {
    HornFile file = read(Samples.resource("horn-v1.yaml"));
    Feed feed =
        new Feed(1.6e-3, 7.6e-3, 0.01, Optional.of(new Feed.Transition(0.012, 4.8e-3, 22.8e-3)));
    assertThat(file.design())
        .isEqualTo(new HornDesign(feed, 0.1, Math.toRadians(60), new HeckenTaper(2.5, 250, 1.5)));
    assertThat(file.name()).isEqualTo("Curved horn");
    assertThat(file.portImpedance()).isEqualTo(60);
  }

  @Test
  void twoLinesGiveFlatPlatesWithASquareApertureOnAMatchedFeed() throws IOException {
    Horn horn = read(SIZE).assembly().idealHorn().orElseThrow();
    // 1.6 mm + 2 * 100 mm * tan 15 degrees
    assertThat(horn.aperture().gap())
        .isCloseTo(55.19e-3, within(1e-5))
        .isEqualTo(horn.aperture().width());
    assertThat(horn.port().width() / horn.port().gap()).isCloseTo(6.0, within(0.1));
    assertThat(horn.stations()).extracting(Station::z).containsExactly(-0.01, 0.0, 0.1);
  }

  @Test
  void theApertureStaysSquareWhenAParameterVaries() throws IOException {
    Station aperture =
        read(SIZE)
            .with(HornParameter.FLARE_ANGLE, Math.PI / 2)
            .assembly()
            .idealHorn()
            .orElseThrow()
            .aperture();
    assertThat(aperture.width()).isCloseTo(0.2016, within(1e-9)).isEqualTo(aperture.gap());
  }

  @Test
  void readsEveryTaper() throws IOException {
    Map<String, Taper> tapers =
        Map.of(
            "aperture_width: 8 cm", new LinearTaper(0.08),
            "taper: exponential\ngap_rate: 2\nend_impedance: 200 ohm", new ExponentialTaper(2, 200),
            "Taper: Klopfenstein\nshape: 1,5\nEnd Impedance: 200",
                new KlopfensteinTaper(0, 200, 1.5),
            "taper: spline\ngap_slopes: [1, 2,5, 6]\nimpedances: [80,140,220 ohm]",
                new SplineTaper(List.of(1.0, 2.5, 6.0), List.of(80.0, 140.0, 220.0)),
            "taper: spline\nimpedances:\n- 80,5\n- 220 ohm",
                new SplineTaper(List.of(1.0, 1.0), List.of(80.5, 220.0)));
    for (Map.Entry<String, Taper> taper : tapers.entrySet()) {
      assertThat(read(SIZE + taper.getKey()).design().taper()).isEqualTo(taper.getValue());
    }
  }

  @Test
  void namesEachMistake() {
    Map.of(
            "length: 100 mm",
            ":1: flare_angle: missing",
            "length: 50-100 mm\nflare_angle: 30 deg",
            ":1: length: expected one value",
            "length: 100 mm\nflare_angle: 180 deg",
            ":2: flare_angle: expected an angle from 0 deg to 170 deg",
            SIZE + "shape: 2",
            ":3: shape: the linear taper has no shape",
            SIZE + "taper: spline",
            "impedances: missing",
            "length: 50 mm\naperture_height: 1 mm",
            ":1: these values make no horn: aperture_height is less than the gap",
            SIZE + "width: 7.6 mm",
            ":3: width: expected aperture_width, or this key under feed",
            SIZE + "feed: {transition: {length: 1 cm}}",
            ":3: feed.transition.gap: missing")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void everyEncodingGivesTheSameHorn() throws IOException {
    String text = Samples.resource("horn-v1.yaml");
    Horn clean = read(text).assembly().idealHorn().orElseThrow();
    for (byte[] bytes : Samples.savedEveryWay(text)) {
      assertThat(
              HornReader.read(Files.write(folder.resolve("saved.YML"), bytes), warning -> {})
                  .assembly()
                  .idealHorn()
                  .orElseThrow())
          .isEqualTo(clean);
    }
  }

  @Test
  void whatIsWrittenReadsBack() throws IOException {
    Random random = new Random(4);
    for (int trial = 0; trial < 100; trial++) {
      double length = 0.01 + random.nextDouble();
      double degrees = 120 * random.nextDouble();
      SplineTaper taper =
          new SplineTaper(
              random.doubles(5, 0.1, 9).boxed().toList(),
              random.doubles(4, 100, 300).boxed().toList());
      String text =
          "length: %s m\nflare_angle: %s deg\ntaper: spline\ngap_slopes: %s\nimpedances: %s"
              .formatted(length, degrees, taper.gapSlopes(), taper.impedances());
      assertThat(read(random.nextBoolean() ? text : text.replace('.', ',')).design())
          .isEqualTo(
              new HornDesign(
                  Feed.matched(50, 1.6e-3, 0.01), length, Math.toRadians(degrees), taper));
    }
  }

  @Test
  void anyBytesGiveAHornOrANamedError() throws IOException {
    Samples.assertSurvivesDamage(
        folder.resolve("horn.yaml"),
        Samples.resource("horn-v1.yaml"),
        file -> HornReader.read(file, warning -> {}));
  }

  private HornFile read(String text) throws IOException {
    return HornReader.readYaml(Samples.write(folder, "horn.yaml", text), warning -> {});
  }
}
