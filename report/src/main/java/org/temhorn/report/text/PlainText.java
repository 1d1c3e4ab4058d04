package org.temhorn.report.text;

/** Keeps users' text from acting on the terminal that shows it. */
public final class PlainText {
  private PlainText() {}

  /** Users' text on one line, without the control characters that a terminal would obey. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
