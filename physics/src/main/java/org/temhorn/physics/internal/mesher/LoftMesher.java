package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.temhorn.physics.internal.patch.Vec3;

/** Cuts one body into the pieces that become its cells: along its length, and then across it. */
final class LoftMesher {
  /** Larger cells save few unknowns, and their integrals grow dear. */
  private static final double MOST_WAVE_TERMS = 7;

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
        List<LoftPiece.Band> columns = bands(slice, sideways);
        for (LoftPiece.Band row : bands(slice, 1 - sideways)) {
          columns.forEach(
              column -> pieces.add(slice.withBand(sideways, column).withBand(1 - sideways, row)));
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
        if (choices.flag(
            Math.min(wall, loft.length() - wall) > SectionCuts.SLIVER * hole.get().halfSide())) {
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

  /** A slice's cells in one direction. That of a hole is left out. */
  private List<LoftPiece.Band> bands(LoftPiece slice, int direction) {
    MeshChoices choices = mesh.choices();
    Optional<Hole> crossed = hole.filter(h -> direction == sideways);
    SectionCuts cuts = new SectionCuts(choices, metal, slice, direction);
    if (choices.flag(crossed.filter(h -> isNear(h, slice.from(), slice.to())).isPresent())) {
      cuts.addAt(crossed.orElseThrow().halfSide());
    }
    if (direction == sideways) {
      cuts.addUnderPlates();
    }
    cuts.addBesidePlates();
    List<LoftPiece.Band> bands = cuts.bands();
    double middle = (slice.from() + slice.to()) / 2;
    if (choices.flag(crossed.filter(h -> middle > h.from() && middle < h.to()).isPresent())) {
      bands.remove(cuts.runsOutward() ? 0 : bands.size() - 1);
    }
    return bands.stream()
        .flatMap(band -> divided(slice.withBand(direction, band), direction).stream())
        .toList();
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
