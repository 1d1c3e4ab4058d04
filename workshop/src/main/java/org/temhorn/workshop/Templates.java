package org.temhorn.workshop;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.text.StringSubstitutor;

/**
 * The fixed text of the exported files, kept as resources with gaps such as <code>${name}</code>.
 */
final class Templates {
  private Templates() {}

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
