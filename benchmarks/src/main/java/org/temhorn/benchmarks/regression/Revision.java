package org.temhorn.benchmarks.regression;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** A tree of the project whose benchmarks are built. */
record Revision(String name, Path root) {
  private static final String SUITE = "org.temhorn.benchmarks.core.";

  /** The tree that this program was built from, uncommitted changes included. */
  static Revision working() {
    return new Revision("working tree", Path.of(System.getProperty("temhorn.root", ".")));
  }

  /** Builds a commit under {@code target/revisions}, where it stays for the next run. */
  static Revision build(String reference) throws IOException {
    String home = working().root.toString();
    String commit;
    try {
      commit =
          Programs.output(
                  List.of(
                      "git",
                      "-C",
                      home,
                      "rev-parse",
                      "--verify",
                      "--quiet",
                      "--end-of-options",
                      reference + "^{commit}"))
              .strip();
    } catch (IOException unknown) {
      throw new IllegalArgumentException(
          "git knows no commit '" + reference + "' in " + home, unknown);
    }
    Revision revision =
        new Revision(commit.substring(0, 9), Path.of(home, "target", "revisions", commit));
    if (!Files.isDirectory(revision.root)) {
      Path unfinished =
          Files.createTempDirectory(
              Files.createDirectories(Path.of(home, "target", "revisions")), "unfinished");
      Path archive = unfinished.resolve("sources.tar");
      Programs.output(List.of("git", "-C", home, "archive", "-o", archive.toString(), commit));
      Programs.output(List.of("tar", "-xf", archive.toString(), "-C", unfinished.toString()));
      Files.delete(archive);
      Files.move(unfinished, revision.root);
    }
    Path builder = revision.root.resolve("scripts/build-if-stale");
    if (!Files.exists(builder)) {
      throw new IllegalArgumentException(reference + " is older than the benchmarks");
    }
    Programs.output(List.of(builder.toString(), "benchmarks"));
    return revision;
  }

  /** The revision's own benchmarks and libraries, then this harness, which it may predate. */
  String suiteClassPath() {
    return jar() + File.pathSeparator + working().jar();
  }

  /** The revision's libraries under today's programs, so that two revisions get one question. */
  String libraryClassPath() {
    return root.resolve("benchmarks/target/lib")
        + File.separator
        + "*"
        + File.pathSeparator
        + working().jar();
  }

  Path launcher() {
    return root.resolve("temhorn").toAbsolutePath();
  }

  /** Builds the program and its class archive if any of these needs them, so that none is timed. */
  void prepareCommands(List<Workload> workloads) throws IOException {
    if (workloads.stream().anyMatch(WholeCommand.class::isInstance)) {
      Programs.output(List.of(launcher().toString(), "--version"));
    }
  }

  /** The revision's own JMH benchmarks, then today's commands. */
  List<Workload> workloads() throws IOException {
    return Stream.<Workload>concat(microbenchmarks().stream(), WholeCommand.all().stream())
        .toList();
  }

  private List<Microbenchmark> microbenchmarks() throws IOException {
    try (JarFile jar = new JarFile(jar().toFile())) {
      JarEntry list = jar.getJarEntry(BenchmarkList.BENCHMARK_LIST.substring(1));
      if (list == null) {
        return List.of();
      }
      return BenchmarkList.readBenchmarkList(jar.getInputStream(list)).stream()
          .filter(entry -> entry.getUsername().startsWith(SUITE))
          .flatMap(entry -> workloadsOf(entry).stream())
          .distinct()
          .sorted(Comparator.comparing(Microbenchmark::label))
          .toList();
    }
  }

  private static List<Microbenchmark> workloadsOf(BenchmarkListEntry entry) {
    List<Microbenchmark> workloads =
        List.of(new Microbenchmark(entry.getUsername(), new TreeMap<>()));
    for (Map.Entry<String, String[]> parameter : entry.getParams().orElse(Map.of()).entrySet()) {
      workloads =
          workloads.stream()
              .flatMap(
                  each ->
                      Stream.of(parameter.getValue())
                          .map(value -> each.with(parameter.getKey(), value)))
              .toList();
    }
    return workloads;
  }

  private Path jar() {
    return root.resolve("benchmarks/target/benchmarks.jar");
  }
}
