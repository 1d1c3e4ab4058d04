package org.temhorn.formats.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.temhorn.formats.text.TextFile;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;

/** The band of a horn file, where the user gives none. */
public final class UsualBand {
  private static final Pattern EXPORTED =
      Pattern.compile("# temhorn analyze horn\\.yaml --band ([\\d.-]+GHz)");
  private static final double RATIO = 4;

  private UsualBand() {}

  /** The one that an exported horn file notes in its first line. */
  public static Optional<Band> noted(Path file) {
    if (!HornReader.isYaml(file)) {
      return Optional.empty();
    }
    Matcher note = EXPORTED.matcher(TextFile.load(file, 1).text());
    return note.lookingAt() ? Optional.of(Frequencies.band(note.group(1))) : Optional.empty();
  }

  /**
   * Two octaves, from where a plate is half a wavelength long, and below the connector's cut-off.
   */
  public static Band bySize(Assembly horn) {
    double high =
        Math.min(
            RATIO * FreeSpace.LIGHT_SPEED / (2 * horn.upper().pathLength()),
            horn.connector().map(Connector::cutOff).orElse(Double.POSITIVE_INFINITY));
    return new Band(rounded(high / RATIO), rounded(high));
  }

  private static double rounded(double hertz) {
    return BigDecimal.valueOf(hertz).round(new MathContext(2, RoundingMode.DOWN)).doubleValue();
  }
}
