package org.temhorn.formats.input;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.geometry.Assembly;

/** Reads a horn from a YAML file, a station table or a plate table. */
public final class HornReader {
  /**
   * A horn, whichever way it was given.
   *
   * @param portImpedance in ohms: 50 with a connector, or else the file's {@code feed.impedance}
   */
  public record NamedHorn(String name, Assembly assembly, double portImpedance) {}

  private HornReader() {}

  /**
   * Reads a file whose name ends in .yaml or .yml as YAML, and any other as a table.
   *
   * @throws BadInputException with the line and the cause of every mistake in the file
   */
  public static NamedHorn read(Path file, Consumer<String> warnings) {
    if (!isYaml(file)) {
      Assembly plates = readTable(file, warnings);
      FeedRules.requireOpenPort(file, plates);
      return new NamedHorn(String.valueOf(file.getFileName()), plates, HornFile.USUAL_IMPEDANCE);
    }
    HornFile horn = readYaml(file, warnings);
    return new NamedHorn(horn.name(), horn.assembly(), horn.portImpedance());
  }

  public static boolean isYaml(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".yaml") || name.endsWith(".yml");
  }

  /** Reads the YAML form, whose parameters can then be varied. */
  public static HornFile readYaml(Path file, Consumer<String> warnings) {
    HornFile horn = new HornYamlReader(file, warnings).read();
    FeedRules.requireOpenPort(file, horn.assembly());
    return horn;
  }

  static Assembly readTable(Path file, Consumer<String> warnings) {
    HornTable table = HornTable.read(file, warnings);
    return table.isPlateTable() ? PlateTable.read(table) : StationTable.read(table);
  }
}
