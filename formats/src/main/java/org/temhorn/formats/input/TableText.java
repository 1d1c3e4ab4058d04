package org.temhorn.formats.input;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.text.TextFile;
import org.temhorn.formats.text.Typography;

/**
 * A text file, or one sheet of a workbook, as lines of separated cells. Lines keep their numbers.
 *
 * @param sheet its name; empty for a text file
 * @param isCodePage as in {@link TextFile}
 */
public record TableText(String sheet, String text, boolean isCodePage) {
  private static final Pattern RULE = Pattern.compile("[-=_+|: \\t\\u2500-\\u257F]++");
  private static final Pattern STROKE = Pattern.compile("[-=_\\u2500\\u2501\\u2550]{3}|:-|-:");
  private static final Pattern UPRIGHT = Pattern.compile("[\\u2502\\u2503\\u2551]");
  private static final Pattern ESCAPED_BARS = Pattern.compile("\\\\\\|([^|\\\\]++)\\\\\\|");
  private static final Pattern LATEX_ROW = Pattern.compile("(?m)^[^&\\n]*+&.*\\\\\\\\");
  private static final Pattern LATEX_LAYOUT =
      Pattern.compile(
          "\\\\(?:begin|end|label)\\{.*|\\\\(?:hline|toprule|midrule|bottomrule|centering)"
              + "|\\\\(?:cline|cmidrule)\\S*+|\\\\\\\\(?:\\[\\w++])?"
              + "|\\\\multicolumn\\{1}\\{[^}]*+}|\\\\(?:text|math)\\w*+|\\\\num|[${}]");

  /**
   * One for a text file, and one for each visible sheet of a workbook.
   *
   * @throws BadInputException if the file is missing, too large, or neither text nor a workbook
   */
  public static List<TableText> read(Path file, int mostMegabytes) {
    byte[] bytes = TextFile.bytes(file, mostMegabytes);
    if (TextFile.isWorkbook(bytes)) {
      return Workbooks.sheets(file, bytes);
    }
    TextFile decoded = TextFile.decode(file, bytes);
    String text = Typography.plainSigns(decoded.text());
    boolean isLatex = text.contains("\\\\") && LATEX_ROW.matcher(text).find();
    String plain =
        text.lines()
            .map(line -> withoutRules(isLatex ? withoutLatex(line) : line))
            .collect(Collectors.joining("\n"));
    return List.of(new TableText("", plain, decoded.isCodePage()));
  }

  /** Markdown, reStructuredText and terminals draw lines between the rows and the columns. */
  private static String withoutRules(String line) {
    boolean isRule = RULE.matcher(line).matches() && STROKE.matcher(line).find();
    String bars = ESCAPED_BARS.matcher(line).replaceAll("abs($1)");
    return isRule ? "" : UPRIGHT.matcher(bars).replaceAll("|");
  }

  private static String withoutLatex(String line) {
    return LATEX_LAYOUT
        .matcher(line.replaceAll("\\\\(?:si|unit)\\{\\\\milli\\\\met(?:er|re)}", "mm"))
        .replaceAll("")
        .replaceAll("\\\\[,; ]|~", " ")
        .replace("\\Omega", "Ω")
        .replace("\\_", "_")
        .replace("--", "-")
        .replace('&', '\t');
  }
}
