package org.temhorn.formats.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides what becomes of a folder's files when a new run is published there. We remove or replace
 * only what we wrote and nobody has changed since. Anything else that is in the way, or that would
 * pass for the new run's, is first kept in a new subfolder.
 */
final class Replacement {
  private static final String IS_INPUT = "is an input of this command";
  private static final String WAS_EDITED = "was edited";
  private static final String IS_USERS = "is yours and had a name that this command needs";

  private final Path shown;
  private final Path folder;
  private final Publication publication;
  private final Inventory written = new Inventory();
  private final Inventory obsolete = new Inventory();
  private final Set<Path> inputs = new HashSet<>();
  private final List<RecordedOutput> recorded = new ArrayList<>();
  private final List<RecordedOutput> superseded = new ArrayList<>();
  private final Set<Path> subfolders = new LinkedHashSet<>();

  /** The files that go, or get other content. */
  private final Set<Path> changed = new HashSet<>();

  /** Why each file must be kept, by its name. */
  private final Map<String, String> reasons = new LinkedHashMap<>();

  private final List<String> warnings = new ArrayList<>();

  /** Looks at the folder, and changes nothing yet. */
  Replacement(Path shown, Publication publication) throws IOException {
    this.shown = shown;
    this.publication = publication;
    folder = shown.toRealPath();
    publication.files().forEach(written::add);
    readInputs();
    readRecords();
    for (String name : written.names()) {
      planOverwriting(name);
    }
    for (RecordedOutput output : superseded) {
      planRemoving(output);
    }
    planForReferringFiles();
    for (RecordedOutput output : recorded) {
      if (output.record().equals(ownRecord())) {
        written.keep(output.files(), name -> !obsolete.has(name) && !isSupersededName(name));
      }
    }
  }

  /** The record of the new run. */
  Inventory written() {
    return written;
  }

  /** The files to delete, as they are now. */
  Inventory obsolete() {
    return obsolete;
  }

  /**
   * Copies what must not be lost. The originals stay until the new run is ready.
   *
   * @return all that the user must be told
   */
  List<String> keepUsersFiles() throws IOException {
    if (reasons.isEmpty()) {
      return warnings;
    }
    Set<Path> files = new LinkedHashSet<>();
    for (String name : reasons.keySet()) {
      files.addAll(FileReferences.withTables(folder.resolve(name)));
      files.addAll(writtenBeside(name));
    }
    Map<Path, Path> copies = KeptFiles.copy(folder, files);
    reasons.forEach(
        (name, reason) ->
            warnings.add(
                "%s %s, so it is now %s%s"
                    .formatted(
                        shown.resolve(name),
                        reason,
                        shown.resolve(folder.relativize(copies.get(folder.resolve(name)))),
                        files.size() > reasons.size()
                            ? ", with the files that belong to it"
                            : "")));
    return warnings;
  }

  private void readInputs() throws IOException {
    for (Path input : publication.inputs()) {
      if (Files.isRegularFile(input)) {
        List<Path> files = FileReferences.withTables(input.toAbsolutePath());
        if (inputs.isEmpty()) {
          written.setSource(files);
        }
        for (Path file : files) {
          inputs.add(file.toRealPath());
        }
      }
    }
  }

  private void readRecords() throws IOException {
    recorded.addAll(RecordedOutput.in(folder, folder));
    noteSubfolders(written);
    for (RecordedOutput output : recorded) {
      if (isSuperseded(output)) {
        superseded.add(output);
        if (!publication.addsToEarlier()) {
          noteSubfolders(output.files());
        }
      }
    }
    for (Path subfolder : subfolders) {
      List<RecordedOutput> nested = RecordedOutput.below(subfolder, folder);
      recorded.addAll(nested);
      if (!publication.addsToEarlier()) {
        superseded.addAll(nested);
      }
    }
    Path parent = folder.getParent();
    if (parent != null && Files.isReadable(parent.resolve(OutputFolder.RECORDS))) {
      recorded.addAll(RecordedOutput.in(parent, folder));
    }
  }

  private void noteSubfolders(Inventory files) {
    files.names().stream()
        .filter(name -> name.contains("/"))
        .forEach(name -> subfolders.add(folder.resolve(name.substring(0, name.indexOf('/')))));
  }

