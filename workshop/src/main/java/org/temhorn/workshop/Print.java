package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Vertex;
import org.temhorn.physics.internal.holder.Frame;
import org.temhorn.physics.internal.holder.Piece;
import org.temhorn.physics.internal.holder.Slice;

/** The printed frame or foil body of a horn, with the holes and clearances that no solver sees. */
record Print(Frame frame, Material plastic, Assembly plates) {
  /** In metres, between a sheet and its rib. */
  static final double GLUE = 0.05e-3;

  /** In metres: more than a stored horn's rounding. */
  private static final double SAME = 1e-6;

  /**
   * A stored horn has only bodies, and no names for them. They begin with a print if they are the
   * very bodies that a build method gives its plates.
   */
  static Optional<Frame> frameOf(Assembly solved) {
    List<Loft> bodies = solved.lofts();
    if (bodies.isEmpty()) {
      return Optional.empty();
    }
    Assembly metal = solved.withDielectrics(List.of());
    try {
      return Optional.of(solved.thickness() > 0 ? Frame.forSheet(metal) : Frame.forFoil(metal))
          .filter(frame -> beginsWith(bodies, frame.lofts(bodies.get(0).material())));
    } catch (ImpossibleAssemblyException noRoomForOne) {
      return Optional.empty();
    }
  }

  /**
   * Set back from the gap by the sheet and its glue, or by the foil, of this thickness in metres.
   */
  static Print of(Assembly solved, boolean carriesFoil, double thickness) {
    Assembly plates = solved.bare().withThickness(thickness + (carriesFoil ? 0 : GLUE));
    return new Print(
        carriesFoil ? Frame.forFoil(plates) : Frame.forSheet(plates),
        solved.dielectrics().get(0).material(),
        plates);
  }

  boolean carriesFoil() {
    return frame.carriesFoil();
  }

  /** What shows from above. */
  List<Loft> upperRib() {
    return frame.pieces().stream()
        .filter(piece -> piece.role() == Piece.Role.UPPER_RIB)
        .map(piece -> piece.loft(plastic))
        .toList();
  }

  Solid assembled() {
    return half(piece -> true).withMirrorImage();
  }

  /** Foil is laid on its shells before they face each other, so its print has an upper part. */
  List<Solid> halves() {
    return carriesFoil()
        ? List.of(half(Piece::isUpper), half(piece -> !piece.isUpper()))
        : List.of(half(piece -> true));
  }

  private Solid half(Predicate<Piece> isWanted) {
    List<List<Slice>> pieces = new ArrayList<>();
    for (Piece piece : frame.pieces().stream().filter(isWanted).toList()) {
      switch (piece.role()) {
        case NUT_SEAT -> pieces.addAll(frame.nut().withPocket());
        case UPPER_SHELL -> pieces.add(withPinHole(piece.slices()));
        default -> pieces.add(piece.slices());
      }
    }
    return Relief.join(pieces);
  }

  /** A diamond, whose roof needs no support, through which the pin is soldered to the foil. */
  private List<Slice> withPinHole(List<Slice> shell) {
    return plates
        .connector()
        .map(
            connector ->
                connector.mount() instanceof Mount.Through through
                    ? pierced(shell, through.z(), connector.pinDiameter())
                    : shell)
        .orElse(shell);
  }

  private static List<Slice> pierced(List<Slice> shell, double axis, double reach) {
    List<Slice> slices = new ArrayList<>(List.of(shell.get(0)));
    boolean isPassed = false;
    for (int i = 1; i < shell.size(); i++) {
      Slice from = shell.get(i - 1);
      Slice to = shell.get(i);
      for (int corner = -1; corner <= 1 && !isPassed; corner++) {
        double share =
            (axis + corner * reach - from.from().z()) / (to.from().z() - from.from().z());
        if (share > 0 && share < 1) {
          Slice cut = from.toward(to, share);
          slices.add(cut.across(corner == 0 ? reach : 0, cut.far()));
        }
      }
      slices.add(
          isPassed ? to : to.across(Math.max(0, reach - Math.abs(to.from().z() - axis)), to.far()));
      isPassed |= to.from().z() >= axis + reach;
    }
    return slices;
  }

  private static boolean beginsWith(List<Loft> bodies, List<Loft> frame) {
    return bodies.size() >= frame.size()
        && IntStream.range(0, frame.size())
            .allMatch(i -> isSame(corners(bodies.get(i)), corners(frame.get(i))));
  }

  private static List<Vertex> corners(Loft body) {
    return body.sections().stream().flatMap(section -> section.corners().stream()).toList();
  }

  private static boolean isSame(List<Vertex> one, List<Vertex> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                i ->
                    LoftSolid.point(one.get(i)).distance(LoftSolid.point(other.get(i)))
                        < Point.MM * SAME);
  }
}
