package org.temhorn.report.page;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.response.CurrentFacet;

/** Writes the surface current at some frequencies for currents.js, which unpacks it. */
public final class CurrentPictures {
  /** Each facet's level is one byte: so many decibels a step below that frequency's highest. */
  private static final double DECIBELS_PER_CODE = 0.5;

  private CurrentPictures() {}

  /** Frequencies that were solved on one mesh share its corners. */
  public static void write(PageData data, SortedMap<Double, List<CurrentFacet>> currents) {
    double reach =
        currents.values().stream()
            .flatMap(List::stream)
            .flatMapToDouble(CurrentPictures::coordinates)
            .map(Math::abs)
            .max()
            .orElseThrow();
    double unit = reach / Short.MAX_VALUE;
    List<String> meshes = new ArrayList<>();
    data.key("currents")
        .objects(
            List.copyOf(currents.entrySet()),
            entry -> {
              String mesh = corners(entry.getValue(), unit);
              if (!meshes.contains(mesh)) {
                meshes.add(mesh);
              }
              data.key("ghz").gigahertz(entry.getKey()).key("mesh").count(meshes.indexOf(mesh));
              writeLevels(data, entry.getValue());
            });
    data.key("meshes").texts(meshes).key("meshUnit").number(1e3 * unit, 12);
  }

  private static void writeLevels(PageData data, List<CurrentFacet> facets) {
    double highest = facets.stream().mapToDouble(CurrentFacet::density).max().orElseThrow();
    byte[] codes = new byte[facets.size()];
    for (int i = 0; i < codes.length; i++) {
      double depth = -2 * Lobes.decibels(facets.get(i).density() / highest);
      codes[i] = (byte) Math.min(255, Math.round(depth / DECIBELS_PER_CODE));
    }
    data.key("highest").number(highest, 6);
    data.key("levels").text(Base64.getEncoder().encodeToString(codes));
    facets.stream()
        .filter(facet -> facet.part() == Part.CABLE)
        .mapToDouble(CurrentFacet::density)
        .max()
        .ifPresent(onCable -> data.key("onCable").number(onCable, 6));
  }

  private static String corners(List<CurrentFacet> facets, double unit) {
    double[] all = facets.stream().flatMapToDouble(CurrentPictures::coordinates).toArray();
    ByteBuffer packed =
        ByteBuffer.allocate(Short.BYTES * all.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double coordinate : all) {
      packed.putShort((short) Math.round(coordinate / unit));
    }
    return Base64.getEncoder().encodeToString(packed.array());
  }

  private static DoubleStream coordinates(CurrentFacet facet) {
    return facet.corners().stream()
        .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y(), corner.z()));
  }
}
