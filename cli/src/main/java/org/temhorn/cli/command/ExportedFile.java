package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.SpecReader;
import org.temhorn.formats.input.UsualBand;
import org.temhorn.formats.input.Words;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.optimizer.Designer;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.internal.holder.FlangePad;
import org.temhorn.physics.response.Band;
import picocli.CommandLine.Option;

/** The options of {@code export} that say what a horn file does not, as a picocli mixin. */
final class ExportedFile {
  static final List<String> OPTIONS = List.of("--band", "--spec", "--method");

  @Option(
      names = "--band",
      paramLabel = "RANGE",
      description =
          "For a horn file: the band of horn.s1p (default: one that suits the horn's size).")
  private @Nullable String band;

  @Option(
      names = "--spec",
      paramLabel = "SPEC.yaml",
      description = "For a horn file: check it against this spec, and take its band and its build.")
  private @Nullable Path specFile;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "For a horn file: put its plates in the print for sheet or for foil, and solve it so.")
  private @Nullable String method;

  ExportedHorn read(Path file, Optional<Double> thickness, int threads, Terminal terminal) {
    if (band != null && specFile != null) {
      throw new BadInputException("expected only one of --band and --spec, as the spec has a band");
    }
    Flags flags = new Flags();
    Optional<NamedHorn> stated = flags.read(() -> HornReader.read(file, terminal::warn));
    Optional<Band> range = flags.read("--band", band, Frequencies::band);
    Optional<AssemblySpec> spec =
        Optional.ofNullable(specFile)
            .flatMap(path -> flags.read(() -> SpecReader.read(path, terminal::warn)));
    Optional<BuildMethod.Kind> kind =
        flags.read(
            "--method",
            method,
            text -> Words.choose(text, List.of(BuildMethod.Kind.values()), BuildMethod.Kind::key));
    flags.throwIfAny();

    NamedHorn read = stated.orElseThrow();
    Assembly assembly =
        kind.map(known -> held(padded(read.assembly(), terminal), known, spec, thickness))
            .orElse(read.assembly());
    if (spec.isPresent() && specFile != null) {
      NamedHorn horn = new NamedHorn(read.name(), assembly, read.portImpedance());
      HornCheck check = new HornCheck(file, horn, specFile, spec.get(), terminal);
      check.checkFit();
      return check.run(threads, Designer.DEFAULT_MAX_UNKNOWNS).exported();
    }
    Band chosen =
        range.or(() -> UsualBand.noted(file)).orElseGet(() -> guessedBand(assembly, terminal));
    Frequencies.checkSize(file.toString(), assembly, chosen.high());
    return ExportedHorn.of(read.name(), assembly, chosen, read.portImpedance());
  }

  private static Band guessedBand(Assembly assembly, Terminal terminal) {
    Band usual = UsualBand.bySize(assembly);
    terminal.inform(
        "Taking "
            + Frequencies.show(usual)
            + " as the band, from the horn's size; --band sets another");
    return usual;
  }

  private static Assembly padded(Assembly plates, Terminal terminal) {
    Assembly padded = FlangePad.enlarged(plates);
    if (!padded.equals(plates)) {
      terminal.warn("--method: the lower plate's rear is enlarged to carry the connector's flange");
    }
    return padded;
  }

  /** With the spec's materials, if it has this method. */
  private static Assembly held(
      Assembly plates,
      BuildMethod.Kind kind,
      Optional<AssemblySpec> spec,
      Optional<Double> thickness) {
    if (!plates.dielectrics().isEmpty()) {
      throw new BadInputException("--method: this horn has its plastic already");
    }
    BuildMethod method =
        spec.flatMap(known -> known.fabrication().method())
            .filter(own -> own.kind() == kind)
            .orElse(BuildMethod.of(kind));
    double sheet =
        thickness.orElse(plates.thickness() > 0 ? plates.thickness() : method.thickness());
    try {
      return (kind == BuildMethod.Kind.SHEET ? method.withThickness(sheet) : method).hold(plates);
    } catch (ImpossibleAssemblyException noRoom) {
      throw new BadInputException("--method: " + noRoom.getMessage());
    }
  }
}
