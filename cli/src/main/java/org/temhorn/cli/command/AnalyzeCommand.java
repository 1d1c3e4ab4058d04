package org.temhorn.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.formats.trace.TraceReader;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.response.Band;
import org.temhorn.report.analysis.CurrentStudy;
import org.temhorn.report.analysis.FrequencySteps;
import org.temhorn.report.analysis.HornAnalysis;
import org.temhorn.report.analysis.HornAnalysis.AnalysisRequest;
import org.temhorn.report.analysis.HornComparison;
import org.temhorn.report.analysis.MagnitudeCurve;
import org.temhorn.report.analysis.MeasuredStudy;
import org.temhorn.report.analysis.NamedTrace;
import org.temhorn.report.analysis.PhaseCentreStudy;
import org.temhorn.report.analysis.Report;
import org.temhorn.report.analysis.Solver;
import org.temhorn.report.analysis.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Computes one horn over a band, or compares several. */
@Command(
    name = "analyze",
    description = "Compute a horn's match, gain and patterns over a band, or compare several.")
public final class AnalyzeCommand implements Callable<Integer> {
  private static final int MOST_POINTS = 20_001;
  private static final int MOST_CUTS = 1000;

  /** The page draws the current and the near field at so many of the sweep's frequencies. */
  private static final int DRAWN_OF_SWEEP = 5;

  private static final int DRAWN_OF_CUTS = 12;

