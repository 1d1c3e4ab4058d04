package org.temhorn.benchmarks.fit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.temhorn.physics.internal.fast.Coefficients;

/**
 * Keeps each finished step of a fit in a file, so that a fit that was stopped goes on from there.
 */
record FitFolder(Path path) {
  List<SolvedHorn> horns(String step, Supplier<List<SolvedHorn>> work) {
    try {
      Path file = path.resolve(step);
      if (!Files.exists(file)) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (SolvedHorn horn : work.get()) {
          SolvedHornFormat.write(horn, new DataOutputStream(bytes));
        }
        replace(file, bytes.toByteArray());
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
      List<SolvedHorn> horns = new ArrayList<>();
      while (in.available() > 0) {
        horns.add(SolvedHornFormat.read(in));
      }
      return horns;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Coefficients coefficients(String step, Supplier<Coefficients> work) {
    try {
      Path file = path.resolve(step);
      if (!Files.exists(file)) {
        replace(file, work.get().toBytes());
      }
      return Coefficients.read(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file appears whole or not at all. */
  static void replace(Path file, byte[] bytes) throws IOException {
    Path partial = Files.write(file.resolveSibling(file.getFileName() + ".partial"), bytes);
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
