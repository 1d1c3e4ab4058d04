package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.formats.input.HornHeading.Certainty;
import org.temhorn.formats.input.TableHeader.HornColumn;
import org.temhorn.formats.input.TableRows.Row;

/**
 * The x, y and z of points on a plate's edge, as a CAD program lists them, seen as a station table.
 * The horn must lie along one axis and be centred on it. Both edges and both plates may be listed.
 */
final class EdgePoints {
  private static final Pattern AXIS =
      Pattern.compile("(?i)(?<![a-z\\d])([xyz])(?:mm|cm|m|in)?(?![a-z])");

  /** A feed is wider than its gap, so this much of the reverse means that the axes are swapped. */
  private static final double SWAPPED = 2;

  private EdgePoints() {}

  /** The layout itself, unless its columns are just x, y and z. */
  static TableLayout asStations(TableLayout layout) {
    Map<String, HornColumn> axes = new TreeMap<>();
    for (HornColumn column : layout.header().columns()) {
      Matcher axis = AXIS.matcher(column.heading());
      if (!axis.find() || axes.put(axis.group(1).toLowerCase(Locale.ROOT), column) != null) {
        return layout;
      }
    }
    if (axes.size() != 3 || layout.isComplete()) {
      return layout;
    }
    List<Row> rows = layout.body().get();
    List<HornColumn> across = new ArrayList<>(axes.values());
    List<Row> points =
        rows.stream()
            .filter(row -> across.stream().allMatch(c -> Double.isFinite(roughly(row, c))))
            .toList();
    if (points.isEmpty()) {
      return layout;
    }
    HornColumn along =
        Stream.of(2, 0, 1)
            .map(across::get)
            .filter(c -> runsAlong(points, c))
            .findFirst()
            .orElse(across.get(2));
    across.remove(along);
    Row feed = Collections.min(points, Comparator.comparingDouble(row -> sizeAcross(row, across)));
    double ratio = Math.abs(roughly(feed, across.get(1)) / roughly(feed, across.get(0)));
    if (ratio > (along.equals(axes.get("z")) ? SWAPPED : 1)) {
      Collections.reverse(across);
    }
    HornColumn position =
        meaning(
            along, TableColumn.Z, along.equals(axes.get("z")) ? Certainty.WORD : Certainty.GUESS);
    List<HornColumn> columns =
        List.of(
            position,
            meaning(across.get(1), TableColumn.GAP, Certainty.GUESS),
            meaning(across.get(0), TableColumn.WIDTH, Certainty.GUESS));
    return new TableLayout(
        new TableHeader(layout.header().row(), layout.header().separator(), columns),
        () -> folded(rows, along, across));
  }

  /** Half a gap or a width is never zero, and changes its sign only to its mirror image. */
  private static boolean runsAlong(List<Row> points, HornColumn column) {
    Set<Double> values =
        points.stream().map(row -> roughly(row, column) + 0.0).collect(Collectors.toSet());
    boolean isMirrored = values.stream().allMatch(value -> values.contains(0.0 - value));
    return !isMirrored && Collections.min(values) <= 0 && Collections.max(values) >= 0;
  }

  private static double sizeAcross(Row row, List<HornColumn> across) {
    return across.stream().mapToDouble(column -> Math.abs(roughly(row, column))).sum();
  }

  /** Mirror images of a point are the same station. */
  private static List<Row> folded(List<Row> rows, HornColumn along, List<HornColumn> across) {
    Set<List<String>> seen = new HashSet<>();
    List<Row> stations = new ArrayList<>();
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(row.cells());
      across.stream()
          .map(HornColumn::index)
          .filter(i -> i < cells.size())
          .forEach(i -> cells.set(i, StringUtils.stripStart(cells.get(i), "+-")));
      Row station = new Row(row.line(), cells);
      if (seen.add(
          Stream.of(along, across.get(0), across.get(1))
              .map(c -> station.cell(c.index()))
              .toList())) {
        stations.add(station);
      }
    }
    return stations;
  }

  private static HornColumn meaning(HornColumn column, TableColumn name, Certainty certainty) {
    return new HornColumn(
        column.index(),
        column.heading(),
        new HornHeading(name, certainty, column.unit(), name.isExtent()));
  }

  /** Good enough to tell the axes apart; NaN if the cell is no number. */
  private static double roughly(Row row, HornColumn column) {
    String number = row.cell(column.index()).replaceFirst("[ a-z\"]++$", "").replace(',', '.');
    return number.matches("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?")
        ? Double.parseDouble(number)
        : Double.NaN;
  }
}