  @Parameters(
      paramLabel = "HORN",
      arity = "1..*",
      description =
          "A horn file (.yaml), or a table of stations or of plates. Several are compared.")
  private List<Path> files = new ArrayList<>();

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
      description =
          "A network analyser's trace (Touchstone or CSV) to compare with. May be repeated.")
  private List<Path> measuredFiles = new ArrayList<>();

  @Mixin private StudyOptions asked = new StudyOptions();
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private OutOption out = new OutOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() {
    Terminal terminal = Terminal.of(command);
    Flags flags = new Flags();
    List<NamedHorn> stated = new ArrayList<>();
    for (Path file : files) {
      flags.read(() -> readHorn(file, terminal)).ifPresent(stated::add);
    }
    Optional<Band> range = flags.read("--band", band, Frequencies::band);
    int leastPoints = range.map(Band::isSingle).orElse(true) ? 1 : 2;
    Optional<Integer> count =
        flags.read(
            "--points", points, text -> QuantityReader.count(text, leastPoints, MOST_POINTS));
    Optional<Double> port = flags.read("--impedance", impedance, QuantityReader.IMPEDANCE::one);
    List<Double> cutsAsked = new ArrayList<>();
    for (String list : cuts) {
      flags.read("--cuts", list, QuantityReader.FREQUENCY::list).ifPresent(cutsAsked::addAll);
    }
    List<MeasuredReflection> measurements = new ArrayList<>();
    for (Path file : measuredFiles) {
      flags.read(() -> readTrace(file, range, terminal)).ifPresent(measurements::add);
    }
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
    double[] frequencies = range.orElseThrow().evenly(count.orElseThrow());
    List<Double> cutFrequencies = onGrid(cutsAsked, frequencies);
    List<NamedTrace> traces = named(measurements);
    List<String> names = DistinctNames.of(stated.stream().map(NamedHorn::name).toList(), files);
    List<Supplier<HornAnalysis>> planned = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      NamedHorn subject = atPort(names.get(i), stated.get(i), port);
      AnalysisRequest request =
          request(subject, frequencies, cutFrequencies, traces, solver, terminal);
      planned.add(plan(files.get(i), request, solver, terminal));
    }
    OutputFolder folder =
        Outputs.open(
            out.folderFor(files.get(0), files.size() == 1 ? "" : "-comparison"),
            files.size() * frequencies.length,
            files.size() * cutFrequencies.size());

    List<HornAnalysis> analyses = planned.stream().map(Supplier::get).toList();
    Report report = analyses.size() == 1 ? analyses.get(0) : new HornComparison(analyses);
    report.print(terminal.out());
    Outputs.publish(folder, command, report.files(), terminal);
    return ExitStatus.DONE;
  }

  private AnalysisRequest request(
      NamedHorn subject,
      double[] frequencies,
      List<Double> cutFrequencies,
      List<NamedTrace> traces,
      Solver solver,
      Terminal terminal) {
    List<Double> sweep = Arrays.stream(frequencies).boxed().distinct().toList();
    List<Double> drawn = new ArrayList<>(FrequencySteps.spread(sweep, DRAWN_OF_SWEEP));
    drawn.addAll(FrequencySteps.spread(cutFrequencies, DRAWN_OF_CUTS));
    List<Study> studies =
        new ArrayList<>(List.of(new PhaseCentreStudy(subject.assembly()), new CurrentStudy(drawn)));
    studies.addAll(asked.studies(subject, frequencies, drawn, solver, terminal));
    Band range = new Band(frequencies[0], frequencies[frequencies.length - 1]);
    traces.forEach(
        trace -> studies.add(new MeasuredStudy(trace, subject, range, solver, terminal)));
    return new AnalysisRequest(subject, sweep, cutFrequencies, studies);
  }

  /** Checks that the model can solve the horn, and returns the work without starting it. */
  private static Supplier<HornAnalysis> plan(
      Path file, AnalysisRequest request, Solver solver, Terminal terminal) {
    Solver.HornToSolve job =
        new Solver.HornToSolve(
            file.toString(), request.subject().assembly(), request.sampling(), request.studies());
    Supplier<Solver.SolvedHorns> work = solver.plan(List.of(job), terminal);
    return () -> {
      Solver.SolvedHorns solved = work.get();
      return new HornAnalysis(request, solved.responses().get(0), solved.notes());
    };
  }

  private static List<Double> onGrid(List<Double> cuts, double[] grid) {
    if (cuts.size() > MOST_CUTS) {
      throw new BadInputException(
          "--cuts: expected at most " + MOST_CUTS + " frequencies, found " + cuts.size());
    }
    Set<Double> snapped = new TreeSet<>();
    for (double cut : cuts) {
      snapped.add(FrequencySteps.snapped(cut, grid));
    }
    return List.copyOf(snapped);
  }

  private NamedHorn atPort(String name, NamedHorn horn, Optional<Double> impedance) {
    double ohms = impedance.orElse(horn.portImpedance());
    if (horn.assembly().connector().isPresent() && ohms != Connector.IMPEDANCE) {
      throw new BadInputException(
          "--impedance: %s connector is a %s line, and S11 is taken against that; leave the option out"
              .formatted(
                  files.size() == 1 ? "this horn's" : name + "'s",
                  QuantityReader.IMPEDANCE.show(Connector.IMPEDANCE)));
    }
    return new NamedHorn(name, horn.assembly(), ohms);
  }

  private NamedHorn readHorn(Path file, Terminal terminal) {
    boolean isPartOfValue =
        file.toString().matches("[\\d.,-]*([kMG]?Hz|[mc]?m|[np]s|ohms?|V/m)|-|to");
    if (isPartOfValue && files.size() > 1 && !Files.exists(file)) {
      throw new BadInputException(
          file
              + ": no such horn file. A value with a space in it needs quotes, as in \"2-11 GHz\".");
    }
    return HornReader.read(file, terminal::warn);
  }

  private static MeasuredReflection readTrace(Path file, Optional<Band> range, Terminal terminal) {
    MeasuredReflection measurement = TraceReader.read(file, range, terminal::warn);
    MagnitudeCurve curve =
        new MagnitudeCurve(measurement.against(measurement.referenceImpedance()));
    if (range.isPresent() && curve.overlap(range.get()).isEmpty()) {
      throw new BadInputException(
          "%s: expected frequencies within --band %s, found %s; check its frequency unit"
              .formatted(file, Frequencies.show(range.get()), Frequencies.show(curve.band())));
    }
    return measurement;
  }

  private List<NamedTrace> named(List<MeasuredReflection> measurements) {
    List<String> names =
        DistinctNames.of(
            measuredFiles.stream().map(file -> String.valueOf(file.getFileName())).toList(),
            measuredFiles);
    return IntStream.range(0, names.size())
        .mapToObj(i -> new NamedTrace(names.get(i), i + 1, names.size() == 1, measurements.get(i)))
        .toList();
  }
}
