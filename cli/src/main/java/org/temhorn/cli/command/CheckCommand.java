package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.design.CheckSummary;
import org.temhorn.cli.design.StageProgress;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.FeedRules;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.Quantity;
import org.temhorn.formats.input.SpecReader;
import org.temhorn.formats.result.CheckedHorn;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.optimizer.Designer;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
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
  /** A feed that is longer than the spec's by less than this has only been rounded. */
  private static final double ROUNDING = 1e-6;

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
    checkFit(horn.orElseThrow(), spec.orElseThrow(), terminal);
    Designer designer =
        Designer.of(spec.orElseThrow())
            .threads(workers.orElseThrow())
            .maxUnknowns(limit.orElseThrow());
    OutputFolder folder = Outputs.open(out.folderFor(hornFile, "-check"), 0, 0);

    AssemblyCandidate candidate = solve(designer, horn.orElseThrow().assembly(), terminal);
    CheckedHorn checked = new CheckedHorn(horn.orElseThrow().name(), spec.orElseThrow(), candidate);
    CheckSummary.print(checked, terminal);
    Outputs.publish(folder, command, Map.of(CheckedHorn.FILE, checked.json()), terminal);
    return checked.meetsSpec() ? ExitStatus.DONE : ExitStatus.SPEC_NOT_MET;
  }

  /** Refuses a horn that the spec cannot judge, and warns where the two differ about the feed. */
  private void checkFit(NamedHorn horn, AssemblySpec spec, Terminal terminal) {
    Assembly assembly = horn.assembly();
    Frequencies.checkSize(hornFile.toString(), assembly, spec.band().high());
    String port = Quantity.IMPEDANCE.show(spec.portImpedance());
    if (assembly.connector().isPresent() && spec.portImpedance() != Connector.IMPEDANCE) {
      throw new BadInputException(
          "%s: feed.impedance is %s, and the connector of %s is 50 ohm"
              .formatted(specFile, port, hornFile));
    }
    if (horn.portImpedance() != Connector.IMPEDANCE
        && horn.portImpedance() != spec.portImpedance()) {
      terminal.warn("S11 is against the spec's " + port + ", and not the horn file's impedance");
    }
    if (spec.launch().isEmpty()) {
      assembly
          .connector()
          .flatMap(one -> FeedRules.aboveRating(one, spec.band().high()))
          .ifPresent(terminal::warn);
    }
    double reach = -Math.min(assembly.upper().first().z(), assembly.lower().first().z());
    if (spec.launch().filter(launch -> reach > launch.longestFeed() + ROUNDING).isPresent()) {
      terminal.warn(
          "the plates reach %s behind the throat, beyond the spec's feed.length"
              .formatted(Quantity.LENGTH.show(reach)));
    }
  }

  private AssemblyCandidate solve(Designer designer, Assembly assembly, Terminal terminal) {
    try (StageProgress progress = new StageProgress(terminal, threads.count())) {
      return designer.onProgress(progress).check(assembly);
    } catch (ImpossibleAssemblyException impossible) {
      throw new BadInputException(hornFile + ": " + impossible.getMessage());
    } catch (TooLargeException refusal) {
      throw new BadInputException(
          hornFile
              + ": "
              + refusal.getMessage()
              + ". Lower the band, or raise the limit (--max-unknowns; JAVA_OPTS=-Xmx for the heap)");
    }
  }
}
