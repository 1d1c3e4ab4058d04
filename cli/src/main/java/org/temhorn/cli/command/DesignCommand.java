package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.design.CheckpointKeeper;
import org.temhorn.cli.design.DesignSummary;
import org.temhorn.cli.design.Interruption;
import org.temhorn.cli.design.ResultFolder;
import org.temhorn.cli.design.StageProgress;
import org.temhorn.cli.design.StartingHorn;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.input.SpecReader;
import org.temhorn.optimizer.Designer;
import org.temhorn.optimizer.internal.score.GainCeiling;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.run.CheckpointMismatchException;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.report.text.PlainText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From a spec to a ranked list and a result folder. */
@Command(
    name = "design",
    description = "Search for horns that meet a spec, verify them full-wave and rank them.")
public final class DesignCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SPEC.yaml", description = "What the horn must do; init writes one.")
  private Path file = Path.of("");

  @Mixin private OutOption out = new OutOption();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "One seed gives one result (default: ${DEFAULT-VALUE}).")
  private long seed = Designer.DEFAULT_SEED;

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--no-verify",
      description = "Skip the full-wave model: quicker, but the figures are only estimates.")
  private boolean unverified;

  @Option(names = "--resume", description = "Go on from the checkpoint in the output folder.")
  private boolean resume;

  @Mixin private StartOption start = new StartOption();

  @Mixin private UnknownsOption maxUnknowns = new UnknownsOption();

  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() {
    Terminal terminal = Terminal.of(command);
    Flags flags = new Flags();
    Optional<AssemblySpec> spec = flags.read(() -> SpecReader.read(file, terminal::warn));
    Optional<Integer> workers = flags.read(threads::count);
    Optional<Integer> limit = flags.read(maxUnknowns::count);
    Path target = out.folderFor(file);
    Optional<StartingHorn> first = start.read(flags, target, resume, terminal);
    start.check(flags, !unverified, spec, file);
    flags.throwIfAny();
    GainCeiling.warnings(spec.orElseThrow()).forEach(terminal::warn);
    Designer designer =
        Designer.of(spec.orElseThrow())
            .seed(seed)
            .threads(workers.orElseThrow())
            .verify(!unverified)
            .maxUnknowns(limit.orElseThrow());
    first.ifPresent(horn -> horn.giveTo(designer, spec.orElseThrow()));
    ResultFolder folder = ResultFolder.open(target, Inputs.of(command));
    try (CheckpointKeeper keeper =
            CheckpointKeeper.open(folder.folder(), label(spec.orElseThrow()), resume, terminal);
        Interruption interruption = new Interruption(keeper::save)) {
      if (start.isResultIn(target)) {
        folder
            .keepAsStart(resume)
            .ifPresent(
                copy ->
                    terminal.warn("the result that this design starts from is kept in " + copy));
      }
      AssemblyResult result =
          design(designer.stopWhen(interruption::isRequested), first, keeper, terminal);
      keeper.save();
      DesignSummary.print(result, terminal);
      folder.write(result, workers.orElseThrow()).forEach(terminal::warn);
      Path report = folder.folder().path().resolve("report.html");
      terminal
          .out()
          .println(PlainText.printable("Wrote the result. To explore it, open " + report));
      if (result.complete()) {
        keeper.finish();
      } else {
        terminal.warn("stopped early, so this is the best so far; add --resume to go on");
      }
      return result.meetsSpec() ? ExitStatus.DONE : ExitStatus.SPEC_NOT_MET;
    }
  }

  private AssemblyResult design(
      Designer designer, Optional<StartingHorn> first, CheckpointKeeper keeper, Terminal terminal) {
    try (StageProgress progress = new StageProgress(terminal, threads.count())) {
      designer.checkpoint(keeper.checkpoint()).onProgress(progress);
      return designer.designAssembly();
    } catch (CheckpointMismatchException mismatch) {
      throw keeper.refusal(mismatch);
    } catch (TooLargeException | ImpossibleAssemblyException unsolvable) {
      throw first.orElseThrow(() -> unsolvable).refusal(unsolvable);
    }
  }

  private String label(AssemblySpec spec) {
    return "\"%s\" (%s --seed %d %s%s)"
        .formatted(
            spec.name(),
            file.getFileName(),
            seed,
            unverified ? "--no-verify" : "--max-unknowns " + maxUnknowns.count(),
            start.words());
  }
}
