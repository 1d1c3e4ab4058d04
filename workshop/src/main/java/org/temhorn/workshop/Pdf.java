package org.temhorn.workshop;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.apache.pdfbox.util.Matrix;
import org.temhorn.workshop.Drawing.Bounds;

/** Writes drawings as the pages of a PDF. The same pages always give the same bytes. */
final class Pdf {
  /** Liberation Sans, which PDFBox brings: Latin, Greek and Cyrillic. */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final int MISSING_LETTER = '□';
  private static final float POINTS_PER_MM = 72 / 25.4f;

  /** How far a Bézier curve's control points lie from its ends, for a quarter of a unit circle. */
  private static final double QUARTER_ARC = 0.5522847;

  /**
   * A part of a drawing, shown on a page.
   *
   * @param part in the drawing's own coordinates
   * @param corner where the window's lower left corner lies on the page
   * @param isTurned whether the drawing is turned a quarter anticlockwise
   */
  record Window(Drawing drawing, Bounds part, Point corner, boolean isTurned) {}

  /** What is drawn from the paper's lower left corner, over the windows. */
  record Page(Drawing content, List<Window> windows) {}

  private final PDFont font;
  private final CmapLookup glyphs;

  private Pdf(PDDocument document, TrueTypeFont face) throws IOException {
    // Looking for ligatures would take most of the time.
    face.setEnableGsub(false);
    glyphs = face.getUnicodeCmapLookup();
    font = PDType0Font.load(document, face, true);
  }

  /** The title goes whole into the file's properties, whatever its script. */
  static byte[] bytes(String title, Paper paper, List<Page> pages) {
    try (PDDocument document = new PDDocument();
        InputStream file = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT));
        TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
      Pdf writer = new Pdf(document, face);
      for (Page page : pages) {
        PDPage sheet =
            new PDPage(
                new PDRectangle(
                    POINTS_PER_MM * (float) paper.width(), POINTS_PER_MM * (float) paper.height()));
        document.addPage(sheet);
        try (PDPageContentStream stream = new PDPageContentStream(document, sheet)) {
          writer.draw(stream, page);
        }
      }
      document.getDocumentInformation().setTitle(title);
      document.getDocumentInformation().setCreator("temhorn");
      PDViewerPreferences preferences = new PDViewerPreferences();
      preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
      document.getDocumentCatalog().setViewerPreferences(preferences);
      document.setVersion(1.6f);
      // Left alone, the identifier would come from the clock.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void draw(PDPageContentStream stream, Page page) throws IOException {
    stream.transform(Matrix.getScaleInstance(POINTS_PER_MM, POINTS_PER_MM));
    stream.setLineJoinStyle(1);
    for (Window window : page.windows()) {
      Bounds part = window.part();
      stream.saveGraphicsState();
      Point corner = window.corner().plus(window.isTurned() ? part.height() : 0, 0);
      stream.transform(placed(corner, window.isTurned()));
      stream.addRect(0, 0, (float) part.width(), (float) part.height());
      stream.clip();
      stream.transform(placed(part.low().times(-1), false));
      draw(stream, window.drawing());
      stream.restoreGraphicsState();
    }
    draw(stream, page.content());
  }

  private void draw(PDPageContentStream stream, Drawing drawing) throws IOException {
    Layer styled = null;
    for (Drawing.Path path : drawing.paths()) {
      if (path.layer() != styled) {
        styled = path.layer();
        setStyle(stream, styled);
      }
      stream.moveTo((float) path.points().get(0).x(), (float) path.points().get(0).y());
      for (Point point : path.points().subList(1, path.points().size())) {
        stream.lineTo((float) point.x(), (float) point.y());
      }
      if (!path.isClosed()) {
        stream.stroke();
      } else if (path.layer().fill().isPresent()) {
        stream.closeAndFillAndStroke();
      } else {
        stream.closeAndStroke();
      }
    }
    for (Drawing.Circle circle : drawing.circles()) {
      setStyle(stream, circle.layer());
      trace(stream, circle);
    }
    stream.setNonStrokingColor(0f);
    stream.beginText();
    for (Drawing.Label label : drawing.labels()) {
      String text = printable(label.text());
      double back =
          label.anchor().share() == 0
              ? 0
              : label.anchor().share() * label.size() * font.getStringWidth(text) / 1000;
      Point start = label.isUpward() ? label.at().plus(0, -back) : label.at().plus(-back, 0);
      stream.setFont(font, (float) label.size());
      stream.setTextMatrix(placed(start, label.isUpward()));
      stream.showText(text);
    }
    stream.endText();
  }

  private static void trace(PDPageContentStream stream, Drawing.Circle circle) throws IOException {
    Point from = new Point(circle.radius(), 0);
    stream.moveTo((float) (circle.centre().x() + circle.radius()), (float) circle.centre().y());
    for (int quarter = 0; quarter < 4; quarter++) {
      Point to = new Point(-from.y(), from.x());
      Point first = circle.centre().plus(from).plus(to.times(QUARTER_ARC));
      Point end = circle.centre().plus(to);
      Point second = end.plus(from.times(QUARTER_ARC));
      stream.curveTo(
          (float) first.x(),
          (float) first.y(),
          (float) second.x(),
          (float) second.y(),
          (float) end.x(),
          (float) end.y());
      from = to;
    }
    stream.closeAndStroke();
  }

  /** A box stands for each letter that the font lacks, or that would be set in the wrong order. */
  private String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int letter : text.codePoints().toArray()) {
      boolean isKnown =
          glyphs.getGlyphId(letter) != 0
              && !Character.isISOControl(letter)
              && Character.getDirectionality(letter) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
      shown.appendCodePoint(isKnown ? letter : MISSING_LETTER);
    }
    return shown.toString();
  }

  private static void setStyle(PDPageContentStream stream, Layer layer) throws IOException {
    stream.setLineWidth((float) layer.lineWidth());
    stream.setStrokingColor(
        channel(layer.colour(), 16), channel(layer.colour(), 8), channel(layer.colour(), 0));
    if (layer.fill().isPresent()) {
      int fill = layer.fill().getAsInt();
      stream.setNonStrokingColor(channel(fill, 16), channel(fill, 8), channel(fill, 0));
    }
    float[] dashes = new float[layer.dashes().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = layer.dashes().get(i).floatValue();
    }
    stream.setLineDashPattern(dashes, 0);
  }

  private static float channel(int rgb, int shift) {
    return ((rgb >> shift) & 0xFF) / 255f;
  }

  private static Matrix placed(Point origin, boolean isTurned) {
    float cos = isTurned ? 0 : 1;
    float sin = isTurned ? 1 : 0;
    return new Matrix(cos, sin, -sin, cos, (float) origin.x(), (float) origin.y());
  }
}
