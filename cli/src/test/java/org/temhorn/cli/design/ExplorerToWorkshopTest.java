package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.CommandRun;
import org.temhorn.formats.input.HornReader;
import org.temhorn.report.page.Browser;

/** Follows a real result in a browser, from a horn in the explorer to its build files. */
class ExplorerToWorkshopTest {
  private static final String SPEC =
      """
      band: 3-8 GHz
      require:
        return_loss: {min: 10 dB}
      search: {length: 30-100 mm, population: 40, generations: 15}
      objectives: [minimize: length, maximize: realized_gain]
      """;
  private static final String LINKS = "#picked [data-card=build-files] a";

  @RegisterExtension final Browser browser = new Browser();
  @TempDir Path folder;
  private Path result;
  private Path page;

  /** The result is moved after it is written, to a name that a shell needs quoted. */
  @BeforeEach
  void design() throws IOException {
    Path spec = Files.writeString(folder.resolve("spec.yaml"), SPEC);
    CommandRun run = CommandRun.of("design", spec, "--no-verify", "--out", folder.resolve("out"));
    assertThat(run.status()).as(run.err()).isZero();
    result = Files.move(folder.resolve("out"), folder.resolve("Ann's $horn #1"));
    page = result.resolve("report.html");
  }

  @Test
  @Tag("slow")
  void theCommandForAnUnrankedHornWritesThatHornAndThePageThenLinksToIt() throws Exception {
    browser.visit(page, "");
    assertThat(browser.linkedFiles("#best .build-guide"))
        .containsExactly(result.resolve("rank-01/build.pdf"));
    assertLinksToAllOf("rank-01");

    browser.click("#next");
    browser.click("#horn-table tbody tr:first-child button");
    int place = Integer.parseInt(browser.text("#picked h2").replace("Picked: Front ", ""));
    assertThat(browser.linkedFiles(LINKS)).isEmpty();
    assertThat(browser.text("#picked [data-card=build-files]")).contains("not confirmed");
    browser.awaitFragment("horn=front-" + place);
    runShownCommand();
    runShownCommand();

    browser.reload();
    String exported = "front-%02d".formatted(place);
    assertLinksToAllOf(exported);
    JsonNode entry =
        new JsonMapper()
            .readTree(result.resolve("result.json").toFile())
            .at("/pareto_front/" + (place - 1));
    double length =
        1e3
            * HornReader.read(result.resolve(exported + "/horn.yaml"), warning -> {})
                .assembly()
                .length();
    assertThat(length).isCloseTo(entry.at("/figures/length_mm").asDouble(), within(1e-3));
    assertThat(Double.parseDouble(browser.texts("#picked dd").get(1).split(" ")[0]))
        .isCloseTo(length, within(0.051));
    assertThat(browser.texts("script.build-files")).hasSize(2);

    browser.visit(page, "horn=rank-3");
    runShownCommand();
    browser.reload();
    assertLinksToAllOf("rank-03");
  }

  @Test
  void anExportLeavesAnEditedPageAlone() throws IOException {
    Files.writeString(page, "<!-- My note -->", StandardOpenOption.APPEND);
    String edited = Files.readString(page);
    assertThat(CommandRun.of("export", result, "--rank", 2).status()).isZero();
    assertThat(page).hasContent(edited);
    assertThat(result.resolve("rank-02/build.pdf")).isNotEmptyFile();
  }

  private void assertLinksToAllOf(String subfolder) throws IOException {
    try (var files = Files.list(result.resolve(subfolder))) {
      assertThat(browser.linkedFiles(LINKS)).containsExactlyInAnyOrderElementsOf(files.toList());
    }
  }

  /** A real shell splits the command into its words, as it would for a user who pastes it. */
  private void runShownCommand() throws IOException, InterruptedException {
    String command = browser.text("#picked .export-command");
    Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + command).start();
    List<String> words =
        new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    assertThat(shell.waitFor()).isZero();
    assertThat(words).startsWith("temhorn", "export", result.toString());
    CommandRun run = CommandRun.of(words.stream().skip(1).toArray());
    assertThat(run.status()).as(run.err()).isZero();
  }
}
