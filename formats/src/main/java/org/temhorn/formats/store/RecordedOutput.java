package org.temhorn.formats.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What one command last wrote in a folder.
 *
 * @param record the file that holds the inventory
 */
record RecordedOutput(String command, Inventory files, Path record) {
  static final String EXTENSION = ".files";
  static final String DESIGN = "design";
  static final String EXPORT = "export";

  /** Those written in one folder, with their files named from the viewpoint. */
  static List<RecordedOutput> in(Path folder, Path viewpoint) throws IOException {
    List<RecordedOutput> outputs = new ArrayList<>();
    for (Path file : Folders.contents(folder.resolve(OutputFolder.RECORDS))) {
      if (isRecord(file)) {
        String command = String.valueOf(file.getFileName()).replace(EXTENSION, "");
        outputs.add(
            new RecordedOutput(command, Inventory.read(file).seenFrom(viewpoint, folder), file));
      }
    }
    return outputs;
  }

  /**
   * Those written into a subfolder at any depth, such as an analysis in rank-01/. A design there is
   * a result in its own right, so its folder is passed over.
   */
  static List<RecordedOutput> below(Path subfolder, Path viewpoint) throws IOException {
    List<RecordedOutput> outputs = in(subfolder, viewpoint);
    if (outputs.stream().anyMatch(output -> output.command.equals(DESIGN))) {
      return List.of();
    }
    for (Path entry : Folders.contents(subfolder)) {
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(entry)) {
        outputs.addAll(below(entry, viewpoint));
      }
    }
    return outputs;
  }

  static boolean isRecord(Path file) {
    return file.toString().endsWith(EXTENSION) && !Folders.isFinderData(file);
  }
}
