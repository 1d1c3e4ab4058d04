package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.temhorn.workshop.Workpiece.Coax;

/** A connector with its cable as three closed solids. The far end is open, for a solver's port. */
final class ConnectorSolids {
  /** A multiple of eight, so that a square's corners are among the vertices. */
  static final int SIDES = 32;

  /** A circle or a square about the axis, so far ahead of the face. */
  private record Ring(double ahead, double size, boolean isSquare) {
    Ring(double ahead, double diameter) {
      this(ahead, diameter, false);
    }

    Vector3D vertex(Coax coax, int index) {
      double angle = 2 * Math.PI * (index % SIDES) / SIDES;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double radius = size / 2 / (isSquare ? Math.max(Math.abs(cos), Math.abs(sin)) : 1);
      return Solid.vertex(radius * cos, coax.at(ahead, radius * sin));
    }
  }

  private ConnectorSolids() {}

  /** By their names. The flange is as thick as the sheet. */
  static Map<String, Solid> of(Coax coax, double thickness) {
    double back = -Math.max(coax.cable(), 2 * thickness);
    List<Ring> shield = new ArrayList<>();
    shield.addAll(
        List.of(
            new Ring(back, coax.dielectric()),
            new Ring(back, coax.body()),
            new Ring(-thickness, coax.body())));
    if (!coax.isThrough()) {
      shield.addAll(
          List.of(new Ring(-thickness, coax.flange(), true), new Ring(0, coax.flange(), true)));
    }
    shield.add(new Ring(coax.isThrough() ? -thickness : 0, coax.dielectric()));
    shield.add(shield.get(0));
    Map<String, Solid> solids = new LinkedHashMap<>();
    solids.put("connector", solid(coax, shield));
    solids.put("pin", solid(coax, rod(back, coax.barePin(), 0, coax.pin())));
    List<Ring> filling = new ArrayList<>(rod(back, 0, coax.pin(), coax.dielectric()));
    filling.add(filling.get(0));
    solids.put("dielectric", solid(coax, filling));
    return solids;
  }

  private static List<Ring> rod(double from, double to, double bore, double diameter) {
    return List.of(
        new Ring(from, bore), new Ring(from, diameter), new Ring(to, diameter), new Ring(to, bore));
  }

  /** The surface through rings that run outward at the back, and then forward. */
  private static Solid solid(Coax coax, List<Ring> rings) {
    Solid solid = new Solid();
    for (int i = 1; i < rings.size(); i++) {
      Ring from = rings.get(i - 1);
      Ring to = rings.get(i);
      for (int k = 0; k < SIDES; k++) {
        solid.face(
            from.vertex(coax, k),
            from.vertex(coax, k + 1),
            to.vertex(coax, k + 1),
            to.vertex(coax, k));
      }
    }
    return solid;
  }
}
