package org.temhorn.formats.input;

import com.github.miachm.sods.SpreadSheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jspecify.annotations.Nullable;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.text.Typography;

/** Turns the visible sheets of a spreadsheet into tab-separated text, one line a row. */
final class Workbooks {
  private static final int MOST_ROWS = 200_100;
  private static final int MOST_COLUMNS = 1024;
  private static final int MEDIA_TYPE_WITHIN = 200;

  static {
    // POI logs through Log4j, which otherwise complains on the console that it has no provider.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
  }

  private Workbooks() {}

  /**
   * @throws BadInputException if the bytes are not an intact .xlsx, .xls or .ods file
   */
  static List<TableText> sheets(Path file, byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, MEDIA_TYPE_WITHIN), StandardCharsets.US_ASCII);
    boolean isOpenDocument =
        start.contains("opendocument") || file.toString().matches("(?is).*\\.ods");
    try {
      return isOpenDocument ? openDocument(bytes) : excel(bytes);
    } catch (IOException | RuntimeException unreadable) {
      // Both libraries report a damaged file through many unchecked types.
      throw new BadInputException(
          "%s: expected text or a workbook (.xlsx, .xls or .ods) with no password: %s"
              .formatted(file, Words.shortened(String.valueOf(unreadable.getMessage()))));
    }
  }

  private static List<TableText> excel(byte[] bytes) throws IOException {
    List<TableText> sheets = new ArrayList<>();
    try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
      for (int i = 0; i < book.getNumberOfSheets(); i++) {
        if (book.isSheetHidden(i) || book.isSheetVeryHidden(i)) {
          continue;
        }
        Sheet sheet = book.getSheetAt(i);
        List<List<String>> rows = new ArrayList<>();
        for (int r = 0; r <= Math.min(sheet.getLastRowNum(), MOST_ROWS); r++) {
          Row row = sheet.getRow(r);
          List<String> cells = new ArrayList<>();
          for (int c = 0; row != null && c < row.getLastCellNum(); c++) {
            cells.add(text(row.getCell(c)));
          }
          rows.add(cells);
        }
        sheets.add(joined(sheet.getSheetName(), rows));
      }
    }
    return sheets;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    CellType type = cell.getCellType();
    if (type == CellType.FORMULA) {
      type = cell.getCachedFormulaResultType();
      // A workbook that a script wrote has formulas with no results, which read as zero.
      if (type == CellType.NUMERIC && cell.getNumericCellValue() == 0) {
        Workbook book = cell.getSheet().getWorkbook();
        type = book.getCreationHelper().createFormulaEvaluator().evaluateFormulaCell(cell);
      }
    }
    return switch (type) {
      // Excel takes a typed 1.6 for the first of June in some countries.
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell)
              ? "the date " + cell.getLocalDateTimeCellValue().toLocalDate()
              : decimal(cell.getNumericCellValue());
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }

  private static List<TableText> openDocument(byte[] bytes) throws IOException {
    List<TableText> sheets = new ArrayList<>();
    for (var sheet : new SpreadSheet(new ByteArrayInputStream(bytes)).getSheets()) {
      if (sheet.isHidden()) {
        continue;
      }
      List<List<String>> rows = new ArrayList<>();
      for (int r = 0; r < Math.min(sheet.getMaxRows(), MOST_ROWS); r++) {
        List<String> cells = new ArrayList<>();
        for (int c = 0; c < Math.min(sheet.getMaxColumns(), MOST_COLUMNS); c++) {
          Object value = sheet.getRange(r, c).getValue();
          cells.add(
              value instanceof Number number
                  ? decimal(number.doubleValue())
                  : value == null ? "" : value.toString());
        }
        rows.add(cells);
      }
      sheets.add(joined(sheet.getName(), rows));
    }
    return sheets;
  }

  /** With an exponent, so that 1.625 is never taken for grouped thousands. */
  private static String decimal(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return number.scale() == 3 ? number.toPlainString() + "e0" : number.toPlainString();
  }

  private static TableText joined(String name, List<List<String>> rows) {
    String text =
        rows.stream()
            .map(cells -> cells.stream().map(Workbooks::quoted).collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n"));
    return new TableText(name, Typography.plainSigns(text), false);
  }

  private static String quoted(String cell) {
    String plain = Typography.plainSpaces(cell).replaceAll("\\s", " ");
    return plain.contains("\"") ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
  }
}
