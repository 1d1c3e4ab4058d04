package org.temhorn.formats.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One run's files, on their way into a folder.
 *
 * @param files each file's content by its name; the first is never missing, even for an instant
 * @param inputs the files that the command read, its horn or spec first
 * @param addsToEarlier whether the command's earlier files stay, outside the subfolders written
 */
record Publication(
    String command, Map<String, byte[]> files, List<Path> inputs, boolean addsToEarlier) {}
