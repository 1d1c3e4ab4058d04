package org.temhorn.cli.design;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.result.Json;
import org.temhorn.formats.result.ResultJson;
import org.temhorn.formats.result.ResultTable;
import org.temhorn.formats.result.StoredResult;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.report.page.BuildFileLinks;
import org.temhorn.report.page.ExplorerPage;
import org.temhorn.workshop.Exports;

/** Where a design run writes. Open it before the search, and write to it afterwards. */
public final class ResultFolder {
  private static final String COMMAND = "design";
  private static final String PAGE = "report.html";

  /** In bytes: a few hundred horns in result.json and in the explorer, and a checkpoint. */
  private static final long ROOM = 8 << 20;

  private static final String START = "start";

  private final OutputFolder folder;
  private final List<Path> inputs;

  /** Whether the result that the run started from has a copy, and so needs no other as an input. */
  private boolean isResultKept;

  private ResultFolder(OutputFolder folder, List<Path> inputs) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
  }

  /** Creates the folder, and proves that it takes files and has room for a result. */
  public static ResultFolder open(Path path) {
    return open(path, List.of());
  }

  /** For a run that read these files, which its result must not destroy. */
  public static ResultFolder open(Path path, List<Path> inputs) {
    return new ResultFolder(OutputFolder.open(path, ROOM), inputs);
  }

  /** For other files of the run, such as its checkpoint. */
  public OutputFolder folder() {
    return folder;
  }

  /**
   * Copies the folder's result aside, for a run that starts from it. A resumed run has its copy.
   *
   * @return where it is; empty for a result that is not on record here, which publishing keeps
   */
  public Optional<Path> keepAsStart(boolean resume) {
    Optional<Path> copy =
        (resume ? keptStart(folder.path()) : Optional.<Path>empty())
            .or(() -> folder.copyAside(COMMAND, START));
    isResultKept = copy.isPresent();
    return copy;
  }

  /** The newest copy that {@link #keepAsStart} made, if the folder has a run to resume. */
  public static Optional<Path> keptStart(Path result) {
    if (!Files.exists(result.resolve(CheckpointKeeper.NAME))) {
      return Optional.empty();
    }
    try (Stream<Path> entries = Files.list(result)) {
      return entries
          .filter(entry -> String.valueOf(entry.getFileName()).matches(START + "-\\d+"))
          .filter(copy -> Files.isRegularFile(copy.resolve(ResultJson.NAME)))
          .max(
              Comparator.comparingLong(
                      (Path copy) -> copy.resolve(ResultJson.NAME).toFile().lastModified())
                  .thenComparing(Comparator.naturalOrder()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Replaces the folder's result with this one, whole or not at all. A stopped run's best so far is
   * no substitute for a finished result, so that is first copied aside.
   *
   * @return warnings for the user
   */
  public List<String> write(AssemblyResult result, int threads) {
    JsonNode tree = ResultJson.tree(result);
    List<Supplier<Map<String, byte[]>>> parts =
        List.of(() -> lists(result, tree, threads), () -> bestHorn(result, tree));
    List<Map<String, byte[]>> made = Parallel.map(threads, parts.size(), i -> parts.get(i).get());
    Map<String, byte[]> all = new LinkedHashMap<>(made.get(0));
    Map<String, byte[]> best = made.get(1);
    if (!best.isEmpty()) {
      String page = new String(all.get(PAGE), StandardCharsets.UTF_8);
      all.put(
          PAGE,
          BuildFileLinks.add(page, rankName(1), best.keySet()).getBytes(StandardCharsets.UTF_8));
      all.putAll(under(rankName(1), best));
    }
    List<String> warnings = new ArrayList<>();
    if (!result.complete() && holdsFinishedResult()) {
      folder
          .copyAside(COMMAND, "finished")
          .ifPresent(copy -> warnings.add("the earlier, finished result is now in " + copy));
    }
    List<Path> toKeep =
        inputs.stream()
            .filter(input -> !(isResultKept && StartingHorn.isResultIn(input, folder.path())))
            .toList();
    warnings.addAll(folder.withInputs(toKeep).publishBytes(COMMAND, all));
    return warnings;
  }

  private static Map<String, byte[]> lists(AssemblyResult result, JsonNode tree, int threads) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(ResultJson.NAME, Json.text(tree));
    files.put(
        "candidates.csv", new ResultTable(result.spec(), tree.path("candidates"), true).text());
    files.put(
        "pareto.csv", new ResultTable(result.spec(), tree.path("pareto_front"), false).text());
    files.put(PAGE, ExplorerPage.render(result, threads));
    return OutputFolder.utf8(files);
  }

  /** From the stored values, so that these are the very files that export gives later. */
  private Map<String, byte[]> bestHorn(AssemblyResult result, JsonNode tree) {
    if (result.candidates().isEmpty()) {
      return Map.of();
    }
    ExportedHorn best = new StoredResult(folder.path(), tree).horn(1);
    return Exports.files(best);
  }

  private boolean holdsFinishedResult() {
    try {
      return Json.read(folder.path().resolve(ResultJson.NAME)).path("complete").asBoolean();
    } catch (IOException missingOrEdited) {
      // An edited file is the user's, and publishing keeps those anyway.
      return false;
    }
  }

  /**
   * Adds a horn's files to a result, in a folder of their own, and links to them in the explorer.
   * They go when the result is replaced.
   *
   * @return warnings for the user
   */
  public static List<String> addHorn(Path result, String name, Map<String, byte[]> files) {
    return OutputFolder.open(result)
        .extendAndRevise(
            COMMAND,
            under(name, files),
            PAGE,
            page -> BuildFileLinks.add(page, name, files.keySet()));
  }

  /** The name of a rank's folder, such as {@code rank-01}. */
  public static String rankName(int rank) {
    return numbered("rank", rank);
  }

  /** That of an entry of the Pareto front, such as {@code front-07}. */
  public static String frontName(int number) {
    return numbered("front", number);
  }

  private static String numbered(String list, int number) {
    return list + (number < 10 ? "-0" : "-") + number;
  }

  private static Map<String, byte[]> under(String subfolder, Map<String, byte[]> files) {
    Map<String, byte[]> moved = new LinkedHashMap<>();
    files.forEach((name, content) -> moved.put(subfolder + "/" + name, content));
    return moved;
  }
}