  /**
   * A design stays until the next design, and a horn's build files and an analysis of that horn
   * share a folder. Any other earlier output would pass for part of the new one.
   */
  private boolean isSuperseded(RecordedOutput output) throws IOException {
    String command = publication.command();
    if (output.command().equals(command)) {
      return true;
    }
    if (publication.addsToEarlier() || output.command().equals(RecordedOutput.DESIGN)) {
      return false;
    }
    boolean canShare =
        !command.equals(RecordedOutput.DESIGN)
            && (command.equals(RecordedOutput.EXPORT)
                || output.command().equals(RecordedOutput.EXPORT));
    return !canShare || !isOfSameHorn(output);
  }

  private boolean isOfSameHorn(RecordedOutput output) throws IOException {
    if (!written.source().isEmpty() && written.source().equals(output.files().source())) {
      return true;
    }
    for (String name : output.files().names()) {
      if (isInput(name) && !name.matches(".*\\.s\\dp")) {
        return true;
      }
    }
    return false;
  }

  private void planOverwriting(String name) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file) || written.isAsWritten(folder, name)) {
      return;
    }
    changed.add(file);
    if (isInput(name)) {
      reasons.put(name, IS_INPUT);
    } else if (!isOurs(name)) {
      boolean wasOurs = recorded.stream().anyMatch(output -> output.files().has(name));
      reasons.put(name, wasOurs ? WAS_EDITED : IS_USERS);
    }
  }

  private void planRemoving(RecordedOutput output) throws IOException {
    boolean removesAny = false;
    for (String name : output.files().names()) {
      if (written.has(name)
          || !isSupersededName(name)
          || !Files.isRegularFile(folder.resolve(name))) {
        continue;
      }
      if (isInput(name)) {
        written.keep(output.files(), name::equals);
        warnings.add(
            shown.resolve(name) + " is from an earlier run, and stays because it " + IS_INPUT);
        continue;
      }
      if (!isOurs(name)) {
        reasons.put(name, WAS_EDITED);
      }
      remove(name);
      removesAny = true;
    }
    if (output.record().equals(ownRecord())) {
      return;
    }
    Path home = Folders.parentOf(Folders.parentOf(output.record()));
    obsolete.addAsFound(folder, Inventory.nameOf(folder, output.record()));
    Path lock = output.record().resolveSibling(OutputFolder.LOCK);
    if (!home.equals(folder) && Files.isRegularFile(lock)) {
      obsolete.addAsFound(folder, Inventory.nameOf(folder, lock));
    }
    if (removesAny) {
      warnings.add(
          "removed what an earlier %s wrote in %s, which would pass for part of this run"
              .formatted(output.command(), shown.resolve(folder.relativize(home))));
    }
  }

  /** A horn file that stayed while its table was replaced would become another horn. */
  private void planForReferringFiles() throws IOException {
    if (changed.isEmpty()) {
      return;
    }
    List<Path> files = new ArrayList<>(Folders.contents(folder));
    for (Path subfolder : subfolders) {
      files.addAll(Folders.contents(subfolder));
    }
    for (Path file : files) {
      String name = Inventory.nameOf(folder, file);
      if (written.has(name) || changed.contains(file) || !Inventory.staysInside(name)) {
        continue;
      }
      Optional<Path> table =
          FileReferences.of(file).values().stream().filter(changed::contains).findFirst();
      if (table.isPresent()) {
        reasons.put(name, "names " + table.get().getFileName() + ", which this run replaces");
        remove(name);
      }
    }
  }

  /** The files written along with this one into the same folder, which it may depend on. */
  private List<Path> writtenBeside(String name) {
    Path home = Folders.parentOf(folder.resolve(name));
    return recorded.stream()
        .filter(output -> output.files().has(name))
        .flatMap(output -> output.files().names().stream())
        .map(folder::resolve)
        .filter(file -> home.equals(file.getParent()) && Files.isRegularFile(file))
        .toList();
  }

  private void remove(String name) throws IOException {
    obsolete.addAsFound(folder, name);
    changed.add(folder.resolve(name));
  }

  /** An addition supersedes only the subfolders that it writes. */
  private boolean isSupersededName(String name) {
    return !publication.addsToEarlier() || subfolders.contains(folder.resolve(name).getParent());
  }

  private boolean isInput(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file) && inputs.contains(file.toRealPath());
  }

  private boolean isOurs(String name) throws IOException {
    for (RecordedOutput output : recorded) {
      if (output.files().isAsWritten(folder, name)) {
        return !Files.isSymbolicLink(folder.resolve(name));
      }
    }
    return false;
  }

  private Path ownRecord() {
    return folder
        .resolve(OutputFolder.RECORDS)
        .resolve(publication.command() + RecordedOutput.EXTENSION);
  }
}
