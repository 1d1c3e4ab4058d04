package org.temhorn.formats.result;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.physics.taper.TaperFamily;

/** A result.json, read for its horns. Whatever is wrong with it is a {@link BadInputException}. */
public final class StoredResult {
  private static final long MOST_MEGABYTES = 64;

  /** What Jackson adds to a message for the programmer. */
  private static final Pattern PARSER_ADVICE =
      Pattern.compile("(?s)( \\([^(]*(\\[Source|Feature)|: enable `).*");

  private final Path folder;
  private final JsonField root;
  private final boolean isFirstVersion;

  /** The folder is only for messages. */
  public StoredResult(Path folder, JsonNode tree) {
    this.folder = folder;
    root = new JsonField(folder.resolve(ResultJson.NAME).toString(), "", tree);
    JsonField version = root.get("format_version");
    if (version.number() > ResultJson.VERSION) {
      throw version.error(
          "a newer temhorn wrote version "
              + version.node()
              + "; this one reads up to version "
              + ResultJson.VERSION);
    }
    isFirstVersion = version.number() == 1;
    version.require(
        version.number() >= 1 && version.number() == Math.rint(version.number()),
        "a whole number from 1 to " + ResultJson.VERSION);
  }

  /** Reads the result in a folder. The path may also name result.json itself. */
  public static StoredResult read(Path path) {
    Path folder =
        path.endsWith(ResultJson.NAME) && !Files.isDirectory(path) ? path.resolveSibling("") : path;
    OutputFolder.recover(folder);
    Path file = folder.resolve(ResultJson.NAME);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          path + ": no result.json here; expected a folder that 'temhorn design' wrote");
    }
    try {
      if (Files.size(file) > MOST_MEGABYTES << 20) {
        throw new BadInputException(file + ": larger than the limit of " + MOST_MEGABYTES + " MB");
      }
      return new StoredResult(folder, Json.read(file));
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String line = place == null ? "" : ":" + place.getLineNr();
      throw new BadInputException(
          file
              + line
              + ": damaged JSON: "
              + PARSER_ADVICE.matcher(e.getOriginalMessage()).replaceFirst(""));
    } catch (CharConversionException e) {
      throw new BadInputException(file + ": expected JSON in UTF-8, found other bytes");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The taper that drew the horn of this rank; none drew one that was improved row by row. */
  public Optional<TaperFamily> taper(int rank) {
    return Optional.of(numbered("candidates", "rank", rank).get("parameters").get("taper"))
        .filter(taper -> !taper.node().isMissingNode())
        .map(taper -> taper.oneOf(List.of(TaperFamily.values()), TaperFamily::key));
  }

  public Path folder() {
    return folder;
  }

  /** Whether its ranked horns hold all that their solutions gave. Before version 3, only S11. */
  public boolean storesBeams() {
    return root.get("format_version").number() >= 3;
  }

  /** The horn of a rank, counted from 1. */
  public ExportedHorn horn(int rank) {
    JsonField entry = numbered("candidates", "rank", rank);
    entry
        .get("rank")
        .require(entry.get("rank").number() == rank, rank + ", as the list is in order of rank");
    entry.get("s11").require(entry.get("s11").node().isObject(), "the horn's S11");
    return exported(entry, "rank " + rank);
  }

  /** An entry of the Pareto front, counted from 1. */
  public ExportedHorn ofFront(int number) {
    return exported(numbered("pareto_front", "front entry", number), "front entry " + number);
  }

  /** The best horn of a taper. */
  public ExportedHorn ofTaper(TaperFamily taper) {
    List<JsonField> best = root.node().has("by_taper") ? root.get("by_taper").items() : List.of();
    List<String> listed = best.stream().map(entry -> entry.get("taper").text()).toList();
    if (!listed.contains(taper.key())) {
      throw new BadInputException(
          root.file()
              + ": no best horn of the "
              + taper.key()
              + " taper; "
              + (listed.isEmpty()
                  ? "it lists none by taper"
                  : "expected one of " + String.join(", ", listed)));
    }
    return exported(best.get(listed.indexOf(taper.key())), "best " + taper.key() + " taper");
  }

  private JsonField numbered(String list, String called, int number) {
    List<JsonField> entries = root.get(list).items();
    if (number < 1 || number > entries.size()) {
      throw new BadInputException(
          root.file()
              + ": no "
              + called
              + " "
              + number
              + "; "
              + (entries.isEmpty() ? "it lists no horn" : "expected 1 to " + entries.size()));
    }
    return entries.get(number - 1);
  }

  private ExportedHorn exported(JsonField entry, String place) {
    return StoredHorn.read(place, entry, root.get("spec"), isFirstVersion);
  }
}
