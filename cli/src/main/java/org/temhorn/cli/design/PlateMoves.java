package org.temhorn.cli.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/**
 * The largest moves from one plate to another.
 *
 * @param across of a row in y
 * @param edge of a row's two edges, outward
 * @param along of a row in z
 */
record PlateMoves(Move across, Move edge, Move along) {
  /** In metres: less than a printed tenth of a millimetre shows. */
  private static final double UNSEEN = 0.05e-3;

  /** A signed distance, and the z of the row that moved by it. */
  record Move(double size, double z) {
    private Move larger(Move other) {
      return Math.abs(other.size) > Math.abs(size) ? other : this;
    }
  }

  /** Row for row if the plates have as many rows, and otherwise at the same z. */
  static PlateMoves between(Plate before, Plate after) {
    Move across = new Move(0, 0);
    Move edge = across;
    Move along = across;
    for (int i = 0; i < after.rows().size(); i++) {
      PlateRow row = after.rows().get(i);
      PlateRow old =
          before.rows().size() == after.rows().size()
              ? before.rows().get(i)
              : counterpart(before, row);
      across = across.larger(new Move(row.y() - old.y(), row.z()));
      edge = edge.larger(new Move((row.width() - old.width()) / 2, row.z()));
      along = along.larger(new Move(row.z() - old.z(), row.z()));
    }
    return new PlateMoves(across, edge, along);
  }

  /** As in "moved by up to 2.0 mm upward (z = 40.0 mm)". */
  String words() {
    String moves =
        Stream.of(
                words(across, "upward", "downward"),
                words(edge, "outward at each edge", "inward at each edge"),
                words(along, "forward", "backward"))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", "));
    return moves.isEmpty() ? "did not move" : "moved by up to " + moves;
  }

  private static Optional<String> words(Move move, String positive, String negative) {
    return Math.abs(move.size()) < UNSEEN
        ? Optional.empty()
        : Optional.of(
            "%s mm %s (z = %s mm)"
                .formatted(
                    ConditionText.number(Figure.LENGTH, Math.abs(move.size())),
                    move.size() > 0 ? positive : negative,
                    ConditionText.number(Figure.LENGTH, move.z())));
  }

  /** A roll passes one z twice, and a row beyond the plate's ends has only a nearest row. */
  private static PlateRow counterpart(Plate plate, PlateRow row) {
    List<PlateRow> atSameZ = new ArrayList<>();
    for (int i = 1; i < plate.rows().size(); i++) {
      PlateRow from = plate.rows().get(i - 1);
      PlateRow to = plate.rows().get(i);
      double share = (row.z() - from.z()) / (to.z() - from.z());
      if (share >= 0 && share <= 1) {
        atSameZ.add(from.toward(to, share));
      }
    }
    return Collections.min(
        atSameZ.isEmpty() ? plate.rows() : atSameZ, Comparator.comparingDouble(row::pathTo));
  }
}
