package org.temhorn.formats.text;

/** Undoes what word processors, web pages and Windows do to plain text. */
public final class Typography {
  /**
   * The byte-order mark, the zero-width space, direction marks, the soft hyphen, DOS's end of file.
   */
  private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060\u00AD\u001A";

  private static final char MINUS = '\u2212';
  private static final char FULL_WIDTH_FIRST = '\uFF01';
  private static final char FULL_WIDTH_LAST = '\uFF5E';

  private Typography() {}

  /** One value with plain spaces and signs, and without the curly quotes that may surround it. */
  public static String plain(String text) {
    String plain = plainSigns(plainSpaces(text)).replace('\t', ' ').strip();
    boolean isQuoted =
        plain.length() > 1
            && "“„‘".indexOf(plain.charAt(0)) >= 0
            && "”“’".indexOf(plain.charAt(plain.length() - 1)) >= 0;
    return isQuoted ? plain.substring(1, plain.length() - 1).strip() : plain;
  }

  /** One kind of line ending and one kind of space. */
  public static String plainSpaces(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    String lines = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
    for (int i = 0; i < lines.length(); i++) {
      char c = lines.charAt(i);
      if (c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029') {
        plain.append('\n');
      } else if (Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (INVISIBLE.indexOf(c) < 0) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** A hyphen for every dash and minus sign, and ASCII for its full-width forms. */
  public static String plainSigns(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      if (plain[i] == MINUS || Character.getType(plain[i]) == Character.DASH_PUNCTUATION) {
        plain[i] = '-';
      } else if (plain[i] >= FULL_WIDTH_FIRST && plain[i] <= FULL_WIDTH_LAST) {
        plain[i] = (char) (plain[i] - FULL_WIDTH_FIRST + '!');
      }
    }
    return new String(plain);
  }
}
