package org.temhorn.workshop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The STL file of each part, and horn.step, which holds them all in their places. */
final class SolidFiles {
  private final Map<String, String> files = new LinkedHashMap<>();
  private final Map<String, Solid> assembled = new LinkedHashMap<>();

  private SolidFiles() {}

  /** By their names. */
  static Map<String, String> of(Workpiece horn) {
    SolidFiles solids = new SolidFiles();
    for (BentSheet sheet : horn.sheets()) {
      if (sheet.isLoaded()) {
        solids.addStl(sheet.side().key(), PlateSolid.whole(horn, sheet));
      }
      PlateSolid.stretches(horn, sheet).forEach(solids::addPart);
    }
    horn.coax()
        .ifPresent(coax -> ConnectorSolids.of(coax, horn.thickness()).forEach(solids::addPart));
    horn.print().ifPresent(print -> solids.addPrinted("frame", print.halves(), print.assembled()));
    horn.bodies().forEach(solids::addBody);
    solids.files.put("horn.step", Step.text(solids.assembled));
    return solids.files;
  }

  private void addBody(Body body) {
    List<Solid> parts = LoftSolid.whole(body.loft());
    if (body.isLens()) {
      addPrinted(body.name(), List.of(LoftSolid.half(body.loft())), parts.get(0));
      return;
    }
    Solid all = new Solid();
    for (int i = 0; i < parts.size(); i++) {
      all.add(parts.get(i), UnaryOperator.identity(), false);
      assembled.put(body.name() + (i == 0 ? "" : "-mirrored"), parts.get(i));
    }
    addStl(body.name(), all);
  }

  private void addPrinted(String name, List<Solid> halves, Solid whole) {
    addStl(name, PrintBed.of(halves));
    addStl(name + "-assembled", whole);
    assembled.put(name, whole);
  }

  private void addPart(String name, Solid solid) {
    addStl(name, solid);
    assembled.put(name, solid);
  }

  private void addStl(String name, Solid solid) {
    files.put(name + ".stl", Stl.text(name, solid));
  }
}
