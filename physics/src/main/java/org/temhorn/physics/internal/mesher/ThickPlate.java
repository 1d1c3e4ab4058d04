package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.Seam;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Gives a meshed plate its thickness: an outer face that is meshed like the inner one, and a rim
 * between them. Resistive film stays thin.
 */
final class ThickPlate {
  /** Points this near the plane x = 0 lie in it, and edges this short are points. */
  private static final double SAME = 1e-9;

  private final MeshBuilder mesh;
  private final OuterFace outerFace;
  private final Profile other;
  private final double thickness;

  /** By patch of metal on the inner face, its copy on the outer one. */
  private final Map<Integer, Integer> copies = new TreeMap<>();

  private final Set<PatchEdge> joined = new HashSet<>();

  private ThickPlate(MeshBuilder mesh, OuterFace outerFace, Profile other, double thickness) {
    this.mesh = mesh;
    this.outerFace = outerFace;
    this.other = other;
    this.thickness = thickness;
  }

  /**
   * Thickens all that was meshed since a mark.
   *
   * @param hole edges of the inner face that get no rim
   * @return those edges on the outer face
   */
  static List<PatchEdge> add(
      MeshBuilder mesh,
      MeshBuilder.Mark mark,
      OuterFace outerFace,
      Profile other,
      double thickness,
      List<PatchEdge> hole) {
    ThickPlate plate = new ThickPlate(mesh, outerFace, other, thickness);
    plate.copyFace(mark);
    plate.joined.addAll(hole);
    plate.addRim();
    return hole.stream().map(edge -> plate.isMetal(edge) ? plate.outer(edge) : edge).toList();
  }

  private void copyFace(MeshBuilder.Mark mark) {
    for (int i = mark.patches(), end = mesh.patches().size(); i < end; i++) {
      Patch patch = mesh.patches().get(i);
      if (mesh.choices().flag(patch.sheetResistance() == 0)) {
        copies.put(
            i, mesh.add(patch.withCurves(outerFace.of(patch.from()), outerFace.of(patch.to()))));
      }
    }
    for (Seam seam : mesh.seamsSince(mark)) {
      if (isMetal(seam.out()) && seam.in().stream().allMatch(this::isMetal)) {
        mesh.lead(outer(seam.out()), seam.in().stream().map(this::outer).toList());
        joined.add(seam.out());
        joined.addAll(seam.in());
      }
    }
  }

  private void addRim() {
    List<PatchEdge> ends = new ArrayList<>();
    for (int patch : copies.keySet()) {
      for (PatchEdge.Side side : PatchEdge.Side.values()) {
        PatchEdge edge = new PatchEdge(patch, side);
        SpaceCurve border = border(edge);
        if (joined.contains(edge) || border.length() < SAME || border.at(0.5).x() < SAME) {
          continue;
        }
        int rim = addRim(edge);
        Stream.of(PatchEdge.vStart(rim), PatchEdge.vEnd(rim))
            .filter(end -> border(end).at(0).x() > SAME)
            .forEach(ends::add);
      }
    }
    double[] pairs = mesh.choices().numbers(() -> pairs(ends));
    for (int i = 0; i < pairs.length; i += 2) {
      mesh.join(ends.get((int) pairs[i]), ends.get((int) pairs[i + 1]));
    }
  }

  private int addRim(PatchEdge edge) {
    Patch face = mesh.patches().get(edge.patch());
    SpaceCurve border = border(edge);
    double gap =
        DoubleStream.of(0, 1)
            .mapToObj(border::at)
            .mapToDouble(end -> other.nearestTo(end.z(), end.y()).distance())
            .min()
            .orElseThrow();
    // The charge across a rim is uneven only where the other plate is near.
    double extra = Math.min(0.5, 0.5 * Math.log(thickness / gap) - 0.4);
    int rim =
        mesh.add(
            new Patch(
                border,
                border(outer(edge)),
                mesh.leanAxis(
                    Grading.EVEN, thickness, 1, extra - (mesh.resolution().order() - 2) / 2),
                edge.side().along(face),
                face.part(),
                0));
    mesh.lead(PatchEdge.tStart(rim), List.of(edge));
    mesh.lead(PatchEdge.tEnd(rim), List.of(outer(edge)));
    return rim;
  }

  /** The indices of the ends that meet, two by two, nearest first. */
  private double[] pairs(List<PatchEdge> ends) {
    int count = ends.size();
    List<Vec3> points = ends.stream().map(end -> border(end).at(0)).toList();
    List<Integer> paired = new ArrayList<>();
    IntStream.range(0, count * count)
        .filter(
            i ->
                i / count < i % count && ends.get(i / count).patch() != ends.get(i % count).patch())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                i -> points.get(i / count).distanceTo(points.get(i % count))))
        .forEachOrdered(
            i -> {
              if (!paired.contains(i / count) && !paired.contains(i % count)) {
                paired.addAll(List.of(i / count, i % count));
              }
            });
    return paired.stream().mapToDouble(i -> i).toArray();
  }

  private SpaceCurve border(PatchEdge edge) {
    return mesh.patches().get(edge.patch()).border(edge.side());
  }

  private boolean isMetal(PatchEdge edge) {
    return copies.containsKey(edge.patch());
  }

  private PatchEdge outer(PatchEdge edge) {
    return new PatchEdge(Objects.requireNonNull(copies.get(edge.patch())), edge.side());
  }
}
