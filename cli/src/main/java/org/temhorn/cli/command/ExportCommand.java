package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.design.ResultFolder;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.Quantity;
import org.temhorn.formats.input.Words;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.result.StoredResult;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.report.text.PlainText;
import org.temhorn.workshop.Exports;
import org.temhorn.workshop.Paper;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the files of one ranked horn. */
@Command(
    name = "export",
    description = "Write the build guide, drawings, solids and solver files of a ranked horn.")
public final class ExportCommand implements Callable<Integer> {
  /** In metres. Anything thicker is a slip of the unit, not sheet. */
  private static final double THICKEST = 0.02;

  @Parameters(paramLabel = "RESULT_DIR", description = "A folder that design wrote.")
  private Path resultFolder = Path.of("");

  @Option(names = "--rank", paramLabel = "N", description = "Which horn of the list (default: 1).")
  private int rank = 1;

  @Option(
      names = "--thickness",
      paramLabel = "LENGTH",
      description = "Of the sheet, for the flat patterns and the solids (default: 0.2mm).")
  private @Nullable String thickness;

  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      description = "Of build.pdf: a4 (the default) or letter.")
  private String paper = Paper.A4.key();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: RESULT_DIR/rank-NN).")
  private @Nullable Path out;

  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() {
    Terminal terminal = Terminal.of(command);
    double sheet = thickness == null ? Exports.USUAL_THICKNESS : readThickness(thickness);
    Paper size = readPaper(paper);
    StoredResult result = StoredResult.read(resultFolder);
    ExportedHorn horn = result.horn(rank);
    Map<String, byte[]> files = Exports.files(horn, sheet, size);
    Path usual = result.folder().resolve(ResultFolder.rankName(rank));
    Path target = out == null ? usual : out;
    List<String> warnings =
        target.toAbsolutePath().normalize().equals(usual.toAbsolutePath().normalize())
            ? ResultFolder.addRank(result.folder(), rank, files)
            : OutputFolder.open(target)
                .withInputs(Inputs.of(command))
                .publishBytes("export", files);
    warnings.forEach(terminal::warn);
    if (!horn.meetsSpec()) {
      terminal.warn("the horn of rank " + rank + " does not meet the spec");
    }
    if (horn.model() != ModelKind.FULL_WAVE) {
      terminal.warn(
          "its figures are the " + horn.model().key() + " model's, and not confirmed full-wave");
    }
    terminal
        .out()
        .println(
            PlainText.printable("Wrote " + String.join(", ", files.keySet()) + " in " + target));
    return ExitStatus.DONE;
  }

  private static Paper readPaper(String text) {
    try {
      return Words.choose(text, List.of(Paper.values()), Paper::key);
    } catch (BadInputException mistake) {
      throw new BadInputException("--paper: " + mistake.getMessage());
    }
  }

  private static double readThickness(String text) {
    double metres;
    try {
      metres = Quantity.LENGTH.one(text);
    } catch (BadInputException mistake) {
      throw new BadInputException("--thickness: " + mistake.getMessage());
    }
    if (metres > THICKEST) {
      throw new BadInputException(
          "--thickness: expected at most "
              + Quantity.LENGTH.show(THICKEST)
              + ", found "
              + Quantity.LENGTH.show(metres));
    }
    return metres;
  }
}
