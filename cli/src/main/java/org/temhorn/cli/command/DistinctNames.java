package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Tells apart the inputs of one command, as every exported horn's file is called horn.yaml. */
final class DistinctNames {
  private DistinctNames() {}

  /**
   * Each file's own name; its path if another has that name, and a number too if it is repeated.
   */
  static List<String> of(List<String> names, List<Path> files) {
    List<String> orPaths =
        IntStream.range(0, names.size())
            .mapToObj(i -> isUnique(names, i) ? names.get(i) : files.get(i).toString())
            .toList();
    return IntStream.range(0, names.size())
        .mapToObj(i -> orPaths.get(i) + (isUnique(orPaths, i) ? "" : " (" + (i + 1) + ")"))
        .toList();
  }

  private static boolean isUnique(List<String> names, int index) {
    return Collections.frequency(names, names.get(index)) == 1;
  }
}
