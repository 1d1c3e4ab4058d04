package org.temhorn.workshop;

import static org.temhorn.workshop.Booklet.MARGIN;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.workshop.Drawing.Anchor;
import org.temhorn.workshop.Drawing.Bounds;

/**
 * A drawing at full size, over as few pages as hold it. Neighbours overlap, and share crosses
 * there.
 */
final class Tiles {
  private static final double OVERLAP = 12;

  /** Room for the heading above the frame, and for the ruler below it. */
  private static final double HEAD = 15;

  private static final double FOOT = 9;

  /** Nobody tapes more pages than this together. */
  private static final int MOST_PAGES = 100;

  private final Paper paper;
  private final boolean isTurned;

  /** The frame's size along the drawing's x and y. */
  private final Point frame;

  private final double columns;
  private final double rows;
  private final Point origin;

  private Tiles(Paper paper, Bounds bounds, boolean isTurned) {
    this.paper = paper;
    this.isTurned = isTurned;
    double across = paper.width() - 2 * MARGIN;
    double down = paper.height() - 2 * MARGIN - HEAD - FOOT;
    frame = isTurned ? new Point(down, across) : new Point(across, down);
    columns = Math.max(1, Math.ceil((bounds.width() + 2 - OVERLAP) / (frame.x() - OVERLAP)));
    rows = Math.max(1, Math.ceil((bounds.height() + 2 - OVERLAP) / (frame.y() - OVERLAP)));
    origin = bounds.middle().minus(step(columns, rows).plus(OVERLAP, OVERLAP).times(0.5));
  }

  /**
   * @param note one line for the head of each page
   */
  static List<Pdf.Page> of(Drawing drawing, String title, String note, Paper paper) {
    Tiles upright = new Tiles(paper, drawing.bounds(), false);
    Tiles turned = new Tiles(paper, drawing.bounds(), true);
    Tiles tiles = turned.count() < upright.count() ? turned : upright;
    if (tiles.count() > MOST_PAGES) {
      String advice = "This would take over " + MOST_PAGES + " pages. Plot the DXF file instead.";
      return List.of(new Pdf.Page(tiles.heading(title, advice), List.of()));
    }
    return tiles.pages(drawing, title, note);
  }

  private double count() {
    return columns * rows;
  }

  private Point step(double right, double up) {
    return new Point(right * (frame.x() - OVERLAP), up * (frame.y() - OVERLAP));
  }

  private List<Pdf.Page> pages(Drawing drawing, String title, String note) {
    Drawing marked = new Drawing().add(drawing, 1, new Point(0, 0));
    addCrosses(marked);
    Point corner = new Point(MARGIN, MARGIN + FOOT);
    Point far = new Point(paper.width() - MARGIN, paper.height() - MARGIN - HEAD);
    List<Pdf.Page> pages = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        Point low = origin.plus(step(column, rows - 1 - row));
        String tile =
            count() == 1
                ? ""
                : ": row "
                    + (row + 1)
                    + " of "
                    + (int) rows
                    + ", column "
                    + (column + 1)
                    + " of "
                    + (int) columns;
        Drawing content =
            heading(title + tile, note)
                .rectangle(Layer.GUIDE, corner, far)
                .ruler(new Point(MARGIN, MARGIN + 2), new Point(1, 0), 100)
                .ruler(corner.plus(-1.5, 0), new Point(0, 1), 100)
                .text(
                    new Point(MARGIN + 103, MARGIN + 2),
                    "Both bars must measure 100 mm. Print at 100%.",
                    2.8,
                    Anchor.START);
        if (count() > 1) {
          content.text(
              far.plus(-far.x() + MARGIN, 2),
              "Trim at the frame, and lay each numbered cross over its twin on the next page.",
              2.8,
              Anchor.START);
        }
        pages.add(
            new Pdf.Page(
                content,
                List.of(
                    new Pdf.Window(marked, new Bounds(low, low.plus(frame)), corner, isTurned))));
      }
    }
    return pages;
  }

  /** At each corner of each tile, in the middle of the overlap. */
  private void addCrosses(Drawing drawing) {
    int number = 0;
    for (int row = (int) rows; row >= 0; row--) {
      for (int column = 0; column <= columns; column++) {
        Point centre = origin.plus(step(column, row)).plus(OVERLAP / 2, OVERLAP / 2);
        drawing
            .line(Layer.NOTE, centre.plus(-4, 0), centre.plus(4, 0))
            .line(Layer.NOTE, centre.plus(0, -4), centre.plus(0, 4))
            .circle(Layer.NOTE, centre, 2)
            .text(centre.plus(1.8, 2.2), String.valueOf(++number), 2.2, Anchor.START);
      }
    }
  }

  private Drawing heading(String title, String note) {
    Point top = new Point(MARGIN, paper.height() - MARGIN);
    return new Drawing()
        .text(top.plus(0, -4), title, 4.6, Anchor.START)
        .text(top.plus(0, -9), note, 2.8, Anchor.START);
  }
}
