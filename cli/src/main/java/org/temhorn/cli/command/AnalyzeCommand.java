package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.Quantity;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.formats.touchstone.Measurement;
import org.temhorn.formats.trace.TraceReader;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.report.analysis.CurrentStudy;
import org.temhorn.report.analysis.HornAnalysis;
import org.temhorn.report.analysis.MatchedBands;
import org.temhorn.report.analysis.MeasuredStudy;
import org.temhorn.report.analysis.PhaseCentreStudy;
import org.temhorn.report.analysis.Solver;
import org.temhorn.report.analysis.Study;
import org.temhorn.report.analysis.Trace;
import org.temhorn.report.page.AnalysisPage.Measured;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Computes one horn over a band. */
@Command(name = "analyze", description = "Compute one horn's match, gain and patterns over a band.")
public final class AnalyzeCommand implements Callable<Integer> {
  private static final int MOST_POINTS = 20_001;
  private static final int MOST_CUTS = 1000;

  /** The page draws the current and the near field at so many of the sweep's frequencies. */
  private static final int DRAWN_OF_SWEEP = 5;

  private static final int DRAWN_OF_CUTS = 12;

  @Parameters(
      paramLabel = "HORN",
      description = "A horn file (.yaml), or a table of stations or of plates.")
  private Path file = Path.of("");

  @Option(
      names = "--band",
      required = true,
      paramLabel = "RANGE",
      description = "Such as 2-11GHz, or one frequency.")
  private String band = "";

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Evenly spaced frequencies, both ends included (default: 37).")
  private String points = "37";

  @Option(
      names = "--impedance",
      paramLabel = "OHMS",
      description = "Of an ideal port (default: the horn file's feed.impedance, or 50ohm).")
  private @Nullable String impedance;

  @Option(
      names = "--cuts",
      paramLabel = "LIST",
      description =
          "Write both principal cuts, and draw the current, at these frequencies, such as 5GHz,7GHz.")
  private List<String> cuts = new ArrayList<>();

  @Option(
      names = "--measured",
      paramLabel = "FILE",
      description = "A network analyser's trace (Touchstone or CSV) to compare with.")
  private @Nullable Path measuredFile;

  @Mixin private StudyOptions asked = new StudyOptions();
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private OutOption out = new OutOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() {
    Terminal terminal = Terminal.of(command);
    Flags flags = new Flags();
    Optional<NamedHorn> stated = flags.read(() -> HornReader.read(file, terminal::warn));
    Optional<Band> range = flags.read("--band", band, Frequencies::band);
    int leastPoints = range.map(Band::isSingle).orElse(true) ? 1 : 2;
    Optional<Integer> count =
        flags.read("--points", points, text -> Quantity.count(text, leastPoints, MOST_POINTS));
    Optional<Double> port = flags.read("--impedance", impedance, Quantity.IMPEDANCE::one);
    List<Double> cutsAsked = new ArrayList<>();
    for (String list : cuts) {
      flags.read("--cuts", list, Quantity.FREQUENCY::list).ifPresent(cutsAsked::addAll);
    }
    Path traceFile = measuredFile;
    Optional<Measurement> trace =
        traceFile == null
            ? Optional.empty()
            : flags.read(() -> TraceReader.read(traceFile, terminal::warn));
    Solver solver = model.read(flags, threads);
    asked.read(flags, range, solver.kind(), terminal);
    flags.throwIfAny();

    if (range.orElseThrow().isSingle()
        && count.orElseThrow() > 1
        && command.commandLine().getParseResult().hasMatchedOption("--points")) {
      terminal.warn(
          "--band is the one frequency "
              + Frequencies.show(range.orElseThrow())
              + ", so --points has no effect");
    }
    NamedHorn subject = atPort(stated.orElseThrow(), port);
    double[] frequencies = range.orElseThrow().evenly(count.orElseThrow());
    List<Double> sweep = Arrays.stream(frequencies).boxed().distinct().toList();
    List<Double> cutFrequencies = onGrid(cutsAsked, frequencies);
    List<Double> drawn =
        Stream.concat(spread(sweep, DRAWN_OF_SWEEP), spread(cutFrequencies, DRAWN_OF_CUTS))
            .toList();
    List<Study> studies =
        new ArrayList<>(List.of(new PhaseCentreStudy(subject.assembly()), new CurrentStudy(drawn)));
    studies.addAll(asked.studies(subject, frequencies, drawn, solver, terminal));
    trace.ifPresent(
        found ->
            studies.add(new MeasuredStudy(found, subject, range.orElseThrow(), solver, terminal)));
    Optional<Measured> measured =
        trace.map(found -> measured(found.against(subject.portImpedance()), range.orElseThrow()));
    HornAnalysis.Request request =
        new HornAnalysis.Request(subject, sweep, cutFrequencies, measured, studies);
    Solver.Job job =
        new Solver.Job(file.toString(), subject.assembly(), request.sampling(), studies);
    Supplier<Solver.Solved> work = solver.plan(List.of(job), terminal);
    OutputFolder folder =
        Outputs.open(out.folderFor(file), frequencies.length, cutFrequencies.size());

    Solver.Solved solved = work.get();
    HornAnalysis analysis = new HornAnalysis(request, solved.responses().get(0), solved.notes());
    analysis.print(terminal.out());
    Outputs.publish(folder, command, analysis.files(), terminal);
    return ExitStatus.DONE;
  }

  /** A cut that differs from a frequency of the sweep only by rounding is taken there. */
  private static List<Double> onGrid(List<Double> cuts, double[] grid) {
    if (cuts.size() > MOST_CUTS) {
      throw new BadInputException(
          "--cuts: expected at most " + MOST_CUTS + " frequencies, found " + cuts.size());
    }
    Set<Double> snapped = new TreeSet<>();
    for (double cut : cuts) {
      snapped.add(Arrays.stream(grid).filter(Band.at(cut)::contains).findFirst().orElse(cut));
    }
    return List.copyOf(snapped);
  }

  /** At most so many, evenly spread, with both ends. */
  private static Stream<Double> spread(List<Double> all, int most) {
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)));
  }

  private static NamedHorn atPort(NamedHorn horn, Optional<Double> impedance) {
    double ohms = impedance.orElse(horn.portImpedance());
    if (horn.assembly().connector().isPresent() && ohms != Connector.IMPEDANCE) {
      throw new BadInputException(
          "--impedance: this horn's connector is a %s line, and S11 is taken against that; leave the option out"
              .formatted(Quantity.IMPEDANCE.show(Connector.IMPEDANCE)));
    }
    return new NamedHorn(horn.name(), horn.assembly(), ohms);
  }

  private Measured measured(Reflection reflection, Band range) {
    Path source = Objects.requireNonNull(measuredFile);
    Trace trace = new Trace(reflection);
    if (trace.overlap(range).isEmpty()) {
      throw new BadInputException(
          "%s: expected frequencies within --band %s, found %s; check its frequency unit"
              .formatted(source, Frequencies.show(range), Frequencies.show(trace.band())));
    }
    return new Measured(
        String.valueOf(source.getFileName()), reflection, new MatchedBands(reflection).all());
  }
}
