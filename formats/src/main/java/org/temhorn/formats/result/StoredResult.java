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
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;

/**
 * A result.json, read for its ranked horns. Whatever is wrong with it is a {@link
 * BadInputException}.
 */
public final class StoredResult {
  private static final long MOST_MEGABYTES = 64;

  /** What Jackson adds to a message for the programmer. */
  private static final Pattern PARSER_ADVICE =
      Pattern.compile("(?s)( \\([^(]*(\\[Source|Feature)|: enable `).*");

  private final Path folder;
  private final Field root;
  private final boolean isFirstVersion;

  /** The folder is only for messages. */
  public StoredResult(Path folder, JsonNode tree) {
    this.folder = folder;
    root = new Field(folder.resolve(ResultJson.NAME).toString(), "", tree);
    Field version = root.get("format_version");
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

  public Path folder() {
    return folder;
  }

  /** The horn of a rank, counted from 1. */
  public ExportedHorn horn(int rank) {
    List<Field> ranked = root.get("candidates").items();
    if (rank < 1 || rank > ranked.size()) {
      throw new BadInputException(
          root.file()
              + ": no rank "
              + rank
              + "; "
              + (ranked.isEmpty() ? "it lists no horn" : "expected 1 to " + ranked.size()));
    }
    Field entry = ranked.get(rank - 1);
    entry
        .get("rank")
        .require(entry.get("rank").number() == rank, rank + ", as the list is in order of rank");
    Field spec = root.get("spec");
    Field parameters = entry.get("parameters");
    boolean isIdeal = isFirstVersion || parameters.node().has("feed");
    Tolerances build =
        isFirstVersion ? Tolerances.USUAL : BuildJson.readTolerances(spec.get("build"));
    return new ExportedHorn(
        spec.get("name").text(),
        rank,
        entry.get("meets_spec").flag(),
        isIdeal ? Optional.of(DesignJson.read(parameters)) : Optional.empty(),
        isFirstVersion ? AssemblyJson.readStations(entry) : AssemblyJson.read(entry),
        band(spec.get("band_ghz")),
        spec.get("feed").get("impedance_ohm").positive(),
        entry.get("model").oneOf(List.of(ModelKind.values()), ModelKind::key),
        reflection(entry.get("s11")),
        build);
  }

  private static Band band(Field band) {
    List<Field> ends = band.items(2);
    return band.build(() -> new Band(ends.get(0).positive() * 1e9, ends.get(1).positive() * 1e9));
  }

  private static Reflection reflection(Field s11) {
    List<Field> points = s11.get("frequency_ghz").items();
    s11.require(!points.isEmpty(), "one frequency at least");
    double[] frequencies = new double[points.size()];
    for (int i = 0; i < frequencies.length; i++) {
      frequencies[i] = points.get(i).positive() * 1e9;
      points.get(i).require(i == 0 || frequencies[i] >= frequencies[i - 1], "rising frequencies");
    }
    return new Reflection(
        frequencies, floats(s11.get("re"), points.size()), floats(s11.get("im"), points.size()));
  }

  private static float[] floats(Field list, int count) {
    List<Field> items = list.items(count);
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) items.get(i).number();
    }
    return values;
  }
}
