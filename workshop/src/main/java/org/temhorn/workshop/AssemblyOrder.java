package org.temhorn.workshop;

import static org.temhorn.workshop.Measures.mm;
import static org.temhorn.workshop.Point.MM;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.holder.Metal;
import org.temhorn.workshop.Workpiece.Coax;

/** The steps of making a horn, from the raw parts on, for the way that it is held. */
final class AssemblyOrder {
  private final ExportedHorn exported;
  private final Workpiece horn;
  private final List<String> steps = new ArrayList<>();

  AssemblyOrder(ExportedHorn exported, Workpiece horn) {
    this.exported = exported;
    this.horn = horn;
  }

  void addTo(Booklet booklet) {
    if (horn.print().isPresent()) {
      steps.add(
          "Print frame.stl as it lies, solid (100% infill) and with no supports. Sparse infill has a lower permittivity than was solved.");
    }
    if (horn.isFoil()) {
      addFoil();
    } else {
      addCutting();
      horn.coax().ifPresentOrElse(this::addSoldering, this::addPort);
      if (horn.print().isPresent()) {
        addFraming();
      } else {
        addFoam();
      }
    }
    horn.bodies().forEach(this::addBody);
    if (horn.print().isPresent()) {
      addMounting();
    }
    booklet.heading("Order of assembly", 40).steps(steps);
    if (!horn.isFoil()) {
      booklet.paragraph(
          FlatPattern.notes(horn).get(0)
              + (exported.assembly().thickness() > 0
                  ? ""
                  : " For other sheet, export again with --thickness."));
    }
    horn.coax()
        .ifPresent(coax -> booklet.heading("The joint", 50).figure(Views.joint(horn, coax, 42)));
  }

  private void addCutting() {
    steps.add(
        "Measure the scale bars of each flat pattern, then glue it to the sheet. The paper's side becomes the plate's outer face. A machine takes the -cut files instead.");
    horn.through().ifPresent(this::addDrilling);
    steps.add(
        "Cut along the solid line, keeping each width within ±"
            + mm(MM * exported.tolerances().cut())
            + ". File off the burrs, above all along the feed.");
    addFilm();
    double profile = MM * exported.tolerances().profile();
    steps.add(
        "Make the folds over a straight edge, and the curve over a round bar, without creasing its lines. A + bend turns away from the other plate. Check against the side profile: each flare may be off by ±"
            + Decimals.places(Math.toDegrees(exported.tolerances().bend()), 2)
            + "°"
            + (profile > 0 ? ", and its curve by ±" + mm(profile) + "." : "."));
  }

  private void addDrilling(Coax coax) {
    double z = coax.face().x();
    steps.add(
        "While the sheet is whole and flat, on the centre line, drill Ø"
            + mm(coax.dielectric())
            + " in the lower plate, "
            + mm(horn.lower().at(z).flat())
            + " from its rear edge, and Ø"
            + mm(coax.pin())
            + " in the upper plate, "
            + mm(horn.upper().at(z).flat())
            + " from its rear edge."
            + (horn.coversFlange() ? " Drill the flange's screw holes as the pattern shows." : ""));
  }

  private void addFilm() {
    if (horn.sheets().stream().anyMatch(BentSheet::isLoaded)) {
      steps.add(
          "Cut each shaded piece from film of its resistance, with 1 mm to spare at one side of each joint. Lap the joints across the whole width, with conductive glue."
              + (horn.isFoil()
                  ? ""
                  : " Where nothing lies under the film, back it with thin plastic."));
    }
  }

  private void addSoldering(Coax coax) {
    if (exported
        .fabrication()
        .method()
        .filter(method -> method.metal() == Metal.ALUMINIUM)
        .isPresent()) {
      steps.add(
          "Aluminium takes no common solder. Tin the joints with an aluminium flux first, or make them with silver epoxy.");
    }
    if (coax.isThrough()) {
      steps.add(
          "Trim the connector as the parts list says. Lay its flange on the lower plate's outer face, so that the PTFE ends flush with the inner face, and solder it all round."
              + (horn.coversFlange()
                  ? " Fill the screw holes with solder, or with screws whose heads are flush with the inner face."
                  : ""));
      steps.add(
          "Put the upper plate over the pin, with a gauge of "
              + mm(coax.barePin())
              + " in the gap. Solder the pin from outside, cut it flush, and take the gauge out.");
      return;
    }
    steps.add(
        "Nothing is drilled. Trim the dielectric flush with the flange, and cut the bare pin to "
            + mm(coax.barePin())
            + ".");
    steps.add(
        "Butt the lower plate's rear edge against the flange, centred, with its inner face "
            + drop(coax)
            + " below the pin's axis. Solder it from below, along all of the joint.");
    steps.add(
        "Set the gap with a gauge. Butt the upper plate's rear edge against the pin's tip, centred, with its inner face level with the pin's axis, and solder it from above.");
  }

