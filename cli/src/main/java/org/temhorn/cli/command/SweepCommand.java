package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornFile;
import org.temhorn.formats.input.HornParameter;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.input.Variation;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;
import org.temhorn.report.analysis.FrequencySteps;
import org.temhorn.report.analysis.HornSweep;
import org.temhorn.report.analysis.HornSweep.Member;
import org.temhorn.report.analysis.PhaseCentreStudy;
import org.temhorn.report.analysis.Solver;
import org.temhorn.report.analysis.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws design charts. */
@Command(
    name = "sweep",
    description =
        "Vary one or two parameters of a horn, and chart its figures at a frequency or over a band.")
public final class SweepCommand implements Callable<Integer> {
  private static final int MOST_HORNS = 5000;

  /** Horns times frequencies. Every one keeps both its cuts in memory. */
  private static final int MOST_BEAMS = 200_000;

  /** As in {@code analyze}, so that the two commands give the same worst values. */
  private static final int USUAL_STEPS = 36;

  private static final int MOST_DEFAULT_POINTS = 10 * USUAL_STEPS + 1;

  @Parameters(paramLabel = "HORN", description = "A horn file (.yaml).")
  private Path file = Path.of("");

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=VALUES",
      description =
          "Once or twice: a number of the horn file, with a range (flare_angle=20-80deg) or a list (length=50mm,75mm,100mm).")
  private List<String> vary = new ArrayList<>();

  @Option(
      names = "--at",
      required = true,
      paramLabel = "FREQUENCY",
      description = "Such as 7GHz, or a band such as 3-10GHz for each figure's worst value.")
  private String at = "";

  @Option(
      names = "--points",
      paramLabel = "N",
      description =
          "Frequencies in that band, both ends included (default: 37, or more for long horns).")
  private @Nullable String points;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Evenly spaced values of a range, both ends included (default: 13).")
  private String steps = "13";

  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private OutOption out = new OutOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() {
    Terminal terminal = Terminal.of(command);
    Flags flags = new Flags();
    Optional<HornFile> base = flags.read(() -> readHorn(terminal));
    int count =
        flags.read("--steps", steps, text -> QuantityReader.count(text, 2, MOST_HORNS)).orElse(2);
    List<Variation> variations = new ArrayList<>();
    for (String variation : vary) {
      flags
          .read("--vary", variation, text -> Variation.read(text, count))
          .ifPresent(variations::add);
    }
    Optional<Band> band = flags.read("--at", at, Frequencies::band);
    Optional<Integer> pointCount =
        flags.read("--points", points, text -> QuantityReader.count(text, 2, MOST_BEAMS));
    Solver solver = model.read(flags, threads);
    flags.throwIfAny();

    checkVariations(variations);
    List<Member> members = new ArrayList<>();
    Band range = band.orElseThrow();
    // A phase centre has no worst value over a band.
    Function<Assembly, List<Study>> studies =
        horn -> range.isSingle() ? List.of(new PhaseCentreStudy(horn)) : List.of();
    addMembers(members, base.orElseThrow(), variations, List.of(), file + " with", studies);
    double[] frequencies = frequencies(range, pointCount, members, terminal);
    List<Solver.HornToSolve> jobs = new ArrayList<>();
    for (Member member : members) {
      int angles = Sampling.anglesFor(member.horn(), range.high());
      Sampling sampling = new Sampling(member.portImpedance(), frequencies, frequencies, angles);
      jobs.add(new Solver.HornToSolve(member.name(), member.horn(), sampling, member.studies()));
    }
    Supplier<Solver.SolvedHorns> work = solver.plan(jobs, terminal);
    OutputFolder folder =
        Outputs.open(
            out.folderFor(file, "-sweep"),
            jobs.size() * frequencies.length,
            jobs.size() * Math.min(frequencies.length, HornSweep.MOST_CUTS_PER_HORN));

    Solver.SolvedHorns solved = work.get();
    List<HornParameter> parameters = variations.stream().map(Variation::parameter).toList();
    HornSweep sweep = new HornSweep(base.orElseThrow().name(), parameters, members, solved);
    sweep.print(terminal.out());
    Outputs.publish(folder, command, sweep.files(), terminal);
    return ExitStatus.DONE;
  }

  private static double[] frequencies(
      Band band, Optional<Integer> asked, List<Member> members, Terminal terminal) {
    if (band.isSingle()) {
      if (asked.isPresent()) {
        terminal.warn(
            "--at is the one frequency " + Frequencies.show(band) + ", so --points has no effect");
      }
      return new double[] {band.low()};
    }
    long needed =
        members.stream()
            .mapToLong(member -> FrequencySteps.neededFor(member.horn(), band))
            .max()
            .orElseThrow();
    long multiple = (needed + USUAL_STEPS - 2) / USUAL_STEPS;
    int count = asked.orElse((int) Math.min(USUAL_STEPS * multiple + 1, MOST_DEFAULT_POINTS));
    if ((long) count * members.size() > MOST_BEAMS) {
      throw new BadInputException(
          "--at: %s horns at %s frequencies each are more than the limit of %s solutions; lower --steps or --points"
              .formatted(members.size(), count, MOST_BEAMS));
    }
    return band.evenly(count);
  }

  private HornFile readHorn(Terminal terminal) {
    if (!HornReader.isYaml(file)) {
      throw new BadInputException(
          file
              + ": expected a horn file whose name ends in .yaml; a table has no parameters to vary");
    }
    return HornReader.readYaml(file, terminal::warn);
  }

  private static void checkVariations(List<Variation> variations) {
    if (variations.size() > 2) {
      throw new BadInputException(
          "--vary: expected one or two parameters, found " + variations.size());
    }
    if (variations.size() == 2 && variations.get(0).parameter() == variations.get(1).parameter()) {
      throw new BadInputException(
          "--vary: expected two different parameters, found "
              + variations.get(0).parameter().key()
              + " twice");
    }
    long horns =
        variations.stream()
            .mapToLong(variation -> variation.values().size())
            .reduce(1, (a, b) -> a * b);
    if (horns > MOST_HORNS) {
      throw new BadInputException(
          "--vary: expected at most " + MOST_HORNS + " horns, found " + horns);
    }
  }

  /** Every combination of the variations that have no value yet; the last changes fastest. */
  private static void addMembers(
      List<Member> members,
      HornFile horn,
      List<Variation> variations,
      List<Double> values,
      String place,
      Function<Assembly, List<Study>> studies) {
    if (values.size() == variations.size()) {
      Assembly assembly = Flags.at(place, horn::assembly);
      members.add(
          new Member(place, values, assembly, horn.portImpedance(), studies.apply(assembly)));
      return;
    }
    HornParameter parameter = variations.get(values.size()).parameter();
    for (double value : variations.get(values.size()).values()) {
      List<Double> more = new ArrayList<>(values);
      more.add(parameter.quantity().inUsualUnit(value));
      HornFile changed = Flags.at("--vary", () -> horn.with(parameter, value));
      addMembers(
          members,
          changed,
          variations,
          more,
          place + " " + parameter.key() + "=" + parameter.quantity().show(value),
          studies);
    }
  }
}
