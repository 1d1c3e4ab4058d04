package org.temhorn.formats.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.temhorn.formats.store.OutputFolderTest.visible;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing of the user's is lost, and nothing of an earlier run passes for the new one's. */
class ReplacementTest {
  private static final String HORN = "plates: plates.csv\n";

  @TempDir Path root;
  private Path out;

  @BeforeEach
  void designOnce() {
    out = root.resolve("out");
    design("old");
    OutputFolder.open(out)
        .extend("design", Map.of("rank-02/horn.yaml", HORN, "rank-02/plates.csv", "old second"));
  }

  @Test
  void unchangedFilesAreReplacedInSilenceAndUsersOwnStay() throws IOException {
    write("rank-01/notes.txt", "mine");
    write("spec.yaml", "band: 3-5 GHz");
    assertThat(design("new")).isEmpty();
    assertHolds("rank-01/notes.txt", "mine", "spec.yaml", "band: 3-5 GHz");
    assertThat(out.resolve("rank-02")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"rank-01, old", "rank-02, old second"})
  void anEditedHornIsKeptWithItsPlates(String rank, String plates) throws IOException {
    write(rank + "/horn.yaml", HORN + "name: mine");
    assertThat(design("new"))
        .singleElement()
        .asString()
        .contains(
            out.resolve(rank + "/horn.yaml") + " was edited",
            out.resolve("kept-1/" + rank + "/horn.yaml").toString());
    assertHolds(
        "kept-1/" + rank + "/horn.yaml",
        HORN + "name: mine",
        "kept-1/" + rank + "/plates.csv",
        plates);
  }

  @Test
  void editedPlatesAreKeptWithTheirHornFileAndNoKeptFileIsEverReplaced() throws IOException {
    write("rank-01/plates.csv", "first edit");
    design("next");
    write("rank-01/plates.csv", "second edit");
    design("new");
    assertHolds(
        "kept-1/rank-01/horn.yaml",
        HORN,
        "kept-1/rank-01/plates.csv",
        "first edit",
        "kept-2/rank-01/horn.yaml",
        HORN,
        "kept-2/rank-01/plates.csv",
        "second edit");
  }

  @Test
  void aUsersCopyOfTheHornFileDoesNotBecomeAnotherHorn() throws IOException {
    String lens = HORN + "dielectrics: [{shape: loft, sections: 'my lens.csv'}]";
    write("rank-01/my horn.yml", lens);
    write("rank-01/my lens.csv", "lens");
    write("second.yaml", "plates: rank-02\\plates.csv");
    assertThat(design("new")).hasSize(2);
    assertHolds(
        "kept-1/rank-01/my horn.yml",
        lens,
        "kept-1/rank-01/plates.csv",
        "old",
        "kept-1/rank-01/my lens.csv",
        "lens",
        "rank-01/my lens.csv",
        "lens",
        "kept-1/second.yaml",
        "plates: rank-02\\plates.csv",
        "kept-1/rank-02/plates.csv",
        "old second");
  }

  @Test
  void aKeptHornStillFindsATableOutsideTheFolder() throws IOException {
    write("../tables/mine.csv", "outside");
    write("rank-01/horn.yaml", "plates: ../../tables/mine.csv");
    design("new");
    Path kept = out.resolve("kept-1/out/rank-01/horn.yaml");
    assertThat(kept).hasContent("plates: ../../tables/mine.csv");
    assertThat(kept.resolveSibling("../../tables/mine.csv")).hasContent("outside");
  }

  @Test
  void aFullPathToOurTableIsMadeToLeadToTheKeptOne() throws IOException {
    write("mine.yaml", "plates: " + out.toRealPath().resolve("rank-01/plates.csv"));
    design("new");
    assertHolds(
        "kept-1/mine.yaml", "plates: rank-01/plates.csv", "kept-1/rank-01/plates.csv", "old");
  }

  @Test
  void analysesOfTheOldHornGoWithIt() throws IOException {
    OutputFolder.open(out)
        .extend(
            "design",
            Map.of(
                "rank-01/horn.yaml", HORN, "rank-01/plates.csv", "old", "rank-01/horn.s1p", "old"));
    publish(out.resolve("rank-01"), "analyze", List.of(), "analysis.html", "horn.s1p");
    publish(out.resolve("rank-02/deeper"), "sweep", List.of(), "sweep.html");
    publish(out, "check", List.of(), "figures.json");
    assertThat(out.resolve("result.json")).hasContent("old");
    assertThat(design("new")).hasSize(3).allMatch(warning -> warning.startsWith("removed"));
    assertHolds();
    assertThat(out.resolve("rank-02")).doesNotExist();
  }

