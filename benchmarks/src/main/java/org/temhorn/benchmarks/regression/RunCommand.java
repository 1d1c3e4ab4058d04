package org.temhorn.benchmarks.regression;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description = "Times the models and whole commands, or compares them with another revision.",
    sortOptions = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:slower, or the figures changed", "2:could not measure"})
final class RunCommand implements Callable<Integer> {
  private static final int REGRESSED = 1;

  @Option(names = "--quick", description = "Take fewer rounds, and leave out the long rows.")
  private boolean quick;

  @Option(
      names = "--against",
      paramLabel = "GIT_REF",
      description = "Compare the working tree's speed and figures with this revision's.")
  private Optional<String> against = Optional.empty();

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Run only the benchmarks whose name holds a match.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--baseline",
      paramLabel = "COMMAND",
      description =
          "Run this script in every round too. Its last line is its evaluations a second.")
  private Optional<String> baseline = Optional.empty();

  @Option(
      names = "--peer",
      paramLabel = "COMMAND",
      description = "Time this command once too: another solver on the full-wave benchmark's horn.")
  private Optional<String> peer = Optional.empty();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private RunCommand() {}

  public static void main(String[] args) {
    Programs.exitWith(new RunCommand(), args);
  }

  @Override
  public Integer call() throws IOException {
    Pace pace = quick ? Pace.QUICK : Pace.FULL;
    boolean withLong = !only.pattern().isEmpty() || (!quick && against.isEmpty());
    Predicate<Workload> wanted =
        each -> only.matcher(each.label()).find() && (withLong || !each.isLong());
    if (against.isEmpty()) {
      survey(pace, wanted);
      return 0;
    }
    if (baseline.isPresent() || peer.isPresent()) {
      throw new IllegalArgumentException("--baseline and --peer do not go with --against");
    }
    Revision before = Revision.build(against.get());
    printMachine();
    return new RegressionCheck(before, Revision.working(), pace, System.out).passes(wanted)
        ? 0
        : REGRESSED;
  }

  private void survey(Pace pace, Predicate<Workload> wanted) throws IOException {
    List<Workload> workloads = Revision.working().workloads().stream().filter(wanted).toList();
    if (workloads.isEmpty()) {
      throw new IllegalArgumentException("no benchmark's name matches '" + only + "'");
    }
    printMachine();
    Survey survey = new Survey();
    if (peer.isPresent()) {
      survey.measurePeer(peer.get());
    }
    survey.measure(workloads, pace, baseline);
    survey.print(System.out);
  }

  private static void printMachine() {
    System.out.printf(
        Locale.ROOT,
        "Java %s on %s %s, %d processors%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
  }
}
