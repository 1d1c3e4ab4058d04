package org.temhorn.formats.input;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the cells of an .ods file (OpenDocument 1.3, part 3, section 9.1). Spreadsheets pad a sheet
 * with a million repeated empty cells, which are counted here and never made.
 */
final class OpenDocument {
  private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final String STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
  private static final long MOST_CHARACTERS = 64 << 20;

  private final XMLStreamReader xml;
  private long characters;

  private OpenDocument(XMLStreamReader xml) {
    this.xml = xml;
  }

  /** The visible sheets, from the archive's content.xml. */
  static List<TableText> sheets(byte[] content) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return new OpenDocument(factory.createXMLStreamReader(new ByteArrayInputStream(content)))
        .read();
  }

  private List<TableText> read() throws XMLStreamException {
    List<TableText> sheets = new ArrayList<>();
    Set<String> hiddenStyles = new HashSet<>();
    String style = "";
    while (xml.hasNext()) {
      xml.next();
      if (opens("style")) {
        style = attribute(STYLE, "name");
      } else if (opens("table-properties") && attribute(TABLE, "display").equals("false")) {
        hiddenStyles.add(style);
      } else if (opens("table")) {
        boolean isHidden = hiddenStyles.contains(attribute(TABLE, "style-name"));
        TableText sheet = Workbooks.joined(attribute(TABLE, "name"), rows());
        if (!isHidden) {
          sheets.add(sheet);
        }
      }
    }
    return sheets;
  }

  private List<List<String>> rows() throws XMLStreamException {
    List<List<String>> rows = new ArrayList<>();
    long place = 0;
    while (isWithin("table")) {
      if (opens("table-row")) {
        int count = repeats("number-rows-repeated");
        List<String> cells = cells();
        if (!cells.isEmpty()) {
          fill(rows, place, List.of(), Workbooks.MOST_ROWS);
          characters +=
              (long) Math.min(count, Workbooks.MOST_ROWS) * String.join(" ", cells).length();
          fill(rows, place + count, cells, Workbooks.MOST_ROWS);
        }
        place += count;
      }
      if (characters > MOST_CHARACTERS) {
        throw new XMLStreamException("its cells hold more than " + (MOST_CHARACTERS >> 20) + " MB");
      }
    }
    return rows;
  }

  private List<String> cells() throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    long place = 0;
    while (isWithin("table-row")) {
      if (opens("table-cell") || opens("covered-table-cell")) {
        int count = repeats("number-columns-repeated");
        String value = value();
        if (!value.isEmpty()) {
          fill(cells, place, "", Workbooks.MOST_COLUMNS);
          fill(cells, place + count, value, Workbooks.MOST_COLUMNS);
        }
        place += count;
      }
    }
    return cells;
  }

  /** A number as it is stored, and not as it is rounded for show. */
  private String value() throws XMLStreamException {
    String element = xml.getLocalName();
    String number = attribute(OFFICE, "value");
    String date = attribute(OFFICE, "date-value");
    boolean isText = attribute(OFFICE, "value-type").equals("string");
    String stored = attribute(OFFICE, "string-value");
    StringBuilder shown = new StringBuilder();
    while (isWithin(element)) {
      if (opens("annotation")) {
        while (isWithin("annotation")) {
          // A comment is no part of the cell.
        }
      } else if (opens("p") || opens("s") || opens("tab") || opens("line-break")) {
        shown.append(' ');
      } else if (xml.isCharacters()) {
        shown.append(xml.getText());
      }
    }
    String text = shown.toString().strip();
    if (!date.isEmpty()) {
      return "the date " + date;
    }
    // A formula that failed is stored as zero, and shown as its error.
    if (!number.isEmpty() && !isText && !text.matches("#[A-Z].*|Err:\\d++")) {
      return Workbooks.decimal(Double.parseDouble(number));
    }
    return stored.isEmpty() ? text : stored;
  }

  private static <T> void fill(List<T> list, long size, T item, int most) {
    list.addAll(Collections.nCopies((int) Math.max(0, Math.min(size, most) - list.size()), item));
  }

  private int repeats(String name) {
    String count = attribute(TABLE, name);
    return count.isEmpty() ? 1 : Math.max(1, Integer.parseInt(count));
  }

  /** Moves on, and tells whether the element is still open. */
  private boolean isWithin(String element) throws XMLStreamException {
    return xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(element);
  }

  private boolean opens(String element) {
    return xml.isStartElement() && xml.getLocalName().equals(element);
  }

  private String attribute(String namespace, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(namespace, name), "");
  }
}
