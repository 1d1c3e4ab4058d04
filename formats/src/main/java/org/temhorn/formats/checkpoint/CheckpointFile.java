package org.temhorn.formats.checkpoint;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.run.Checkpoint;

/**
 * A checkpoint on disk. After a line of text come, big-endian: the version, the label, whether the
 * run finished, the entries by name, and a CRC-32 of all before it. The file knows nothing of what
 * the entries mean, so it outlives changes to the search. Version 2 has the layout of version 1;
 * its number keeps a temhorn that knows no connector from resuming it.
 *
 * @param label names the run to a person: its spec, and the options that decide its result
 */
public record CheckpointFile(String label, boolean finished, Checkpoint checkpoint) {
  private static final byte[] MARK = "temhorn checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 2;
  private static final int MOST_MEGABYTES = 1024;

  public byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.write(MARK);
      out.writeInt(VERSION);
      writeText(out, label);
      out.writeBoolean(finished);
      Map<String, double[]> entries = checkpoint.entries();
      out.writeInt(entries.size());
      for (Map.Entry<String, double[]> entry : entries.entrySet()) {
        writeText(out, entry.getKey());
        ByteBuffer values = ByteBuffer.allocate(Double.BYTES * entry.getValue().length);
        values.asDoubleBuffer().put(entry.getValue());
        out.writeInt(entry.getValue().length);
        out.write(values.array());
      }
      out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static CheckpointFile read(Path file) {
    try {
      if (Files.size(file) > MOST_MEGABYTES << 20) {
        throw refusal(file, "larger than the limit of " + MOST_MEGABYTES + " MB");
      }
      return parse(file, Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The path is only for messages. */
  public static CheckpointFile parse(Path file, byte[] bytes) {
    if (!Arrays.equals(Arrays.copyOf(bytes, MARK.length), MARK)) {
      throw refusal(file, "not a temhorn checkpoint");
    }
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes).position(MARK.length);
      int version = in.getInt();
      if (version < 1 || version > VERSION) {
        throw refusal(
            file,
            "a checkpoint of version " + version + ", and this temhorn reads 1 to " + VERSION);
      }
      int end = bytes.length - Integer.BYTES;
      if (in.getInt(end) != checksum(bytes, end)) {
        throw new BufferUnderflowException();
      }
      CheckpointFile read = new CheckpointFile(readText(in), in.get() != 0, new Checkpoint());
      for (int left = in.getInt(); left > 0; left--) {
        String name = readText(in);
        double[] values = new double[readCount(in, Double.BYTES)];
        Arrays.setAll(values, i -> in.getDouble());
        read.checkpoint().put(name, values);
      }
      return read;
    } catch (BufferUnderflowException damage) {
      throw refusal(file, "the checkpoint is damaged or cut short");
    }
  }

  private static BadInputException refusal(Path file, String cause) {
    return new BadInputException(file + ": " + cause + "; leave out --resume to start again");
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(ByteBuffer in) {
    byte[] bytes = new byte[readCount(in, 1)];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static int readCount(ByteBuffer in, int bytesEach) {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / bytesEach) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }
}
