package org.temhorn.physics.internal.fast;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Everything that is fitted in the fast model. {@code benchmarks/fit} writes the stored set. */
public record Coefficients(Network echoes, Network currents) {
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
    return new Coefficients(Network.read(in), Network.read(in));
  }

  public void write(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeInt(FORMAT_VERSION);
    echoes.write(out);
    currents.write(out);
    out.flush();
  }
}
