package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/** A pulse's path from the port along the upper plate, and the places on it that can reflect. */
final class EchoPath {
  /** How far from a place its echo may lie, as a share of the resolution. */
  private static final double ROOM = 0.3;

  /** The echo from an open end comes late, because the current runs on round its corners. */
  private static final double ROOM_BEYOND = 0.6;

  /** A named place, by its distance from the port. */
  record Landmark(String name, double distance) {}

  /** A point of a plate, by its distance from the port. */
  private record Stop(PlateRow row, double distance) {}

  private final List<Stop> stops;
  private final List<Landmark> landmarks = new ArrayList<>();

  EchoPath(Assembly assembly) {
    stops = stops(assembly, assembly.upper());
    landmarks.add(new Landmark(assembly.connector().isPresent() ? "the connector" : "the port", 0));
    if (stops.get(0).row().z() < 0 && assembly.apertureZ() > 0) {
      landmarks.add(new Landmark("the throat", distanceTo(stops, 0)));
    }
    stops.subList(0, stops.size() - 1).stream()
        .filter(stop -> stop.row().sheetResistance() > 0)
        .findFirst()
        .ifPresent(stop -> landmarks.add(new Landmark("the loading's start", stop.distance())));
    Stop front = Collections.max(stops, Comparator.comparingDouble(stop -> stop.row().z()));
    List<Stop> lower = stops(assembly, assembly.lower());
    double lowerEnd = lower.get(lower.size() - 1).distance();
    boolean endsDiffer = Math.abs(lowerEnd - length()) > 0.05 * length();
    boolean isRolled = front.distance() < length();
    if (isRolled) {
      landmarks.add(new Landmark("the roll", front.distance()));
    }
    if (endsDiffer) {
      landmarks.add(new Landmark("the upper plate's end", length()));
      landmarks.add(new Landmark("the lower plate's end", lowerEnd));
    } else {
      landmarks.add(new Landmark(isRolled ? "the plates' end" : "the aperture", length()));
    }
  }

  List<Landmark> landmarks() {
    return landmarks;
  }

  /** From the port to the plate's end. */
  double length() {
    return stops.get(stops.size() - 1).distance();
  }

  /** The plate's z at a distance from the port; NaN beyond its end. */
  double z(double distance) {
    for (int i = 1; i < stops.size(); i++) {
      Stop from = stops.get(i - 1);
      Stop to = stops.get(i);
      if (distance <= to.distance()) {
        double share = (distance - from.distance()) / (to.distance() - from.distance());
        return from.row().toward(to.row(), Math.max(0, share)).z();
      }
    }
    return Double.NaN;
  }

  /** The z at which an echo arose. One from just beyond the plate's end is put at the end. */
  double z(double distance, double resolution) {
    return z(
        distance <= length() + ROOM_BEYOND * resolution ? Math.min(distance, length()) : distance);
  }

  /** What causes an echo from this distance. */
  String place(double distance, double resolution) {
    boolean isBeyond = distance > length();
    double room = (isBeyond ? ROOM_BEYOND : ROOM) * resolution;
    String near =
        landmarks.stream()
            .filter(mark -> Math.abs(mark.distance() - Math.max(0, distance)) <= room)
            .map(Landmark::name)
            .collect(Collectors.joining(" or "));
    if (!near.isEmpty()) {
      return near;
    }
    if (isBeyond) {
      return "beyond the end: a longer way round, or a second trip";
    }
    return z(distance) < 0 ? "the feed" : "the flare";
  }

  private static List<Stop> stops(Assembly assembly, Plate plate) {
    List<Stop> fromEdge = new ArrayList<>(List.of(new Stop(plate.first(), 0)));
    for (PlateRow row : plate.rows().subList(1, plate.rows().size())) {
      Stop last = fromEdge.get(fromEdge.size() - 1);
      fromEdge.add(new Stop(row, last.distance() + last.row().pathTo(row)));
    }
    double port =
        assembly
            .connector()
            .map(
                connector ->
                    connector.mount() instanceof Mount.Through through
                        ? distanceTo(fromEdge, through.z())
                        : assembly.lower().first().z() - plate.first().z())
            .orElse(0.0);
    return fromEdge.stream().map(stop -> new Stop(stop.row(), stop.distance() - port)).toList();
  }

  /** Where the plate first reaches a z, or ends. */
  private static double distanceTo(List<Stop> stops, double z) {
    for (int i = 1; i < stops.size(); i++) {
      Stop from = stops.get(i - 1);
      Stop to = stops.get(i);
      if (to.row().z() >= z && to.row().z() > from.row().z()) {
        double share = (z - from.row().z()) / (to.row().z() - from.row().z());
        return from.distance() + share * (to.distance() - from.distance());
      }
    }
    return stops.get(stops.size() - 1).distance();
  }
}
