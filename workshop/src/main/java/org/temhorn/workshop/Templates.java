package org.temhorn.workshop;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.text.StringSubstitutor;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.Decimals;

/**
 * The fixed text of the exported files, kept as resources with gaps such as <code>${name}</code>.
 */
final class Templates {
  private Templates() {}

  /** The gaps that the solvers' scripts share, in a map that takes more. */
  static Map<String, String> port(ExportedHorn exported) {
    return new HashMap<>(
        Map.of(
            "low", Decimals.gigahertz(exported.band().low()),
            "high", Decimals.gigahertz(exported.band().high()),
            "impedance", Decimals.significant(exported.portImpedance(), 9)));
  }

  /** The values go in as they are: a gap that is spelled inside one stays text. */
  static String fill(String name, Map<String, String> values) {
    try (InputStream stream = Objects.requireNonNull(Templates.class.getResourceAsStream(name))) {
      return new StringSubstitutor(values)
          .setDisableSubstitutionInValues(true)
          .setEnableUndefinedVariableException(true)
          .replace(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
