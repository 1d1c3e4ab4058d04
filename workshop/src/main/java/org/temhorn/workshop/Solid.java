package org.temhorn.workshop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A surface of flat, convex faces that share their vertices, in millimetres. Each face's corners
 * run anticlockwise, seen from outside.
 */
final class Solid {
  /** Vertices are rounded to this, as the files spell them. */
  private static final double GRID = 1e-6;

  /** How far a corner may lie off its face's plane. */
  private static final double FLATNESS = 5e-6;

  /** From one vertex to another, by their indices. */
  record Edge(int from, int to) {
    Edge reversed() {
      return new Edge(to, from);
    }
  }

  private record Place(long x, long y, long z) {}

  private final List<Vector3D> vertices = new ArrayList<>();
  private final Map<Place, Integer> indices = new HashMap<>();
  private final List<List<Integer>> faces = new ArrayList<>();

  /** The point at this x over a place in the side view. */
  static Vector3D vertex(double x, Point side) {
    return new Vector3D(x, side.y(), side.x());
  }

  List<Vector3D> vertices() {
    return Collections.unmodifiableList(vertices);
  }

  List<List<Integer>> faces() {
    return Collections.unmodifiableList(faces);
  }

  List<Vector3D> corners(List<Integer> face) {
    return face.stream().map(vertices::get).toList();
  }

  static List<Edge> edges(List<Integer> face) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < face.size(); i++) {
      edges.add(new Edge(face.get(i), face.get((i + 1) % face.size())));
    }
    return edges;
  }

  void face(Vector3D... corners) {
    face(List.of(corners));
  }

  /** Corners that coincide count once, and a warped face becomes triangles round its middle. */
  void face(List<Vector3D> corners) {
    List<Integer> face = corners.stream().map(this::indexOf).distinct().toList();
    List<Vector3D> points = corners(face);
    Vector3D area = area(points);
    if (area.getNorm() < GRID * GRID) {
      return;
    }
    Vector3D normal = area.normalize();
    if (points.stream()
        .allMatch(point -> Math.abs(point.subtract(points.get(0)).dotProduct(normal)) < FLATNESS)) {
      faces.add(face);
      return;
    }
    int middle = indexOf(middle(points));
    edges(face).forEach(edge -> faces.add(List.of(edge.from(), edge.to(), middle)));
  }

  /** Adds another surface through a turn or a shift, or through a mirror if it says so. */
  Solid add(Solid other, UnaryOperator<Vector3D> placing, boolean isMirrored) {
    for (List<Integer> face : other.faces) {
      List<Vector3D> placed = new ArrayList<>(other.corners(face).stream().map(placing).toList());
      if (isMirrored) {
        Collections.reverse(placed);
      }
      face(placed);
    }
    return this;
  }

  /** This half at x ≥ 0 and its image, with no wall between them. */
  Solid withMirrorImage() {
    Solid open = new Solid();
    faces.stream()
        .map(this::corners)
        .filter(face -> face.stream().anyMatch(corner -> corner.getX() != 0))
        .forEach(open::face);
    return new Solid().add(open, UnaryOperator.identity(), false).add(open, Solid::mirrored, true);
  }

  static Vector3D mirrored(Vector3D point) {
    return new Vector3D(-point.getX(), point.getY(), point.getZ());
  }

  /** Negative if the faces run the wrong way round. */
  double volume() {
    return faces.stream()
        .map(this::corners)
        .mapToDouble(face -> face.get(0).dotProduct(area(face)) / 3)
        .sum();
  }

  /** The faces of each connected part. */
  List<List<List<Integer>>> shells() {
    Map<Edge, List<Integer>> owners = new HashMap<>();
    faces.forEach(face -> edges(face).forEach(edge -> owners.put(edge, face)));
    Set<List<Integer>> found = new HashSet<>();
    List<List<List<Integer>>> shells = new ArrayList<>();
    for (List<Integer> seed : faces) {
      if (!found.add(seed)) {
        continue;
      }
      List<List<Integer>> shell = new ArrayList<>();
      for (Deque<List<Integer>> waiting = new ArrayDeque<>(List.of(seed)); !waiting.isEmpty(); ) {
        List<Integer> face = waiting.remove();
        shell.add(face);
        for (Edge edge : edges(face)) {
          List<Integer> neighbour = owners.get(edge.reversed());
          if (neighbour != null && found.add(neighbour)) {
            waiting.add(neighbour);
          }
        }
      }
      shells.add(shell);
    }
    return shells;
  }

  /** The outward normal, as long as the face's area. */
  static Vector3D area(List<Vector3D> corners) {
    Vector3D sum = Vector3D.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      Vector3D first = corners.get(0);
      sum =
          sum.add(
              0.5, corners.get(i - 1).subtract(first).crossProduct(corners.get(i).subtract(first)));
    }
    return sum;
  }

  static Vector3D middle(List<Vector3D> corners) {
    return corners.stream()
        .reduce(Vector3D.ZERO, Vector3D::add)
        .scalarMultiply(1.0 / corners.size());
  }

  private int indexOf(Vector3D point) {
    return indices.computeIfAbsent(
        new Place(
            Math.round(point.getX() / GRID),
            Math.round(point.getY() / GRID),
            Math.round(point.getZ() / GRID)),
        place -> {
          vertices.add(new Vector3D(GRID * place.x(), GRID * place.y(), GRID * place.z()));
          return vertices.size() - 1;
        });
  }
}
