package org.temhorn.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.design.ResultFolder;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.BuildReader;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.input.Words;
import org.temhorn.formats.result.Assessment;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.result.StoredResult;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;
import org.temhorn.report.text.PlainText;
import org.temhorn.workshop.Exports;
import org.temhorn.workshop.Paper;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the files of one horn, of a result or of a horn file. */
@Command(
    name = "export",
    description = "Write the build guide, drawings, solids and solver files of a horn.")
public final class ExportCommand implements Callable<Integer> {
  /** In metres. Anything thicker is a slip of the unit, not sheet. */
  private static final double THICKEST = 0.02;

  private static final List<String> RESULT_OPTIONS = List.of("--rank", "--front", "--taper");

  @Parameters(
      paramLabel = "RESULT_DIR|HORN",
      description =
          "A folder that design wrote; or a horn file (.yaml), or a table of stations or plates.")
  private Path source = Path.of("");

  @Option(names = "--rank", paramLabel = "N", description = "Which horn of the list (default: 1).")
  private int rank = 1;

  @Option(
      names = "--front",
      paramLabel = "N",
      description = "The Nth horn of the Pareto front instead.")
  private @Nullable Integer front;

  @Option(
      names = "--taper",
      paramLabel = "NAME",
      description = "The best horn of this taper instead.")
  private @Nullable String taper;

  @Mixin private ExportedFile hornFile = new ExportedFile();

  @Option(
      names = "--thickness",
      paramLabel = "LENGTH",
      description =
          "Of the sheet, for the flat patterns and the solids (default: as solved, or 0.2mm).")
  private @Nullable String thickness;

  @Option(
      names = "--kerf",
      paramLabel = "LENGTH",
      description =
          "What the cutter takes out, for the -cut files (default: the spec's build.kerf).")
  private @Nullable String kerf;

  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      description = "Of build.pdf: a4 (the default) or letter.")
  private String paper = Paper.A4.key();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: RESULT_DIR/rank-NN, or results/HORN-export).")
  private @Nullable Path out;

  @Mixin private ThreadsOption threads = new ThreadsOption();
  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  /** A horn, and where its files go unless the user says otherwise. */
  private record Chosen(ExportedHorn horn, Path folder, boolean isInResult) {}

  @Override
  public Integer call() {
    Terminal terminal = Terminal.of(command);
    Flags flags = new Flags();
    Optional<Double> stated = flags.read("--thickness", thickness, ExportCommand::readThickness);
    Optional<Double> cut = flags.read("--kerf", kerf, BuildReader.KERF::one);
    Optional<Paper> size =
        flags.read(
            "--paper", paper, text -> Words.choose(text, List.of(Paper.values()), Paper::key));
    Optional<Integer> workers = flags.read(threads::count);
    flags.throwIfAny();

    ExportSolver solver = new ExportSolver(workers.orElseThrow(), terminal);
    Chosen chosen =
        Files.isRegularFile(source) && !source.endsWith("result.json")
            ? fromFile(stated, solver)
            : fromResult(solver);

    ExportedHorn horn = cut.map(chosen.horn()::withKerf).orElse(chosen.horn());
    double sheet = stated.orElseGet(() -> Exports.usualThickness(horn));
    Map<String, byte[]> files;
    try {
      files = Exports.files(horn, sheet, size.orElseThrow());
    } catch (ImpossibleAssemblyException noRoom) {
      throw new BadInputException("--thickness: " + noRoom.getMessage());
    }
    Path target = out == null ? chosen.folder() : out;
    publish(chosen, target, files).forEach(terminal::warn);
    Exports.warnings(horn, sheet).forEach(terminal::warn);
    warnOfFigures(horn, terminal);
    terminal
        .out()
        .println(
            PlainText.printable("Wrote " + String.join(", ", files.keySet()) + " in " + target));
    return ExitStatus.DONE;
  }

  private Chosen fromFile(Optional<Double> sheet, ExportSolver solver) {
    refuse(RESULT_OPTIONS, "picks a horn of a result, and " + source + " is one horn");
    return new Chosen(
        solver.completed(hornFile.read(source, sheet, solver.threads(), solver.terminal())),
        Path.of("results", OutOption.stem(source) + "-export"),
        false);
  }

  private Chosen fromResult(ExportSolver solver) {
    if (!Files.exists(source)
        && String.valueOf(source.getFileName()).matches("(?i).*\\.(ya?ml|csv|txt|xlsx|ods)")) {
      throw new BadInputException(source + ": no such file");
    }
    StoredResult result = StoredResult.read(source);
    refuse(
        ExportedFile.OPTIONS,
        "is for a horn file, and the result in " + result.folder() + " has its own spec");
    if (given(RESULT_OPTIONS).count() > 1) {
      throw new BadInputException("expected only one of --rank, --front and --taper");
    }
    if (front != null) {
      return new Chosen(
          solver.completed(result.ofFront(front)),
          result.folder().resolve(ResultFolder.frontName(front)),
          true);
    }
    String name = taper;
    if (name != null) {
      TaperFamily family =
          Flags.at(
              "--taper", () -> Words.choose(name, List.of(TaperFamily.values()), TaperFamily::key));
      return new Chosen(
          solver.completed(result.ofTaper(family)),
          result.folder().resolve("taper-" + family.key()),
          true);
    }
    ExportedHorn ranked = result.horn(rank);
    return new Chosen(
        result.storesBeams() ? ranked : solver.completed(ranked),
        result.folder().resolve(ResultFolder.rankName(rank)),
        true);
  }

  private List<String> publish(Chosen chosen, Path target, Map<String, byte[]> files) {
    Path usual = chosen.folder();
    return chosen.isInResult()
            && target.toAbsolutePath().normalize().equals(usual.toAbsolutePath().normalize())
        ? ResultFolder.addHorn(usual.resolveSibling(""), String.valueOf(usual.getFileName()), files)
        : OutputFolder.open(target).withInputs(Inputs.of(command)).publishBytes("export", files);
  }

  private static void warnOfFigures(ExportedHorn horn, Terminal terminal) {
    if (horn.missesSpec()) {
      terminal.warn(
          "the horn"
              + horn.place().map(place -> " of " + place).orElse("")
              + " does not meet the spec; the first page of build.pdf says why");
    }
    horn.assessment()
        .map(Assessment::model)
        .filter(model -> model != ModelKind.FULL_WAVE)
        .ifPresent(
            model ->
                terminal.warn(
                    "its figures are the "
                        + model.key()
                        + " model's, and not confirmed full-wave"));
  }

  private Stream<String> given(List<String> options) {
    return options.stream().filter(command.commandLine().getParseResult()::hasMatchedOption);
  }

  private void refuse(List<String> options, String reason) {
    Optional<String> misplaced = given(options).findFirst();
    if (misplaced.isPresent()) {
      throw new BadInputException(misplaced.get() + " " + reason);
    }
  }

  private static double readThickness(String text) {
    double metres = QuantityReader.LENGTH.one(text);
    if (metres > THICKEST) {
      throw new BadInputException(
          "expected at most "
              + QuantityReader.LENGTH.show(THICKEST)
              + ", found "
              + QuantityReader.LENGTH.show(metres));
    }
    return metres;
  }
}
