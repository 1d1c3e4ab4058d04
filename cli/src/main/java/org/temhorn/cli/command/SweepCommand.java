package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.HornFile;
import org.temhorn.formats.input.HornParameter;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.input.Quantity;
import org.temhorn.formats.input.Variation;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.Sampling;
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
    description = "Vary one or two parameters of a horn, and chart its figures at one frequency.")
public final class SweepCommand implements Callable<Integer> {
  private static final int MOST_HORNS = 5000;

  @Parameters(paramLabel = "HORN", description = "A horn file (.yaml).")
  private Path file = Path.of("");

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=VALUES",
      description =
          "Once or twice: a number of the horn file, with a range (flare_angle=20-80deg) or a list (length=50mm,75mm,100mm).")
  private List<String> vary = new ArrayList<>();

  @Option(names = "--at", required = true, paramLabel = "FREQUENCY", description = "Such as 7GHz.")
  private String at = "";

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
    int count = flags.read("--steps", steps, text -> Quantity.count(text, 2, MOST_HORNS)).orElse(2);
    List<Variation> variations = new ArrayList<>();
    for (String variation : vary) {
      flags
          .read("--vary", variation, text -> Variation.read(text, count))
          .ifPresent(variations::add);
    }
    Optional<Double> frequency = flags.read("--at", at, Quantity.FREQUENCY::one);
    Solver solver = model.read(flags, threads);
    flags.throwIfAny();

    checkExtent(variations);
    List<Member> members = new ArrayList<>();
    addMembers(members, base.orElseThrow(), variations, List.of(), file + " with");
    List<Solver.Job> jobs = new ArrayList<>();
    for (Member member : members) {
      double[] only = {frequency.orElseThrow()};
      jobs.add(
          new Solver.Job(
              member.name(),
              member.horn(),
              new Sampling(
                  member.portImpedance(), only, only, Sampling.anglesFor(member.horn(), only[0])),
              member.studies()));
    }
    Supplier<Solver.Solved> work = solver.plan(jobs, terminal);
    OutputFolder folder = Outputs.open(out.folderFor(file, "-sweep"), jobs.size(), jobs.size());

    Solver.Solved solved = work.get();
    List<HornParameter> parameters = variations.stream().map(Variation::parameter).toList();
    HornSweep sweep =
        new HornSweep(
            base.orElseThrow().name(), parameters, members, solved.responses(), solved.notes());
    sweep.print(terminal.out());
    Outputs.publish(folder, command, sweep.files(), terminal);
    return ExitStatus.DONE;
  }

  private HornFile readHorn(Terminal terminal) {
    if (!HornReader.isYaml(file)) {
      throw new BadInputException(
          file
              + ": expected a horn file whose name ends in .yaml; a table has no parameters to vary");
    }
    return HornReader.readYaml(file, terminal::warn);
  }

  private static void checkExtent(List<Variation> variations) {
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
      String place) {
    if (values.size() == variations.size()) {
      Assembly assembly = Flags.at(place, horn::assembly);
      List<Study> studies = List.of(new PhaseCentreStudy(assembly));
      members.add(new Member(place, values, assembly, horn.portImpedance(), studies));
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
          place + " " + parameter.key() + "=" + parameter.quantity().show(value));
    }
  }
}
