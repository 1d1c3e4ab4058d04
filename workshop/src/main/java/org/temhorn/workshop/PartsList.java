package org.temhorn.workshop;

import static org.temhorn.workshop.Measures.mm;
import static org.temhorn.workshop.Measures.number;
import static org.temhorn.workshop.Point.MM;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.geometry.FlangeHoles;
import org.temhorn.physics.geometry.Material;
import org.temhorn.workshop.BentSheet.Stretch;
import org.temhorn.workshop.Workpiece.Coax;

/** What to buy and to print. */
final class PartsList {
  /** In millimetres: how far a through pin stands out of the upper plate, for its solder. */
  private static final double PIN_TO_SOLDER = 0.5;

  private final ExportedHorn exported;
  private final Workpiece horn;
  private final List<List<String>> parts = new ArrayList<>();

  PartsList(ExportedHorn exported, Workpiece horn) {
    this.exported = exported;
    this.horn = horn;
  }

  void addTo(Booklet booklet) {
    horn.patterns().forEach(this::addPlate);
    horn.coax()
        .ifPresent(
            coax ->
                add(
                    coax.connector().type().name() + " connector, 50 ohm",
                    "Flange mount, " + coax.connector().holes().count() + " holes",
                    flange(coax)));
    horn.print().ifPresentOrElse(this::addPrint, this::addFoam);
    for (Body body : horn.bodies()) {
      add(
          StringUtils.capitalize(body.name()) + ", " + body.name() + ".stl",
          Measures.material(body.loft().material()),
          volume(LoftSolid.half(body.loft())));
    }
    booklet.heading("Parts", 25).table(List.of("Qty", "Part", "Material", "Size"), parts);
    horn.coax().ifPresent(coax -> booklet.paragraph(connector(coax)));
    booklet.paragraph("Also " + tools() + ".");
  }

  private void addPlate(BentSheet sheet) {
    for (Stretch stretch : sheet.stretches()) {
      parts.add(
          List.of(
              horn.hasOnePattern() ? "2" : "1",
              horn.nameOf(sheet)
                  + (sheet.isLoaded()
                      ? ", " + number(stretch.first().flat()) + " to " + mm(stretch.last().flat())
                      : ""),
              stretch.ohms() > 0
                  ? "Resistive film, " + Measures.sheet(stretch.ohms())
                  : metal() + ", " + mm(horn.thickness()),
              number(stretch.length()) + " × " + mm(stretch.width())));
    }
  }

  private String metal() {
    return horn.isFoil()
        ? "Copper tape"
        : exported
            .fabrication()
            .method()
            .map(method -> StringUtils.capitalize(method.metal().key()))
            .orElse("Brass or copper");
  }

  private void addPrint(Print print) {
    Material plastic =
        exported.fabrication().method().map(method -> method.plastic()).orElse(print.plastic());
    add(
        (print.carriesFoil() ? "Body" : "Frame") + ", frame.stl",
        Measures.material(plastic),
        (print.carriesFoil() ? "4" : "2") + " parts, printed solid");
    add("Tripod nut", "Nylon", "1/4-20 UNC, 7/16 inch hex");
  }

  private void addFoam() {
    Drawing.Bounds foam = Views.support(horn, Layer.FOAM).bounds();
    double wide = Math.min(horn.upper().whole().width(), horn.lower().whole().width());
    add(
        "Support",
        "Expanded polystyrene",
        Measures.box(foam.width() / MM, foam.height() / MM, wide / MM));
  }

  private void add(String part, String material, String size) {
    parts.add(List.of("1", part, material, size));
  }

  private static String volume(Solid half) {
    return Decimals.significant(2 * half.volume() / 1e3, 2) + " cm³";
  }

  private static String flange(Coax coax) {
    return "Flange "
        + mm(coax.flange())
        + (coax.connector().holes().count() == 4 ? " square" : " long");
  }

  private String connector(Coax coax) {
    FlangeHoles holes = coax.connector().holes();
    String style =
        "The connector is a straight panel jack with an extended PTFE and a round pin: pin Ø"
            + number(coax.pin())
            + ", PTFE Ø"
            + number(coax.dielectric())
            + ", holes Ø"
            + number(MM * holes.diameter())
            + " and "
            + mm(MM * holes.spacing())
            + " apart. ";
    double behindPlate = coax.isThrough() && !horn.isFoil() ? horn.thickness() : 0;
    double pin =
        behindPlate + coax.barePin() + (coax.isThrough() ? horn.thickness() + PIN_TO_SOLDER : 0);
    String trim =
        "From the flange's face, trim the PTFE "
            + (behindPlate > 0 ? "to " + mm(behindPlate) : "flush")
            + " and the pin to "
            + mm(pin)
            + ".";
    return style
        + trim
        + (coax.isThrough()
            ? ""
            : " The flange is part of this antenna, so its size matters: on one horn, 12.7 mm in place of 9.5 mm moved the back lobe by 2.3 dB.");
  }

  private String tools() {
    String measuring = "calipers and feeler gauges";
    if (horn.isFoil()) {
      return "solder, epoxy, a cable tie, a sharp knife, " + measuring;
    }
    return "solder, "
        + (horn.print().isPresent() ? "epoxy, a cable tie, " : "thin tape, ")
        + "shears, a file, "
        + (horn.through().isPresent() ? "drills, " : "")
        + "a round bar, "
        + measuring;
  }
}
