package org.temhorn.cli.command;

import java.nio.file.Path;
import org.temhorn.cli.design.StageProgress;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.FeedRules;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.result.CheckedHorn;
import org.temhorn.optimizer.Designer;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;

/** Holds a horn against a spec, and names their files in what it says of them. */
record HornCheck(
    Path hornFile, NamedHorn horn, Path specFile, AssemblySpec spec, Terminal terminal) {
  /** A feed that is longer than the spec's by less than this has only been rounded. */
  private static final double ROUNDING = 1e-6;

  /** Refuses a horn that the spec cannot judge, and warns where the two differ about the feed. */
  void checkFit() {
    Assembly assembly = horn.assembly();
    Frequencies.checkSize(hornFile.toString(), assembly, spec.band().high());
    String port = QuantityReader.IMPEDANCE.show(spec.portImpedance());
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
              .formatted(QuantityReader.LENGTH.show(reach)));
    }
  }

  CheckedHorn run(int threads, int maxUnknowns) {
    Designer designer = Designer.of(spec).threads(threads).maxUnknowns(maxUnknowns);
    try (StageProgress progress = new StageProgress(terminal, threads)) {
      return new CheckedHorn(
          horn.name(), spec, designer.onProgress(progress).check(horn.assembly()));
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
