package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.internal.patch.Vec3;

/** Cuts one body into the pieces that become its cells: along its length, and then across it. */
final class LoftMesher {
  /** Larger cells save few unknowns, and their integrals grow dear. */
  private static final double MOST_WAVE_TERMS = 7;

  /** A cut across a section stays this share of it away from the sides and from other cuts. */
  private static final double SLIVER = 0.04;

  private final MeshBuilder mesh;
  private final MetalShape metal;
  private final LoftShape loft;
  private final double longest;
  private final Optional<Hole> hole;

  /** The sections' direction that runs more nearly along x. */
  private final int sideways;

  /**
   * @param index of refraction
   */
  LoftMesher(MeshBuilder mesh, MetalShape metal, LoftShape loft, double index) {
    this.mesh = mesh;
    this.metal = metal;
    this.loft = loft;
    longest = longestCell(mesh.wavenumber() * index);
    hole = Hole.in(loft, metal, mesh.choices());
    Vec3[] middle = loft.corners(loft.length() / 2);
    double alongU = Math.abs(middle[1].x() + middle[3].x() - middle[0].x() - middle[2].x());
    double alongV = Math.abs(middle[2].x() + middle[3].x() - middle[0].x() - middle[1].x());
    sideways = mesh.choices().flag(alongU >= alongV) ? 0 : 1;
  }

  static double longestCell(double wavenumber) {
    return 2 * MOST_WAVE_TERMS / wavenumber;
  }

  List<LoftPiece> pieces() {
    List<Double> cuts = lengthwiseCuts();
    List<LoftPiece> pieces = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      double from = cuts.get(i - 1);
      double to = cuts.get(i);
      if (to <= from) {
        throw new MeshMismatchException("a body has changed too much");
      }
      if (mesh.choices().flag(loft.isSolid(from, to))) {
        List<LoftPiece.Band> whole = List.of(LoftPiece.Band.WHOLE, LoftPiece.Band.WHOLE);
        LoftPiece slice = new LoftPiece(loft, from, to, whole, hole.isPresent());
        for (LoftPiece.Band row : divided(slice, 1 - sideways)) {
          for (LoftPiece.Band column : columns(slice)) {
            pieces.add(slice.withBand(sideways, column).withBand(1 - sideways, row));
          }
        }
      }
    }
    return pieces;
  }

  private List<Double> lengthwiseCuts() {
    MeshChoices choices = mesh.choices();
    double[] plain = LoftCuts.of(loft, metal, mesh, longest);
    List<Double> cuts = new ArrayList<>();
    for (int i = 0; i < plain.length; i++) {
      double cut = plain[i];
      boolean isEnd = i == 0 || i == plain.length - 1;
      if (isEnd || !choices.flag(hole.filter(h -> isNear(h, cut, cut)).isPresent())) {
        cuts.add(cut);
      }
    }
    if (hole.isPresent()) {
      for (double wall : new double[] {hole.get().from(), hole.get().to()}) {
        if (choices.flag(Math.min(wall, loft.length() - wall) > SLIVER * hole.get().halfSide())) {
          cuts.add(
              (int) choices.number((double) cuts.stream().filter(cut -> cut < wall).count()), wall);
        }
      }
    }
    return cuts;
  }

  private static boolean isNear(Hole hole, double from, double to) {
    return to > hole.from() - hole.halfSide() / 2 && from < hole.to() + hole.halfSide() / 2;
  }

  /** Columns end at a hole's wall and under each plate's edge, where the field is singular. */
  private List<LoftPiece.Band> columns(LoftPiece slice) {
    MeshChoices choices = mesh.choices();
    double middle = (slice.from() + slice.to()) / 2;
    boolean isBesideHole =
        choices.flag(hole.filter(h -> isNear(h, slice.from(), slice.to())).isPresent());
    List<DoubleUnaryOperator> cuts = new ArrayList<>();
    if (isBesideHole) {
      cuts.add(place -> fractionAt(hole.orElseThrow().halfSide(), 0.5, place));
    }
    for (PlateSide plate : PlateSide.values()) {
      for (int side = 0; side < 2; side++) {
        DoubleUnaryOperator cut = underEdge(plate, side);
        double fraction = cut.applyAsDouble(middle);
        if (choices.flag(
            Math.min(fraction, 1 - fraction) > SLIVER
                && metal.touches(plate, across(fraction, side, middle))
                && cuts.stream()
                    .allMatch(c -> Math.abs(c.applyAsDouble(middle) - fraction) > 3 * SLIVER))) {
          long before = cuts.stream().filter(c -> c.applyAsDouble(middle) < fraction).count();
          cuts.add((int) choices.number((double) before), cut);
        }
      }
    }
    List<LoftPiece.Band> columns = bands(cuts);
    if (choices.flag(hole.filter(h -> middle > h.from() && middle < h.to()).isPresent())) {
      boolean runsOutward = across(0, 0.5, middle).x() < across(1, 0.5, middle).x();
      columns.remove(runsOutward ? 0 : columns.size() - 1);
    }
    return columns.stream()
        .flatMap(column -> divided(slice.withBand(sideways, column), sideways).stream())
        .toList();
  }

  /** The bands between cuts, each of which is held clear of the one before it and of the side. */
  private static List<LoftPiece.Band> bands(List<DoubleUnaryOperator> cuts) {
    List<LoftPiece.Band> bands = new ArrayList<>();
    DoubleUnaryOperator start = place -> 0;
    for (int i = 0; i < cuts.size(); i++) {
      DoubleUnaryOperator before = start;
      DoubleUnaryOperator cut = cuts.get(i);
      double most = 1 - SLIVER * (cuts.size() - i);
      start =
          place ->
              Math.min(
                  most,
                  Math.max(before.applyAsDouble(place) + SLIVER / 4, cut.applyAsDouble(place)));
      bands.add(new LoftPiece.Band(before, start));
    }
    bands.add(new LoftPiece.Band(start, place -> 1));
    return bands;
  }

  private DoubleUnaryOperator underEdge(PlateSide plate, int side) {
    return place ->
        fractionAt(metal.nearest(plate, across(0.5, side, place)).halfWidth(), side, place);
  }

  private double fractionAt(double x, double side, double place) {
    double start = across(0, side, place).x();
    double run = across(1, side, place).x() - start;
    return Math.abs(run) < 1e-12 ? 1 : (x - start) / run;
  }

  private Vec3 across(double fraction, double side, double place) {
    return sideways == 0 ? loft.point(fraction, side, place) : loft.point(side, fraction, place);
  }

  /** A piece's band in one direction, in as many parts as the wave and the feed need. */
  private List<LoftPiece.Band> divided(LoftPiece piece, int direction) {
    double[] cuts =
        mesh.choices()
            .numbers(
                () ->
                    LoftCuts.graded(
                        fraction ->
                            IntStream.range(0, 9)
                                .mapToDouble(
                                    line ->
                                        metal.fieldScale(piece.onLine(direction, line, fraction)))
                                .min()
                                .orElseThrow(),
                        piece.length(direction),
                        longest));
    return IntStream.range(1, cuts.length)
        .mapToObj(i -> piece.bands().get(direction).part(cuts[i - 1], cuts[i]))
        .toList();
  }
}
