package org.temhorn.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.temhorn.formats.BadInputException;

/**
 * The one decoder of users' files: UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, and
 * otherwise Windows-1252.
 *
 * @param text with {@code \n} for every line ending and a plain space for every other kind
 * @param isCodePage whether the bytes were not Unicode, which makes letters beyond ASCII a guess
 */
public record TextFile(String text, boolean isCodePage) {
  public static TextFile load(Path file, int mostMegabytes) {
    return decode(file, bytes(file, mostMegabytes));
  }

  public static boolean isWorkbook(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
  }

  public static byte[] bytes(Path file, int mostMegabytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": expected a file, found a folder");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes((mostMegabytes << 20) + 1);
      if (bytes.length > mostMegabytes << 20) {
        throw new BadInputException(file + ": larger than the limit of " + mostMegabytes + " MB");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file");
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + ": no permission to read it");
    } catch (FileSystemException e) {
      throw new BadInputException(file + ": cannot be opened: " + e.getReason());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  public static TextFile decode(Path file, byte[] bytes) {
    if (isWorkbook(bytes)) {
      throw new BadInputException(
          file + ": expected text, found a workbook or an archive; save it as CSV or plain text");
    }
    Optional<Charset> marked = markedEncoding(bytes);
    Charset charset = marked.orElse(StandardCharsets.UTF_8);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text =
        Typography.plainSpaces(
            broken && marked.isEmpty() ? withCodePage(bytes) : decoded.flip().toString());
    int nul = text.indexOf(0);
    if (nul >= 0 || (broken && marked.isPresent())) {
      long line =
          1 + text.chars().limit(nul >= 0 ? nul : text.length()).filter(c -> c == '\n').count();
      String cause = nul >= 0 ? "binary data" : "bytes that are not " + charset + " as the rest is";
      throw new BadInputException(file + ":" + line + ": expected text, found " + cause);
    }
    return new TextFile(text, broken);
  }

  /** A file that is UTF-8 but for a few pasted bytes keeps its UTF-8; any other is a code page. */
  private static String withCodePage(byte[] bytes) {
    String codePage = new String(bytes, Charset.forName("windows-1252"));
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer mixed = CharBuffer.allocate(bytes.length);
    int strays = 0;
    while (utf8.decode(input, mixed, true).isError()) {
      mixed.put(codePage.charAt(input.position()));
      input.get();
      strays++;
    }
    String text = mixed.flip().toString();
    return text.chars().filter(c -> c > 127).count() >= 2L * strays ? text : codePage;
  }

  /** From the byte-order mark, or from where the zeros of an ASCII first character fall. */
  private static Optional<Charset> markedEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length >= 2 && bytes[0] == 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length >= 2 && bytes[1] == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }
}
