package org.temhorn.optimizer.spec;

import java.util.List;

/**
 * What the plates may be besides a mirrored pair of plain metal.
 *
 * @param loading the sheet resistance in ohms per square; fixed at 0 for none
 */
public record PlateOptions(List<Layout> layouts, List<Edge> edges, Range loading) {

  /** Two flared plates of metal, cut off at the aperture. */
  public static final PlateOptions PLAIN =
      new PlateOptions(List.of(Layout.FULL), List.of(Edge.PLAIN), new Range(0, 0));

  public PlateOptions {
    layouts = layouts.stream().distinct().sorted().toList();
    edges = edges.stream().distinct().sorted().toList();
    if (layouts.isEmpty() || edges.isEmpty()) {
      throw new IllegalArgumentException("a search needs a layout and a kind of edge");
    }
    if (!(loading.low() >= 0 && Double.isFinite(loading.high()))) {
      throw new IllegalArgumentException("a sheet resistance must be 0 or more, and finite");
    }
  }
}
