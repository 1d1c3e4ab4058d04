package org.temhorn.workshop;

import static org.temhorn.workshop.Measures.mm;
import static org.temhorn.workshop.Point.MM;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.workshop.Workpiece.Coax;

/** Where a horn's files depart from what was solved, or cannot be followed as they are. */
final class Cautions {
  /** In millimetres. */
  private static final double SAME_THICKNESS = 1e-3;

  private Cautions() {}

  static List<String> of(ExportedHorn exported, Workpiece horn) {
    List<String> cautions = new ArrayList<>();
    double solved = MM * exported.assembly().thickness();
    if (solved > 0 && Math.abs(solved - horn.thickness()) > SAME_THICKNESS) {
      cautions.add(
          "the drawings are for sheet of "
              + mm(horn.thickness())
              + ", but the horn was solved with "
              + mm(solved)
              + ", so its match will differ from horn.s1p");
    }
    horn.through().ifPresent(coax -> cautions.addAll(ofThrough(exported, horn, coax)));
    if (exported.fabrication().method().isPresent() && horn.print().isEmpty()) {
      cautions.add(
          "the spec has a build method, but this horn does not have its print, so there is no frame.stl"
              + (horn.bodies().isEmpty() ? "; --method adds one" : ""));
    }
    return cautions;
  }

  private static List<String> ofThrough(ExportedHorn exported, Workpiece horn, Coax coax) {
    List<String> cautions = new ArrayList<>();
    if (!horn.coversFlange()) {
      cautions.add(
          "the connector's flange of "
              + mm(coax.flange())
              + " overhangs the lower plate, which was not solved; file it to the plate's edge, or name the flange in the spec or horn file and allow a feed that holds it");
    }
    double kerf = MM * exported.fabrication().kerf();
    if (kerf >= Math.min(coax.pin(), MM * coax.connector().holes().diameter())) {
      cautions.add(
          "the cut files leave out each hole that is no wider than the kerf of "
              + mm(kerf)
              + "; drill those");
    }
    return cautions;
  }
}
