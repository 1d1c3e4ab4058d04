package org.temhorn.physics.internal.fast;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Everything that is fitted in the fast model. {@code benchmarks/fit} writes the stored set.
 *
 * @param provenance how the set was made, and its errors: plain text, which ends the file
 */
public record Coefficients(Network echoes, Network currents, String provenance) {
  public static final String RESOURCE = "coefficients.bin";

  /** Changes whenever the networks' inputs or outputs change their meaning. */
  private static final int FORMAT_VERSION = 1;

  /** Reads the set that ships with the model. */
  public static Coefficients stored() {
    try (InputStream in = Coefficients.class.getResourceAsStream(RESOURCE)) {
      return read(
          Objects.requireNonNull(in, "the fast model's coefficients are missing").readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Coefficients read(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int version = in.getInt();
    if (version != FORMAT_VERSION) {
      throw new IllegalStateException(
          "the fast model's coefficients have format " + version + ", not " + FORMAT_VERSION);
    }
    return new Coefficients(
        Network.read(in), Network.read(in), StandardCharsets.UTF_8.decode(in).toString());
  }

  public Coefficients withProvenance(String text) {
    return new Coefficients(echoes, currents, text);
  }

  public byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(FORMAT_VERSION);
    echoes.write(out);
    currents.write(out);
    out.write(provenance.getBytes(StandardCharsets.UTF_8));
    return bytes.toByteArray();
  }
}
