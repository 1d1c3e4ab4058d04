package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.temhorn.formats.input.TableHeader.HornColumn;
import org.temhorn.formats.input.TableRows.Row;

/**
 * Where a horn's table lies in a text, and which way it runs.
 *
 * @param body the rows under the header, read only when they are asked for
 */
record TableLayout(TableHeader header, Supplier<List<Row>> body) {
  private static final int MOST_TITLE_LINES = 500;
  private static final int MOST_LABEL_CELLS = 3;

  /** The first header that names every column, or else the one that names most. */
  static Optional<TableLayout> find(String text, Mistakes mistakes) {
    List<String> lines = text.lines().toList();
    Optional<TableLayout> best = Optional.empty();
    for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
      if (lines.get(i).chars().noneMatch(Character::isLetter)) {
        continue;
      }
      for (char separator : TableRows.SEPARATORS.toCharArray()) {
        Optional<TableLayout> layout = at(lines, i, separator, mistakes);
        // A title such as "z, gap and width" names the columns too, but gives no units.
        if (layout.isPresent() && layout.get().isComplete() && layout.get().header.hasUnits()) {
          return layout;
        }
        if (layout.isPresent() && layout.get().rank() > best.map(TableLayout::rank).orElse(0)) {
          best = layout;
        }
      }
    }
    if (best.isPresent() && best.get().isComplete()) {
      return best;
    }
    for (char separator : TableRows.SEPARATORS.toCharArray()) {
      Optional<TableLayout> layout = transposed(lines, separator);
      if (layout.isPresent()) {
        return layout;
      }
    }
    return best;
  }

  boolean isComplete() {
    return header.isComplete();
  }

  /** Any sentence has words between spaces, so other separators are the better sign of a table. */
  private int rank() {
    return header.found() == 0 ? 0 : 2 * header.found() + (header.separator() == ' ' ? 0 : 1);
  }

  private static Optional<TableLayout> at(
      List<String> lines, int index, char separator, Mistakes mistakes) {
    return TableRows.header(lines, index, separator, cell -> HornHeading.of(cell).isPresent())
        .map(
            row ->
                new TableLayout(
                    TableHeader.of(row, separator),
                    () -> TableRows.under(lines, index, separator, mistakes::fatal)))
        .map(TableLayout::unfolded)
        .map(EdgePoints::asStations);
  }

  /** A paper saves room by running a long table on beside itself, under the same headings. */
  private TableLayout unfolded() {
    List<HornColumn> columns = header.columns();
    List<String> headings = columns.stream().map(HornColumn::heading).toList();
    int each =
        headings.isEmpty() ? 0 : headings.subList(1, headings.size()).indexOf(headings.get(0)) + 1;
    if (each < header.required().size()
        || headings.size() % each != 0
        || !headings
            .subList(each, headings.size())
            .equals(headings.subList(0, headings.size() - each))) {
      return this;
    }
    List<List<HornColumn>> blocks =
        IntStream.range(0, columns.size() / each)
            .mapToObj(i -> columns.subList(i * each, (i + 1) * each))
            .toList();
    return new TableLayout(
        TableHeader.of(part(header.row(), blocks.get(0)), header.separator()),
        () -> {
          List<Row> all = body.get();
          List<Row> rows = new ArrayList<>();
          all.stream()
              .takeWhile(row -> !hasNumber(row))
              .forEach(row -> rows.add(part(row, blocks.get(0))));
          for (List<HornColumn> block : blocks) {
            all.stream()
                .map(row -> part(row, block))
                .filter(TableLayout::hasNumber)
                .forEach(rows::add);
          }
          return rows;
        });
  }

  private static Row part(Row row, List<HornColumn> block) {
    return new Row(row.line(), block.stream().map(column -> row.cell(column.index())).toList());
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(TableNumbers::isNumber);
  }

  /** One station a column: each row starts with its heading. */
  private static Optional<TableLayout> transposed(List<String> lines, char separator) {
    List<Row> headed = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
      List<String> cells = TableRows.cells(lines.get(i), separator);
      if (separator == ' ') {
        cells = withJoinedLabel(cells);
      }
      for (int at = 0; at < Math.min(cells.size() - 2, MOST_LABEL_CELLS); at++) {
        if (HornHeading.of(cells.get(at)).isPresent()) {
          headed.add(new Row(i + 1, cells.subList(at, cells.size())));
          places.add(at);
          break;
        }
      }
    }
    if (places.stream().distinct().count() != 1) {
      return Optional.empty();
    }
    int count = headed.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    List<Row> turned =
        IntStream.range(0, count)
            .mapToObj(
                i -> new Row(headed.get(0).line(), headed.stream().map(r -> r.cell(i)).toList()))
            .toList();
    TableHeader header = TableHeader.of(turned.get(0), separator);
    return Optional.of(new TableLayout(header, () -> turned.subList(1, count)).unfolded())
        .filter(TableLayout::isComplete);
  }

  private static List<String> withJoinedLabel(List<String> words) {
    int label = (int) words.stream().takeWhile(word -> !TableNumbers.isNumber(word)).count();
    List<String> cells = new ArrayList<>(List.of(String.join(" ", words.subList(0, label))));
    cells.addAll(words.subList(label, words.size()));
    return cells;
  }
}
