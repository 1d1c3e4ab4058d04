package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.internal.patch.BodyMesh;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.Port;
import org.temhorn.physics.internal.patch.Seam;
import org.temhorn.physics.internal.patch.Symmetry;

/** Collects the patches and seams of one mesh, and knows how fine they must be. */
final class MeshBuilder {
  /** Larger patches save few unknowns, and their near integrals grow dear. */
  private static final double MOST_WAVE_TERMS = 12;

  private final List<Patch> patches = new ArrayList<>();
  private final List<Seam> seams = new ArrayList<>();
  private final Resolution resolution;
  private final double wavenumber;
  private final MeshChoices choices;
  private final Surroundings surroundings;

  MeshBuilder(Assembly assembly, Resolution resolution, double wavenumber, MeshChoices choices) {
    surroundings = new Surroundings(assembly, wavenumber);
    this.resolution = resolution;
    this.wavenumber = wavenumber;
    this.choices = choices;
  }

  Resolution resolution() {
    return resolution;
  }

  double wavenumber() {
    return wavenumber;
  }

  MeshChoices choices() {
    return choices;
  }

  /** How many times slower than in air the wave runs between two places of a plate. */
  double index(Profile plate, Profile other, double from, double to) {
    return choices.numbers(() -> new double[] {surroundings.index(plate, other, from, to)})[0];
  }

  /** The longest that a patch may be, in either direction. */
  double longestPatch() {
    return 2 * MOST_WAVE_TERMS / wavenumber;
  }

  /** A direction of this length, with more or fewer terms for its static field than usual. */
  Patch.Axis axis(Grading grading, double length, double extraTerms) {
    return axis(grading, length, 1, extraTerms);
  }

  /** The same for a current that varies at some multiple of a free wave's rate. */
  Patch.Axis axis(Grading grading, double length, double rate, double extraTerms) {
    Patch.Axis lean = leanAxis(grading, length, rate, extraTerms);
    return new Patch.Axis(grading, lean.order(), Math.max(3, lean.nodes()));
  }

  /** The same for a direction in which two nodes may do: across a rim, or in a body. */
  Patch.Axis leanAxis(Grading grading, double length, double rate, double extraTerms) {
    double radians = grading.stretch() * wavenumber * length / 2;
    int order =
        choices.order(resolution.order() + extraTerms + resolution.waveTerms(rate * radians));
    // Too few nodes for a function times the kernel's wave give false modes and false power.
    int nodes = choices.order((order + radians) / 2 + 1.6 * Math.cbrt(radians));
    return new Patch.Axis(grading, order, Math.max(order + 1, nodes));
  }

  /** The same for a direction that matters little, whose order rises half as fast by level. */
  Patch.Axis minorAxis(Grading grading, double length, double extraTerms) {
    return axis(grading, length, extraTerms - (resolution.order() - 2) / 2.0);
  }

  /** Returns the patch's index. */
  int add(Patch patch) {
    patches.add(patch);
    return patches.size() - 1;
  }

  /** Lets current flow from an edge into those that cover it. */
  void lead(PatchEdge out, List<PatchEdge> in) {
    seams.add(new Seam(out, in));
  }

  void join(PatchEdge one, PatchEdge other) {
    join(List.of(one), List.of(other));
  }

  /** Joins two chains of edges that cover each other. The one with fewer terms sets the current. */
  void join(List<PatchEdge> one, List<PatchEdge> other) {
    boolean isPoorer = terms(one) <= terms(other);
    for (PatchEdge out : isPoorer ? one : other) {
      lead(out, isPoorer ? other : one);
    }
  }

  List<Patch> patches() {
    return Collections.unmodifiableList(patches);
  }

  /** How many patches and seams there were at some time. */
  record Mark(int patches, int seams) {}

  Mark mark() {
    return new Mark(patches.size(), seams.size());
  }

  List<Seam> seamsSince(Mark mark) {
    return List.copyOf(seams.subList(mark.seams, seams.size()));
  }

  Mesh build(BodyMesh bodies, Port port, Symmetry symmetry) {
    return new Mesh(patches, seams, bodies, port, symmetry);
  }

  private int terms(List<PatchEdge> chain) {
    return chain.stream().mapToInt(e -> e.side().along(patches.get(e.patch())).order()).sum();
  }
}
