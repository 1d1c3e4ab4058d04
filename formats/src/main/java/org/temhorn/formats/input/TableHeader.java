package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.temhorn.formats.input.TableRows.Row;

/**
 * The row that names the columns of a station table or a plate table.
 *
 * @param columns those whose headings have a meaning
 */
record TableHeader(Row row, char separator, List<HornColumn> columns) {
  private static final List<TableColumn> OF_STATIONS =
      List.of(TableColumn.Z, TableColumn.GAP, TableColumn.WIDTH);
  private static final List<TableColumn> OF_PLATES =
      List.of(TableColumn.PLATE, TableColumn.Z, TableColumn.Y, TableColumn.WIDTH);
  private static final Comparator<HornColumn> FITNESS =
      Comparator.comparing((HornColumn column) -> column.meaning().hasUnit())
          .thenComparing(column -> column.meaning().certainty())
          .thenComparing(column -> !column.meaning().isHalf());

  /**
   * @param heading as it was typed
   */
  record HornColumn(int index, String heading, HornHeading meaning) {
    TableColumn name() {
      return meaning.name();
    }

    String unit() {
      return meaning.unit();
    }

    HornColumn withUnit(String unit) {
      return new HornColumn(index, heading, meaning.withUnit(unit));
    }
  }

  static TableHeader of(Row row, char separator) {
    List<HornColumn> columns = new ArrayList<>();
    for (int i = 0; i < row.cells().size(); i++) {
      Optional<HornHeading> meaning = HornHeading.of(row.cell(i));
      if (meaning.isPresent()) {
        columns.add(new HornColumn(i, Words.shortened(row.cell(i)), meaning.get()));
      }
    }
    return new TableHeader(row, separator, columns).withoutPlates();
  }

  /** Where no column names the plate, y is the height of a mirrored one, or else the axis. */
  private TableHeader withoutPlates() {
    boolean hasGap = !named(TableColumn.GAP).isEmpty();
    if (!named(TableColumn.PLATE).isEmpty() || (hasGap && !named(TableColumn.Z).isEmpty())) {
      return this;
    }
    TableColumn guess = hasGap ? TableColumn.Z : TableColumn.GAP;
    return new TableHeader(
        row,
        separator,
        columns.stream()
            .map(
                c ->
                    c.name() == TableColumn.Y
                        ? new HornColumn(
                            c.index(), c.heading(), c.meaning().guessedAs(guess, !hasGap))
                        : c)
            .toList());
  }

  boolean isPlateTable() {
    return !named(TableColumn.PLATE).isEmpty()
        && (!named(TableColumn.Y).isEmpty() || named(TableColumn.GAP).isEmpty());
  }

  List<TableColumn> required() {
    return isPlateTable() ? OF_PLATES : OF_STATIONS;
  }

  /** How many of the required columns it names. */
  int found() {
    return (int) required().stream().filter(name -> !named(name).isEmpty()).count();
  }

  boolean isComplete() {
    return found() == required().size();
  }

  /** The fittest columns for this; more than one only if they are equally fit. */
  List<HornColumn> named(TableColumn name) {
    List<HornColumn> all = columns.stream().filter(column -> column.name() == name).toList();
    Optional<HornColumn> best = all.stream().max(FITNESS);
    return all.stream().filter(column -> FITNESS.compare(column, best.orElseThrow()) == 0).toList();
  }

  boolean hasUnits() {
    return columns.stream().anyMatch(column -> column.meaning().hasUnit());
  }
}
