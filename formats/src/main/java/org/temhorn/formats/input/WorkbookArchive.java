package org.temhorn.formats.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip archive of an .xlsx or .ods file, for what the spreadsheet library cannot do with it. */
final class WorkbookArchive {
  private static final int MOST_MEGABYTES = 200;
  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final String USUAL = "http://schemas.openxmlformats.org/";

  private final byte[] bytes;

  WorkbookArchive(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Empty if the archive has no such part. */
  Optional<byte[]> part(String name) throws IOException {
    try (ZipFile archive = open()) {
      ZipArchiveEntry entry = archive.getEntry(name);
      return entry == null
          ? Optional.empty()
          : Optional.of(content(archive, entry, MOST_MEGABYTES << 20));
    }
  }

  /** Excel's Strict Open XML differs from its usual format, for cells, in its namespaces alone. */
  byte[] withUsualNamespaces() throws IOException {
    if (part("_rels/.rels").filter(links -> latin(links).contains(STRICT)).isEmpty()) {
      return bytes;
    }
    ByteArrayOutputStream converted = new ByteArrayOutputStream();
    int room = MOST_MEGABYTES << 20;
    try (ZipFile archive = open();
        ZipOutputStream out = new ZipOutputStream(converted)) {
      out.setLevel(0);
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        byte[] content = content(archive, entry, room);
        room -= content.length;
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            latin(content)
                .replaceAll(Pattern.quote(STRICT) + "(\\w++)/", USUAL + "$1/2006/")
                .replaceAll(
                    "(?<=/2006/(?:relationships/)?)(extended|custom)Properties", "$1-properties")
                .replace(" conformance=\"strict\"", "")
                .getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return converted.toByteArray();
  }

  private ZipFile open() throws IOException {
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  private static byte[] content(ZipFile archive, ZipArchiveEntry entry, int most)
      throws IOException {
    try (InputStream stream = archive.getInputStream(entry)) {
      byte[] content = stream.readNBytes(most + 1);
      if (content.length > most) {
        throw new IOException("it unpacks to more than " + MOST_MEGABYTES + " MB");
      }
      return content;
    }
  }

  /** One character a byte, so that every other byte comes back as it was. */
  private static String latin(byte[] content) {
    return new String(content, StandardCharsets.ISO_8859_1);
  }
}
