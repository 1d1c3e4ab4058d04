package org.temhorn.cli.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.result.ResultJson;
import org.temhorn.formats.result.StoredResult;
import org.temhorn.optimizer.Designer;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.taper.TaperFamily;

/**
 * The horn that {@code design --start} names.
 *
 * @param source the file or the result's folder, for messages
 * @param taper of an earlier search's winner; empty for a horn that is known only by its rows
 */
public record StartingHorn(Path source, Assembly assembly, Optional<TaperFamily> taper) {
  private static final String EXPORTED_HORN = "horn.yaml";

  /** From a horn file, a result, or a folder that export wrote. */
  public static StartingHorn read(Path path, Consumer<String> warnings) {
    if (isResult(path)) {
      StoredResult result = StoredResult.read(path);
      return new StartingHorn(path, result.horn(1).assembly(), result.taper(1));
    }
    Path file = Files.isDirectory(path) ? path.resolve(EXPORTED_HORN) : path;
    return new StartingHorn(file, HornReader.read(file, warnings).assembly(), Optional.empty());
  }

  /** Whether the path names the result in this folder, which a design there will replace. */
  public static boolean isResultIn(Path path, Path folder) {
    Path named = Files.isDirectory(path) ? path.resolve(ResultJson.NAME) : path;
    Path own = folder.resolve(ResultJson.NAME);
    try {
      return Files.exists(named) && Files.exists(own) && Files.isSameFile(named, own);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Has the designer start here.
   *
   * @throws BadInputException if the spec cannot judge this horn
   */
  public void giveTo(Designer designer, AssemblySpec spec) {
    Frequencies.checkSize(source.toString(), assembly, spec.band().high());
    try {
      if (taper.isPresent()) {
        designer.continueFrom(assembly, taper.get());
      } else {
        designer.startFrom(assembly);
      }
    } catch (IllegalArgumentException misfit) {
      throw refusal(misfit);
    }
  }

  public BadInputException refusal(RuntimeException cause) {
    return new BadInputException("--start " + source + ": " + cause.getMessage());
  }

  private static boolean isResult(Path path) {
    return Files.isDirectory(path)
        ? Files.exists(path.resolve(ResultJson.NAME)) || !Files.exists(path.resolve(EXPORTED_HORN))
        : path.endsWith(ResultJson.NAME);
  }
}
