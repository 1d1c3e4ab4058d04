package org.temhorn.benchmarks.fit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.temhorn.physics.internal.fast.Coefficients;

/** {@code benchmarks/fit [FILE]}: refits the fast model, and prints its held-out errors. */
public final class FitCommand {
  private static final String STORED =
      "physics/src/main/resources/org/temhorn/physics/internal/fast/" + Coefficients.RESOURCE;

  private FitCommand() {}

  public static void main(String[] args) throws IOException {
    if (args.length > 1 || (args.length == 1 && args[0].startsWith("-"))) {
      System.err.println("usage: benchmarks/fit [FILE]");
      System.err.println("Refits the fast model, and writes its coefficients to FILE or " + STORED);
      System.exit(args[0].equals("--help") ? 0 : 2);
    }
    Path file =
        (args.length == 1
                ? Path.of(args[0])
                : Path.of(System.getProperty("temhorn.root", "."), STORED))
            .toAbsolutePath();
    if (Files.isDirectory(file)) {
      System.err.println(file + " is a folder");
      System.exit(2);
    }
    // Made first, so that a folder that cannot be written costs no fit.
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    try {
      Files.write(partial, new byte[0]);
      Files.delete(partial);
    } catch (IOException e) {
      System.err.println("cannot write in " + file.getParent());
      System.exit(1);
    }
    int threads = Runtime.getRuntime().availableProcessors();
    Fit.Result result = new Fit(Fit.Size.FULL, threads, SolvedHorn::of, System.err::println).run();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    result.coefficients().write(bytes);
    Files.write(partial, bytes.toByteArray());
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    System.out.println("Random horns, held out: " + result.onRandom().table());
    System.out.println("Optimized horns, held out: " + result.onOptimized().table());
    System.out.println("Wrote " + file);
  }
}
