package org.temhorn.benchmarks.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.temhorn.benchmarks.regression.Programs;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.internal.fast.Coefficients;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program behind {@code benchmarks/fit}. */
@Command(
    name = "benchmarks/fit",
    description = "Refits the fast model. Run it again to go on with a fit that was stopped.",
    sortOptions = false,
    showDefaultValues = true,
    usageHelpWidth = 100)
final class FitCommand implements Callable<Integer> {
  private static final Path ROOT = Path.of(System.getProperty("temhorn.root", "."));
  private static final String STORED =
      "physics/src/main/resources/org/temhorn/physics/internal/fast/" + Coefficients.RESOURCE;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Where the coefficients go.")
  private Path file = ROOT.resolve(STORED);

  @Option(names = "--seed", paramLabel = "N", description = "Of every draw.")
  private long seed = Recipe.USUAL.seed();

  @Option(names = "--horns", paramLabel = "N", description = "Random horns.")
  private int horns = Recipe.USUAL.randomHorns();

  @Option(names = "--rounds", paramLabel = "N", description = "Rounds of searches.")
  private int rounds = Recipe.USUAL.rounds();

  @Option(names = "--searches", paramLabel = "N", description = "Searches in each round.")
  private int searches = Recipe.USUAL.searches();

  @Option(names = "--trial-epochs", paramLabel = "N", description = "Training before each round.")
  private int trialEpochs = Recipe.USUAL.trialEpochs();

  @Option(names = "--epochs", paramLabel = "N", description = "The last training.")
  private int epochs = Recipe.USUAL.epochs();

  @Option(names = "--rate", paramLabel = "X", description = "The longest step of the training.")
  private double rate = Recipe.USUAL.descent().rate();

  @Option(names = "--decay", paramLabel = "X", description = "The pull of weights toward zero.")
  private double decay = Recipe.USUAL.descent().decay();

  @Option(names = "--restraint", paramLabel = "X", description = "The loss of a squared output.")
  private double restraint = Recipe.USUAL.descent().restraint();

  @Option(names = "--threads", paramLabel = "N", description = "They do not change the result.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--show", description = "Only print how the stored coefficients were made.")
  private boolean show;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private FitCommand() {}

  public static void main(String[] args) {
    Programs.exitWith(new FitCommand(), args);
  }

  @Override
  public Integer call() throws IOException {
    if (show) {
      System.out.print(Coefficients.stored().provenance());
      return 0;
    }
    Recipe recipe =
        new Recipe(
            seed,
            horns,
            rounds,
            searches,
            trialEpochs,
            epochs,
            new Recipe.Descent(rate, decay, restraint));
    Path target = file.toAbsolutePath();
    // Checked first, so that a file that cannot be written costs no fit.
    if (Files.isDirectory(target) || !Files.isWritable(target.resolveSibling("."))) {
      throw new IllegalArgumentException("cannot write the file " + target);
    }
    String revision = revision();
    Path steps = ROOT.resolve("target/fit").resolve(revision + "-seed" + seed);
    System.err.println("Keeping finished steps in " + Files.createDirectories(steps));
    Fit.Result result =
        new Fit(recipe, threads, new FitFolder(steps), SolvedHorn::of, System.err::println).run();
    String provenance = provenance(recipe, revision, result);
    FitFolder.replace(target, result.coefficients().withProvenance(provenance).toBytes());
    System.out.print(provenance);
    System.out.println("The coefficients that were stored before, on the same horns:");
    System.out.print(result.errorsOf(new FastModel()));
    System.out.println("Wrote " + target);
    return 0;
  }

  private static String provenance(Recipe recipe, String revision, Fit.Result result) {
    return String.format(
        Locale.ROOT,
        "Made by: %s\nRevision: %s\nJava %d on %s %s\n"
            + "Trained on %d horns, solved full-wave on the %s mesh\n%s",
        recipe.command(),
        revision,
        Runtime.version().feature(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        result.trainedOn(),
        SolvedHorn.MESH.key(),
        result.errorsOf(new TrialModel(result.coefficients())));
  }

  /** The commit, with a checksum of any changes to the code since, which would alter the steps. */
  private static String revision() throws IOException {
    String root = ROOT.toString();
    String commit = Programs.output(List.of("git", "-C", root, "rev-parse", "HEAD"));
    String changes = Programs.output(List.of("git", "-C", root, "diff", "HEAD", "--", "*.java"));
    return commit.substring(0, 9)
        + (changes.isEmpty() ? "" : "+changes-" + Integer.toHexString(changes.hashCode()));
  }
}
