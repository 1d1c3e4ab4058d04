package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/** Tables from papers and spreadsheets. In the texts ¶ ends a line. */
class SavedTablesTest {
  private static final Path SAVED = Path.of("src/test/resources/org/temhorn/formats/saved");
  private static final Assembly SHORT =
      Assembly.of(
          new Horn(List.of(new Station(-0.01, 0.0016, 0.0076), new Station(0.05, 0.06, 0.08))));

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "horn-ref.csv",
        "short-headings-a.csv",
        "subscript-headings-a.csv",
        "spaced-headings-a.txt",
        "footer-a.tsv",
        "transposed-a.csv",
        "markdown-a.md",
        "half-gap-a.csv",
        "workbook-a.xlsx",
        "other-formula-a.xlsx"
      })
  void readsWhatPeopleSave(String name) {
    assertThat(read(SAVED.resolve(name)).idealHorn().orElseThrow().stations())
        .containsExactly(
            new Station(-0.01, 0.0016, 0.0076),
            new Station(0, 0.0016, 0.0076),
            new Station(0.025, 0.02, 0.035),
            new Station(0.05, 0.06, 0.06));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Section,zᵢ/mm,Z(z_i) (Ω),d(z_i)/mm,W(z_i)/mm¶1,-10,50,1.6,7.6¶2,50,377,60,80",
        "Distance from throat (cm);Plate separation, d (mm);Plate width, W (mm)¶-1;1,6;7,6¶5;60;80",
        "z (mm),d/2 (mm),Half-width (mm)¶-10,0.8,3.8¶50,30,40",
        "z (mm),half gap (mm),gap (mm),width (mm),width/gap¶-10,9,1.6,7.6,4¶50,9,60,80,1",
        "Station No. z (mm) plate gap (mm) plate width (mm)¶1 -10 1.6 7.6¶2 50 60 80¶Source: our own",
        "z mm gap mm width mm¶-10 1.6 7.6¶50 60 80",
        "z gap width¶-10 mm 1.6 mm 7.6 mm¶5 cm 60 mm 80 mm",
        "TABLE I (all dimensions in mm)¶z d w¶−10 1.6 7.6¶50 60* 80¶* at the aperture",
        "Table 2¶i 1 2¶z (mm) -10 50¶Plate gap (mm) 1.6 60¶Z (ohm) 50 377¶w (mm) 7.6 80",
        "z;mm;-10;50¶gap;mm;1,6;60¶width;mm;7,6;80",
        "| **z (mm)** | $d_i$ (mm) | w<sub>i</sub> (mm) |¶|:-:|--:|---|¶| -10 | 1.6 | 7.6 |¶| 50 | 60 | 80 |¶¶A note, with a comma.",
        "┌────────┬────┐¶│ z (mm) │ d (mm) │ w (mm) │¶├───┼───┤¶│ -10 │ 1.6 │ 7.6 │¶│ 50 │ 60 │ 80 │¶└───┴───┘",
        "\\begin{tabular}{ccc}¶\\toprule¶$z_i$ (mm) & $d_i$~(mm) & \\textbf{Width} (mm) \\\\ \\hline¶$-10$ & 1.6 & 7.6 \\\\¶50 & 60 & 80 \\\\¶\\end{tabular}",
        "z_mm,gap_mm,width_mm¶-10,1.6,7.6¶z_mm,gap_mm,width_mm¶50,60,80¶L = 50 mm,angle = 60°,flat",
        "i z(mm) d(mm) w(mm) i z(mm) d(mm) w(mm)¶1 -10 1.6 7.6 2 50 60 80¶Source: our own",
        "z,d,w,,z,d,w¶mm,mm,mm,,mm,mm,mm¶-10,1.6,7.6,,50,60,80",
        "Table 1: dimensions (mm)¶z,plate distance,w¶-10,1.6 ± 0.1,7.6¶50,60 +/- 1,80",
        "z (mm),0.5*gap (mm),width¶,,mm¶-10,0.8,7.6¶50,30,80",
        "Plate,z (mm),y (mm),w (mm),R (Ω/sq)¶Top,-10,0.8,7.6,¶,50,30,80,¶Bottom,-10,-0.8,7.6,0¶,50,-30,80,0",
      })
  void everyLayoutGivesTheSameHorn(String text) throws IOException {
    assertThat(read("horn.txt", text)).isEqualTo(SHORT);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      z_mm,gap_mm,width_mm¶50,60,80¶-10,1.6,7.6 ~ from the aperture
      x (mm),gap (mm),width (mm)¶-10,1.6,7.6¶50,60,80 ~ read 'x (mm)' as z
      z (mm),height (mm),width (mm)¶-10,1.6,7.6¶50,60,80 ~ as the whole gap
      z_mm,y_mm,width_mm¶-10,0.8,7.6¶50,30,80 ~ read 'y_mm' as half the gap
      z (mm),half-height (mm),w (mm)¶-10,0.8,7.6¶50,30,80 ~ as half the gap
      z (mm),2h (mm),w (mm)¶-10,1.6,7.6¶50,60,80 ~ as the whole gap
      y (mm),d(y) (mm),w(y) (mm)¶-10,1.6,7.6¶50,60,80 ~ read 'y (mm)' as z
      n,z_mm,gap_mm,width_mm¶1,-10,1.6,7.6¶2,50,60,80¶Total,60,61.6,87.6 ~ sums up
      z_mm gap_mm width_mm¶-10 1.6 7.6¶50 60 80¶L = 50 mm ~ as a note
      """)
  void saysWhatItAssumed(String text, String warning) throws IOException {
    assertThat(read("horn.txt", text)).isEqualTo(SHORT);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Test
  void refusesATableThatStartsAtTheAperture() {
    assertThatThrownBy(() -> read(SAVED.resolve("from-aperture-a.csv")))
        .hasMessageContaining("began at the aperture");
    String plates =
        "plate,z_mm,y_mm,width_mm¶upper,0,1,9¶upper,50,30,9¶lower,50,-30,9¶lower,0,-1,9";
    assertThatThrownBy(() -> read("plates.csv", plates)).hasMessageContaining("to the aperture");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsTheTableInAWorkbookAndComputesItsFormulas(boolean isXml) throws IOException {
    // Reading first lets the reader quieten the library's log.
    read(SAVED.resolve("workbook-a.xlsx"));
    Path file = folder.resolve(isXml ? "horn.xlsx" : "horn.xls");
    try (Workbook book = WorkbookFactory.create(isXml);
        OutputStream out = Files.newOutputStream(file)) {
      book.createSheet("Notes").createRow(0).createCell(0).setCellValue("The gap, \"as built");
      Sheet sheet = book.createSheet("Horn");
      Row header = sheet.createRow(2);
      Row feed = sheet.createRow(3);
      Row aperture = sheet.createRow(5);
      for (int i = 0; i < 3; i++) {
        header.createCell(i + 1).setCellValue(List.of("z\n(mm)", "gap (mm)", "width (mm)").get(i));
        feed.createCell(i + 1).setCellValue(List.of(-10.0, 1.6, 7.6).get(i));
        aperture.createCell(i + 1).setCellFormula(List.of("B4+60", "B6+10", "2*40").get(i));
      }
      book.write(out);
    }
    assertThat(read(file)).isEqualTo(SHORT);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anOpenDocumentNumberKeepsItsExponent() {
    assertThat(read(SAVED.resolve("exponent-a.ods")).upper().rows().get(1).z()).isEqualTo(6.1e-19);
  }

  @Test
  void anOpenDocumentSheetIsReadThroughItsPaddingNotesAndHiddenSheets() throws IOException {
    String padding = "<t:table-cell t:number-columns-repeated='16000'/>";
    Function<String, String> row =
        cells ->
            "<t:table-row><t:covered-table-cell/>"
                + cells
                    .replaceAll("\\[([a-z_]+)]", "<t:table-cell><p>$1</p></t:table-cell>")
                    .replaceAll(
                        "\\[(.+?)]",
                        "<t:table-cell o:value='$1'><o:annotation><p>9</p></o:annotation><p>0</p></t:table-cell>")
                + padding
                + "</t:table-row>";
    String header = row.apply("[z_mm][gap_mm][width_mm]");
    String content =
        "<c xmlns:t='%1$stable:1.0' xmlns:o='%1$soffice:1.0' xmlns:s='%1$sstyle:1.0'>"
                .formatted("urn:oasis:names:tc:opendocument:xmlns:")
            + "<s:style s:name='h'><s:table-properties t:display='false'/></s:style>"
            + "<t:table t:style-name='h'>"
            + header
            + row.apply("[0][1][2]")
            + "</t:table><t:table>"
            + header
            + row.apply("[-1E1][1.6][7.6]")
            + row.apply("[50][6.0E+01][800e-1]")
            + "<t:table-row t:number-rows-repeated='1048000'>"
            + padding
            + "</t:table-row></t:table></c>";
    assertThat(read(zip("horn.ods", Map.of("content.xml", content)))).isEqualTo(SHORT);
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsStrictOpenXml() throws IOException {
    String strict = "http://purl.oclc.org/ooxml/";
    String link =
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='r1' Type='"
            + strict
            + "officeDocument/relationships/%s' Target='%s'/></Relationships>";
    String type =
        "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
    String cells =
        "<row r='1'>[A1 z_mm][B1 gap_mm][C1 width_mm]<c r='D1' t='d'><v>2024-05-01</v></c></row><row r='2'>(A2 -10)(B2 1.6)(C2 7.6)</row><row r='3'>(A3 50)(B3 60)(C3 80)</row>"
            .replaceAll("\\[(..) (.+?)]", "<c r='$1' t='inlineStr'><is><t>$2</t></is></c>")
            .replaceAll("\\((..) (.+?)\\)", "<c r='$1'><v>$2</v></c>");
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + type.formatted("workbook", "sheet.main")
                + type.formatted("sheet1", "worksheet")
                + "</Types>",
            "_rels/.rels",
            link.formatted("officeDocument", "xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels",
            link.formatted("worksheet", "sheet1.xml"),
            "xl/workbook.xml",
            "<workbook xmlns='%1$sspreadsheetml/main' xmlns:r='%1$sofficeDocument/relationships' conformance=\"strict\"><sheets><sheet name='Horn' sheetId='1' r:id='r1'/></sheets></workbook>"
                .formatted(strict),
            "xl/sheet1.xml",
            "<worksheet xmlns='%sspreadsheetml/main'><sheetData>%s</sheetData></worksheet>"
                .formatted(strict, cells));
    assertThat(read(zip("horn.xlsx", parts))).isEqualTo(SHORT);
  }

  @Test
  void onlyALockedWorkbookIsToldOfItsPassword() throws IOException {
    Path locked = zip("locked.ods", Map.of("META-INF/manifest.xml", "<manifest:encryption-data/>"));
    assertThatThrownBy(() -> read(locked)).hasMessageContaining("has a password");
    Path other = zip("other.xlsx", Map.of("readme.txt", "no workbook"));
    assertThatThrownBy(() -> read(other))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("password");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x (mm),y (mm),z (mm)¶3.8,0.8,-10¶40,30,50",
        "Point,X [mm],Y [mm],Z [mm]¶1,-3.8,-0.8,-10¶2,3.8,-0.8,-10¶3,40,-30,50¶4,-40,-30,50",
        "x_mm;y_mm;z_mm¶-10;3,8;0,8¶50;40;30",
        "Position X\tPosition Y\tPosition Z¶0.8 mm\t3.8 mm\t-10 mm¶30 mm\t40 mm\t50 mm",
        "x/cm y/cm z/cm¶4 5 3¶0.38 -1 0.08",
      })
  void pointsOnAnEdgeAreHalfTheGapAndHalfTheWidth(String text) throws IOException {
    assertThat(read("horn.csv", text)).isEqualTo(SHORT);
    assertThat(String.join("\n", warnings)).contains("as half the gap", "as half the width");
  }

  @Test
  void savedEdgePointsGiveTheReferenceHorn() {
    assertThat(read(SAVED.resolve("edge-points-a.csv")))
        .isEqualTo(read(SAVED.resolve("horn-ref.csv")));
  }

  private Path zip(String name, Map<String, String> parts) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return folder.resolve(name);
  }

  @Test
  void aDamagedWorkbookIsNamed() throws IOException {
    byte[] bytes = Files.readAllBytes(SAVED.resolve("workbook-a.xlsx"));
    Path file = Files.write(folder.resolve("cut.xlsx"), java.util.Arrays.copyOf(bytes, 600));
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file + ": expected text or a workbook");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "length: 50 mm¶aperture: 83 x 83 mm",
        "length: 50 mm¶aperture: {width: 83 mm, height: 8.3 cm}",
        "length: 50 mm¶height: 83 mm¶width: 83 mm",
        "length: 50 mm¶aperture_gap: 83 mm¶flare_angle: 78 deg"
      })
  void aHornMayBeGivenByItsAperture(String text) throws IOException {
    for (Assembly horn :
        List.of(read("horn.yaml", text), read(SAVED.resolve("aperture-height-a.yaml")))) {
      assertThat(horn.upper().rows()).hasSize(3);
      assertThat(horn.length()).isEqualTo(0.05);
      assertThat(horn.height()).isCloseTo(0.083, within(1e-12));
      assertThat(horn.width()).isCloseTo(0.083, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[2.4-2.5 GHz, 5.1-5.9 GHz]",
        "2.4-2.5 and 5.1-5.9 GHz",
        "2400-2500 MHz / 5100-5900 MHz",
        "[[2.4 GHz, 2.5 GHz], [5.1 GHz, 5.9 GHz]]",
        "¶- {min: 2.4 GHz, max: 2.5 GHz}¶- 5.1 to 5.9 GHz"
      })
  void twoBandsGetTheLinesThatAskForThem(String bands) throws IOException {
    String advice =
        "require: {return_loss: [{min: 10 dB, at: 2.4-2.5 GHz}, {min: 10 dB, at: 5.1-5.9 GHz}]}";
    Path spec = Samples.write(folder, "spec.yaml", "band: " + bands.replace('¶', '\n'));
    for (Path file : List.of(spec, SAVED.resolve("two-bands-a.yaml"))) {
      assertThatThrownBy(() -> SpecReader.read(file, warnings::add))
          .hasMessageContainingAll("'band: 2.4-5.9 GHz'", advice);
    }
    Files.writeString(spec, "band: 2.4-5.9 GHz\n" + advice);
    assertThat(SpecReader.read(spec, warnings::add)).isNotNull();
  }

  private Assembly read(String name, String text) throws IOException {
    return read(Samples.write(folder, name, text.replace('¶', '\n')));
  }

  private Assembly read(Path file) {
    return HornReader.read(file, warnings::add).assembly();
  }
}