  @Test
  void oneStudyReplacesAnother() throws IOException {
    Path folder = root.resolve("study");
    publish(folder, "analyze", List.of(), "sweep.csv", "analysis.html");
    publish(folder, "sweep", List.of(), "sweep.csv", "sweep.html");
    assertThat(visible(folder)).isEqualTo(Map.of("sweep.csv", "sweep", "sweep.html", "sweep"));
    publish(folder, "check", List.of(), "figures.json");
    assertThat(visible(folder)).isEqualTo(Map.of("figures.json", "check"));
  }

  @Test
  void buildFilesShareAFolderOnlyWithAStudyOfTheSameHorn() throws IOException {
    Path folder = root.resolve("built");
    List<Path> horn = List.of(write("a.yaml", "length: 50 mm"));
    publish(folder, "analyze", horn, "analysis.html");
    publish(folder, "export", horn, "horn.yaml", "build.pdf");
    assertThat(visible(folder)).containsOnlyKeys("analysis.html", "horn.yaml", "build.pdf");
    publish(folder, "check", List.of(folder.resolve("horn.yaml")), "figures.json");
    assertThat(visible(folder)).containsOnlyKeys("figures.json", "horn.yaml", "build.pdf");
    publish(folder, "analyze", List.of(write("b.yaml", "length: 60 mm")), "analysis.html");
    assertThat(visible(folder)).containsOnlyKeys("analysis.html");
  }

  @Test
  void anInputStaysOrIsKeptIfItsNameIsNeeded() throws IOException {
    Path folder = root.resolve("study");
    List<Path> inputs = List.of(root.resolve("out/../study/link.s2p"));
    publish(folder, "sweep", List.of(), "sweep.csv", "link.s2p");
    assertThat(publish(folder, "analyze", inputs, "sweep.csv"))
        .singleElement()
        .asString()
        .contains("link.s2p", "stays");
    assertThat(folder.resolve("link.s2p")).hasContent("sweep");
    assertThat(publish(folder, "analyze", inputs, "sweep.csv", "link.s2p"))
        .singleElement()
        .asString()
        .contains("is an input");
    assertThat(folder.resolve("kept-1/link.s2p")).hasContent("sweep");
    assertThat(folder.resolve("link.s2p")).hasContent("analyze");
  }

  @Test
  void aUsersFileUnderOneOfOurNamesIsKept() throws IOException {
    write("sweep.csv", "mine");
    assertThat(publish(out, "sweep", List.of(), "sweep.csv"))
        .singleElement()
        .asString()
        .contains("is yours");
    assertThat(out.resolve("kept-1/sweep.csv")).hasContent("mine");
  }

  @Test
  void exportingARankAgainLeavesTheOthersAndNoneOfItsOwnOldFiles() throws IOException {
    design("new");
    OutputFolder.open(out).extend("design", Map.of("rank-02/upper.dxf", "first"));
    OutputFolder.open(out).extend("design", Map.of("rank-02/plate.dxf", "second"));
    assertHolds("rank-02/plate.dxf", "second");
    assertThat(design("new")).isEmpty();
    assertHolds();
  }

  @Test
  void aDamagedRecordCannotRemoveAFileOutsideTheFolder() throws IOException {
    Path outside = write("../empty.txt", "");
    write(".temhorn/design.files", "0 ../empty.txt\n0 " + outside.toRealPath() + "\n");
    design("old");
    assertThat(outside).exists();
  }

  private List<String> design(String text) {
    return OutputFolder.open(out).publish("design", filesOf(text));
  }

  private static Map<String, String> filesOf(String text) {
    return Map.of("result.json", text, "rank-01/horn.yaml", HORN, "rank-01/plates.csv", text);
  }

  private static List<String> publish(
      Path folder, String command, List<Path> inputs, String... names) {
    return OutputFolder.open(folder)
        .withInputs(inputs)
        .publish(
            command, Stream.of(names).collect(Collectors.toMap(name -> name, name -> command)));
  }

  private Path write(String name, String text) throws IOException {
    Path file = out.resolve(name).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** The new design's files, these names with these contents, and nothing else. */
  private void assertHolds(String... namesAndContents) throws IOException {
    Map<String, String> expected = new HashMap<>(filesOf("new"));
    for (int i = 0; i < namesAndContents.length; i += 2) {
      expected.put(namesAndContents[i], namesAndContents[i + 1]);
    }
    assertThat(visible(out)).isEqualTo(expected);
  }
}
