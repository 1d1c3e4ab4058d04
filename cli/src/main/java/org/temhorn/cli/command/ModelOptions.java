package org.temhorn.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.input.Words;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.report.analysis.Solver;
import picocli.CommandLine.Option;

/** The options that choose and set up a model, as a picocli mixin. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "aperture, fast or full-wave (the default).")
  private String model = ModelKind.FULL_WAVE.key();

  @Option(
      names = "--mesh",
      paramLabel = "LEVEL",
      description = "Of the full-wave model: coarse, standard (the default) or fine.")
  private String mesh = MeshLevel.STANDARD.key();

  @Option(
      names = "--max-unknowns",
      paramLabel = "N",
      description =
          "The largest full-wave problem to solve (default: "
              + FullWaveModel.USUAL_MAX_UNKNOWNS
              + ").")
  private @Nullable String maxUnknowns;

  /** The result is valid only if {@code flags.throwIfAny()} then passes. */
  Solver read(Flags flags, ThreadsOption threads) {
    return new Solver(
        flags
            .read(
                "--model",
                model,
                text -> Words.choose(text, List.of(ModelKind.values()), ModelKind::key))
            .orElse(ModelKind.FULL_WAVE),
        flags
            .read(
                "--mesh",
                mesh,
                text -> Words.choose(text, List.of(MeshLevel.values()), MeshLevel::key))
            .orElse(MeshLevel.STANDARD),
        flags
            .read("--max-unknowns", maxUnknowns, text -> QuantityReader.count(text, 1, 1_000_000))
            .orElse(FullWaveModel.USUAL_MAX_UNKNOWNS),
        flags.read(threads::count).orElse(1));
  }
}
