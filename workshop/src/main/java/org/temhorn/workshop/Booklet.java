package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.temhorn.workshop.Drawing.Anchor;
import org.temhorn.workshop.Drawing.Bounds;

/** Sets headings, paragraphs, tables and figures on pages, one below the other, in millimetres. */
final class Booklet {
  static final double MARGIN = 15;

  private static final double TEXT_SIZE = 3.2;
  private static final double LEADING = 4.5;

  /** The mean width of a letter of running text over its size, with some to spare. */
  private static final double LETTER_WIDTH = 0.49;

  private static final double CELL_LETTER_WIDTH = 0.54;

  private final Paper paper;
  private final List<Pdf.Page> pages = new ArrayList<>();
  private Drawing page = new Drawing();

  /** The height on the page down to which it is filled. */
  private double level;

  Booklet(Paper paper) {
    this.paper = paper;
  }

  double width() {
    return paper.width() - 2 * MARGIN;
  }

  Booklet title(String text) {
    page(0)
        .text(
            new Point(MARGIN, descend(7) + 1),
            text,
            Math.min(6, width() / text.length() / 0.6),
            Anchor.START);
    return this;
  }

  /** Starts a new page unless this much of what follows has room below the heading. */
  Booklet heading(String text, double follows) {
    page(11 + follows).text(new Point(MARGIN, descend(11) + 1.5), text, 4.6, Anchor.START);
    return this;
  }

  Booklet paragraph(String text) {
    return paragraph("", text);
  }

  Booklet steps(List<String> steps) {
    for (int i = 0; i < steps.size(); i++) {
      paragraph((i + 1) + ".", steps.get(i));
    }
    return this;
  }

  Booklet bullets(List<String> items) {
    items.forEach(item -> paragraph("•", item));
    return this;
  }

  private Booklet paragraph(String mark, String text) {
    double indent = mark.isEmpty() ? 0 : 6;
    List<String> lines =
        WordUtils.wrap(text, (int) ((width() - indent) / LETTER_WIDTH / TEXT_SIZE), "\n", true)
            .lines()
            .toList();
    page(LEADING * lines.size())
        .text(new Point(MARGIN, level - LEADING), mark, TEXT_SIZE, Anchor.START);
    lines.forEach(
        line ->
            page.text(new Point(MARGIN + indent, descend(LEADING)), line, TEXT_SIZE, Anchor.START));
    descend(1.5);
    return this;
  }

  /** A long table runs on beside itself if it is narrow enough, and then on the next page. */
  Booklet table(List<String> header, List<List<String>> rows) {
    double[] columns = new double[header.size() + 1];
    for (int c = 0; c < header.size(); c++) {
      int longest = header.get(c).length();
      for (List<String> row : rows) {
        longest = Math.max(longest, row.get(c).length());
      }
      columns[c + 1] = columns[c] + CELL_LETTER_WIDTH * TEXT_SIZE * longest + 3;
    }
    double shrink = Math.min(1, width() / columns[header.size()]);
    int blocks = rows.size() > 8 && 2 * columns[header.size()] < width() ? 2 : 1;
    for (int next = 0; next < rows.size(); ) {
      int wanted = (rows.size() - next + blocks - 1) / blocks;
      page(LEADING * (Math.min(wanted, 6) + 2));
      int deep = Math.min(wanted, (int) ((level - MARGIN) / LEADING) - 1);
      for (int block = 0; block < blocks && next < rows.size(); block++) {
        Point at = new Point(MARGIN + block * (width() / 2 + 2), level - LEADING);
        addRow(header, at, columns, shrink, Layer.NOTE);
        for (int i = 1; i <= deep && next < rows.size(); i++) {
          addRow(rows.get(next++), at.plus(0, -i * LEADING), columns, shrink, Layer.GUIDE);
        }
      }
      descend(LEADING * (deep + 1) + 3);
    }
    return this;
  }

  private void addRow(List<String> cells, Point at, double[] columns, double shrink, Layer rule) {
    IntStream.range(0, cells.size())
        .forEach(
            c ->
                page.text(
                    at.plus(shrink * columns[c], 0),
                    cells.get(c),
                    shrink * TEXT_SIZE,
                    Anchor.START));
    page.line(rule, at.plus(0, -1.2), at.plus(shrink * columns[cells.size()] - 2, -1.2));
  }

  /** A drawing that fits the page as it is, centred. */
  Booklet figure(Drawing figure) {
    Bounds bounds = figure.bounds();
    page(bounds.height() + 4)
        .add(
            figure,
            1,
            new Point(
                paper.width() / 2 - bounds.middle().x(),
                descend(bounds.height() + 2) - bounds.low().y()));
    descend(2);
    return this;
  }

  /** What follows starts a page. */
  Booklet newPage() {
    level = 0;
    return this;
  }

  /** Pages that were set elsewhere, after all that is here. */
  Booklet append(List<Pdf.Page> others) {
    pages.addAll(others);
    return newPage();
  }

  /** Gives each page its number and this footer, so call it once. */
  List<Pdf.Page> finish(String footer) {
    for (int i = 0; i < pages.size(); i++) {
      pages
          .get(i)
          .content()
          .text(new Point(MARGIN, 8), footer, 2.5, Anchor.START)
          .text(
              new Point(paper.width() - MARGIN, 8),
              "Page " + (i + 1) + " of " + pages.size(),
              2.5,
              Anchor.END);
    }
    return List.copyOf(pages);
  }

  /** The page that has this much room left. */
  private Drawing page(double room) {
    if (level - room < MARGIN) {
      page = new Drawing();
      pages.add(new Pdf.Page(page, List.of()));
      level = paper.height() - MARGIN;
    }
    return page;
  }

  private double descend(double height) {
    level -= height;
    return level;
  }
}