  private String drop(Coax coax) {
    return mm(coax.face().y() - horn.lower().whole().first().inner().y());
  }

  private void addPort() {
    steps.add(
        "Nothing is drilled. This horn was designed for an ideal balanced port of "
            + Measures.ohms(exported.portImpedance())
            + " ohm across the plates' rear edges: solder a balun or a differential line there, on the centre line. A coaxial connector soldered straight on can cost much of the return loss. To have it designed in, give the spec feed: {connector: sma}.");
  }

  private void addFoam() {
    steps.add(
        "Cut the foam to the tinted shape of the side profile, with a hot wire or a fine saw. Break off its tip where it is too thin to hold"
            + (horn.bodies().isEmpty() ? "." : ", and cut it away round the plastic."));
    steps.add(
        "Keep solder and glue out of the gap. Once the joints are cold, slide the foam in and tape the plates to it from outside.");
  }

  private void addFraming() {
    steps.add(
        "Once the joints are cold, put the nut in its pocket in one half of the frame. Glue the halves together round the plates"
            + (horn.coax().isPresent()
                ? ", with the collar round the connector, and glue the flange to the collar."
                : "."));
    steps.add(
        "Centre each plate on its rib, with its first fold in the rib's corner. Glue it at the throat with a gauge of "
            + mm(throatGap())
            + " in the gap, then near its end, and then between, with a thin film of epoxy. Keep glue out of the gap.");
  }

  private void addFoil() {
    steps.add(
        "Put the nut in its pocket, and glue each left half to its right half. That gives an upper part and a lower one. Sand the seams of the two broad faces flat.");
    horn.coax()
        .ifPresent(
            coax ->
                steps.add(
                    "Trim the connector as the parts list says, and tin its pin"
                        + (coax.isThrough()
                            ? ". Set its flange in the lower part's window, flush with the broad face, and glue it to the collar."
                            : " and its flange. Pass it through the lower part's collar from the front, and glue the flange to the collar.")));
    steps.add(
        "Cut the tape a little larger than each flat pattern, and burnish it on the broad face from the feed forward. Trim it along the print's edge"
            + (horn.through().isPresent()
                ? ", but in the feed along the pattern, since the print is wider there"
                : "")
            + ", to ±"
            + mm(MM * exported.tolerances().cut())
            + ". Run any seams along the horn, and solder them here and there.");
    addFilm();
    horn.coax().ifPresentOrElse(coax -> steps.add(foilJoint(coax)), this::addPort);
    steps.add(
        "Glue the upper part's arm on the post, with a gauge of "
            + mm(throatGap())
            + " in the gap at the throat. Take the gauge out when the glue has set.");
    horn.coax()
        .ifPresent(
            coax ->
                steps.add(
                    "Solder the pin to the upper tape"
                        + (coax.isThrough() ? ", through the hole in the print" : "'s rear edge")
                        + ". Use low-melting solder and a brief touch, or silver epoxy: the print softens."));
  }

  private String foilJoint(Coax coax) {
    return coax.isThrough()
        ? "The lower tape runs over the flange. Cut a hole of Ø"
            + mm(coax.dielectric())
            + " round the PTFE, and solder the tape to the flange all round it. Prick the upper tape for the pin."
        : "Fold the lower tape's rear edge 1 mm up the flange, clear of the PTFE, and solder it along all of the joint. The tape lies "
            + drop(coax)
            + " below the pin's axis.";
  }

  private void addBody(Body body) {
    steps.add(
        body.isLens()
            ? "Print lens.stl solid, and glue its halves together. Push it between the plates, narrow end first and centred, to its place in the side profile, and glue it to both."
            : "Make "
                + body.name()
                + ".stl, and glue it in its place, which the side profile and horn.step show.");
  }

  private void addMounting() {
    steps.add(
        (horn.coax().isPresent()
                ? "Tie the cable to the nut's block, so that the frame takes its pull. "
                : "")
            + "Mount the horn by a nylon screw on a plastic rod: a tripod's metal head close to it was not solved.");
  }

  private double throatGap() {
    return horn.upper().at(horn.throat()).inner().y() - horn.lower().at(horn.throat()).inner().y();
  }
}
