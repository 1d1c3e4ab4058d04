package org.temhorn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.input.SpecReader;
import org.temhorn.optimizer.spec.AssemblySpec;

/** Keeps the manual's examples and options true. */
class ManualTest {
  @TempDir Path folder;

  @Test
  void everyExampleFileCanBeRead() throws IOException {
    Matcher blocks =
        Pattern.compile("(?s)```(yaml|csv)\\R(.*?)```")
            .matcher(
                Files.readString(Path.of("../docs/spec.md"))
                    + Files.readString(Path.of("../docs/horns.md"))
                    + Files.readString(Path.of("../docs/walkthrough.md")));
    Files.copy(
        Path.of("../formats/src/test/resources/org/temhorn/formats/input/plates-v2.csv"),
        folder.resolve("plates.csv"));
    List<Object> read = new ArrayList<>();
    while (blocks.find()) {
      Path file = Files.writeString(folder.resolve("example." + blocks.group(1)), blocks.group(2));
      read.add(
          blocks.group(2).contains("band:")
              ? SpecReader.read(file)
              : HornReader.read(file, warning -> {}));
    }
    assertThat(read)
        .hasAtLeastOneElementOfType(AssemblySpec.class)
        .hasAtLeastOneElementOfType(HornReader.NamedHorn.class);
  }

  @Test
  void everyOptionIsDescribed() throws IOException {
    String help =
        Stream.of("design", "check", "export", "analyze", "sweep")
            .map(command -> CommandRun.of(command, "--help").out())
            .collect(Collectors.joining());
    assertThat(options(help))
        .contains("--band")
        .isSubsetOf(options(Files.readString(Path.of("../docs/commands.md"))));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      Matcher link =
          Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)")
              .matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  private static Set<String> options(String text) {
    return Pattern.compile("--[a-z][a-z-]+")
        .matcher(text)
        .results()
        .map(match -> match.group())
        .collect(Collectors.toSet());
  }
}
