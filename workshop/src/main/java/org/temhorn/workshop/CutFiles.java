package org.temhorn.workshop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The paths that a cutter follows, and nothing else: it would cut labels and bend lines too. */
final class CutFiles {
  private CutFiles() {}

  /**
   * NAME-cut.dxf and NAME-cut.svg for a pattern's metal, and a pair for each piece of film, which
   * is cut from other stock. A plate that is all film has that in its main pair.
   *
   * @param kerf in millimetres. The paths lie half of it outside each outline and inside each hole
   */
  static Map<String, String> of(String name, Drawing pattern, double kerf) {
    List<Drawing.Path> metal = outlines(pattern, Layer.CUT);
    List<Drawing.Path> films = outlines(pattern, Layer.RESISTIVE);
    Drawing main = offset(metal.isEmpty() ? films : metal, kerf);
    pattern.circles().stream()
        .filter(hole -> hole.layer() == Layer.CUT && 2 * hole.radius() > kerf)
        .forEach(hole -> main.circle(Layer.CUT, hole.centre(), hole.radius() - kerf / 2));
    Map<String, String> files = new LinkedHashMap<>();
    addPair(files, name, main);
    for (int i = 0; i < films.size(); i++) {
      addPair(files, name + "-film-" + (i + 1), offset(films.subList(i, i + 1), kerf));
    }
    return files;
  }

  private static List<Drawing.Path> outlines(Drawing pattern, Layer layer) {
    return pattern.paths().stream()
        .filter(path -> path.layer() == layer && path.isClosed())
        .toList();
  }

  private static Drawing offset(List<Drawing.Path> outlines, double kerf) {
    Drawing paths = new Drawing();
    outlines.forEach(path -> paths.outline(Layer.CUT, Outlines.grown(path.points(), kerf / 2)));
    return paths;
  }

  private static void addPair(Map<String, String> files, String name, Drawing paths) {
    files.put(name + "-cut.dxf", Dxf.text(paths));
    files.put(name + "-cut.svg", Svg.text("", paths));
  }
}
