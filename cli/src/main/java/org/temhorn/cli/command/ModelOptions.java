package org.temhorn.cli.command;

import java.util.List;
import java.util.Optional;
import org.temhorn.cli.input.Words;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import picocli.CommandLine.Option;

/** The options that choose and set up a model, as a picocli mixin. */
final class ModelOptions {
  @Option(names = "--model", paramLabel = "MODEL", description = "aperture or fast (the default).")
  private String model = ModelKind.FAST.key();

  Optional<HornModel> read(Flags flags) {
    return flags
        .read(
            "--model",
            model,
            text -> Words.choose(text, List.of(ModelKind.APERTURE, ModelKind.FAST), ModelKind::key))
        .map(kind -> kind == ModelKind.FAST ? new FastModel() : new ApertureModel());
  }
}
