package org.temhorn.formats.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.text.Typography;
import org.w3c.dom.Element;

/** Turns the visible sheets of a spreadsheet into tab-separated text, one line a row. */
final class Workbooks {
  static final int MOST_ROWS = 200_100;
  static final int MOST_COLUMNS = 1024;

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
    try {
      if (bytes[0] != 'P') {
        return excel(bytes);
      }
      WorkbookArchive archive = new WorkbookArchive(bytes);
      Optional<byte[]> content = archive.part("content.xml");
      if (archive.part("META-INF/manifest.xml").filter(Workbooks::namesEncryption).isPresent()) {
        throw new EncryptedDocumentException("");
      }
      return content.isPresent()
          ? OpenDocument.sheets(content.get())
          : excel(archive.withUsualNamespaces());
    } catch (EncryptedDocumentException locked) {
      throw new BadInputException(
          file + ": the workbook has a password; save it without one, or as CSV");
    } catch (IOException | XMLStreamException | RuntimeException unreadable) {
      // POI reports a damaged file through many unchecked types.
      throw new BadInputException(
          "%s: expected text or a workbook (.xlsx, .xls or .ods), and this one is damaged or of another kind; save it as CSV (%s)"
              .formatted(file, Words.shortened(String.valueOf(unreadable.getMessage()))));
    }
  }

  private static boolean namesEncryption(byte[] manifest) {
    return new String(manifest, StandardCharsets.UTF_8).contains("encryption-data");
  }

  private static List<TableText> excel(byte[] bytes) throws IOException {
    List<TableText> sheets = new ArrayList<>();
    try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
      FormulaEvaluator formulas = book.getCreationHelper().createFormulaEvaluator();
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
            cells.add(text(row.getCell(c), formulas));
          }
          rows.add(cells);
        }
        sheets.add(joined(sheet.getSheetName(), rows));
      }
    }
    return sheets;
  }

  private static String text(@Nullable Cell cell, FormulaEvaluator formulas) {
    if (cell == null) {
      return "";
    }
    if (cell instanceof XSSFCell stored && isIsoDate(stored)) {
      return "the date " + stored.getRawValue();
    }
    CellType type = cell.getCellType();
    if (type == CellType.FORMULA) {
      type = cell.getCachedFormulaResultType();
      // A workbook that a script wrote has formulas with no results, which read as zero.
      if (type == CellType.NUMERIC && cell.getNumericCellValue() == 0) {
        try {
          type = formulas.evaluateFormulaCell(cell);
        } catch (RuntimeException beyondTheLibrary) {
          // It matters only if the cell is used, and the spreadsheet program did not work it out.
          if (wasNeverCalculated(cell)) {
            return "#NAME? (open the workbook and save it again)";
          }
        }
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

  private static boolean wasNeverCalculated(Cell formula) {
    return formula.getSheet().getWorkbook().getForceFormulaRecalculation()
        || (formula instanceof XSSFCell stored && StringUtils.isEmpty(stored.getRawValue()));
  }

  /** Only Strict Open XML stores a date as text, in a type of cell that POI does not know. */
  private static boolean isIsoDate(XSSFCell cell) {
    return cell.getCTCell().getDomNode() instanceof Element element
        && element.getAttribute("t").equals("d");
  }

  /** With an exponent, so that 1.625 is never taken for grouped thousands. */
  static String decimal(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return number.scale() == 3 ? number.toPlainString() + "e0" : number.toPlainString();
  }

  static TableText joined(String name, List<List<String>> rows) {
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
