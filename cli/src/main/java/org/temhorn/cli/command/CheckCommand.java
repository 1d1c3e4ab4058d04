package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.design.CheckSummary;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.SpecReader;
import org.temhorn.formats.result.CheckedHorn;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.optimizer.spec.AssemblySpec;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** Checks whether one horn meets a spec. */
@Command(
    name = "check",
    description = "Check whether one horn meets a spec, with the full-wave model.")
public final class CheckCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "HORN",
      description = "A horn file (.yaml), or a table of stations or plates.")
  private Path hornFile = Path.of("");

  @Parameters(index = "1", paramLabel = "SPEC.yaml", description = "What the horn must do.")
  private Path specFile = Path.of("");

  @Mixin private OutOption out = new OutOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private UnknownsOption maxUnknowns = new UnknownsOption();
  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() {
    Terminal terminal = Terminal.of(command);
    Flags flags = new Flags();
    Optional<NamedHorn> horn = flags.read(() -> HornReader.read(hornFile, terminal::warn));
    Optional<AssemblySpec> spec = flags.read(() -> SpecReader.read(specFile, terminal::warn));
    Optional<Integer> workers = flags.read(threads::count);
    Optional<Integer> limit = flags.read(maxUnknowns::count);
    flags.throwIfAny();
    HornCheck check =
        new HornCheck(hornFile, horn.orElseThrow(), specFile, spec.orElseThrow(), terminal);
    check.checkFit();
    OutputFolder folder = Outputs.open(out.folderFor(hornFile, "-check"), 0, 0);

    CheckedHorn checked = check.run(workers.orElseThrow(), limit.orElseThrow());
    CheckSummary.print(checked, terminal);
    Outputs.publish(folder, command, Map.of(CheckedHorn.FILE, checked.json()), terminal);
    return checked.meetsSpec() ? ExitStatus.DONE : ExitStatus.SPEC_NOT_MET;
  }
}
