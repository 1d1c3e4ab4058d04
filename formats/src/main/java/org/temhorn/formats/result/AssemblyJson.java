package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.FlangeHoles;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;

/** A horn's plates, connector and plastic in result.json, both ways. */
final class AssemblyJson {
  private static final String STATIONS = "stations_mm";
  private static final String PLATES = "plates_mm";
  private static final String CONNECTOR = "connector";
  private static final String THICKNESS = "thickness_mm";
  private static final String DIELECTRICS = "dielectrics";
  private static final String PIN = "pin_diameter_mm";
  private static final String DIELECTRIC = "dielectric_diameter_mm";
  private static final String BODY = "body_diameter_mm";
  private static final String FLANGE = "flange_mm";
  private static final String HOLES = "holes";
  private static final String HOLE_SPACING = "hole_spacing_mm";
  private static final String HOLE_DIAMETER = "hole_diameter_mm";
  private static final String CABLE = "cable_mm";

  /** In metres: rows closer than this would coincide in the exported files. */
  private static final double LEAST_STEP = 1e-8;

  private static final int MOST_ROWS = 1000;

  private AssemblyJson() {}

  /** The keys that an entry has for its assembly. */
  static ObjectNode tree(Assembly assembly) {
    ObjectNode node = Json.object();
    assembly
        .stations()
        .ifPresent(horn -> node.set(STATIONS, Json.array(horn.stations(), AssemblyJson::row)));
    ObjectNode plates = node.putObject(PLATES);
    plates.set("upper", Json.array(assembly.upper().rows(), AssemblyJson::row));
    plates.set("lower", Json.array(assembly.lower().rows(), AssemblyJson::row));
    node.set(
        CONNECTOR, assembly.connector().map(mounted -> mounted(mounted, assembly)).orElse(null));
    node.set(THICKNESS, Json.millimetres(assembly.thickness()));
    return node.set(DIELECTRICS, Json.array(assembly.lofts(), DielectricJson::tree));
  }

  /** The series and the dimensions, without the mount. */
  static ObjectNode connector(Connector connector) {
    ObjectNode node = Json.object().put("type", connector.type().key());
    node.set(PIN, Json.millimetres(connector.pinDiameter()));
    node.set(DIELECTRIC, Json.millimetres(connector.dielectricDiameter()));
    node.set(BODY, Json.millimetres(connector.bodyDiameter()));
    node.set(FLANGE, Json.millimetres(connector.flange()));
    if (!connector.hasUsualHoles()) {
      node.put(HOLES, connector.holes().count());
      node.set(HOLE_SPACING, Json.millimetres(connector.holes().spacing()));
      node.set(HOLE_DIAMETER, Json.millimetres(connector.holes().diameter()));
    }
    return node.set(CABLE, Json.millimetres(connector.cable()));
  }

  static Assembly read(JsonField entry) {
    JsonField plates = entry.get(PLATES);
    Plate upper = readPlate(plates.get("upper"));
    Plate lower = readPlate(plates.get("lower"));
    JsonField stated = entry.get(CONNECTOR);
    Optional<Connector> connector =
        stated.node().isNull() ? Optional.empty() : Optional.of(readConnector(stated));
    Assembly bare = plates.build(() -> new Assembly(upper, lower, connector));
    // Before version 3, every horn was thin and in air.
    JsonField thickness = entry.get(THICKNESS);
    Assembly thick =
        entry.node().has(THICKNESS)
            ? thickness.build(() -> bare.withThickness(thickness.metres()))
            : bare;
    JsonField bodies = entry.get(DIELECTRICS);
    return entry.node().has(DIELECTRICS)
        ? bodies.build(
            () -> thick.withDielectrics(bodies.items().stream().map(DielectricJson::read).toList()))
        : thick;
  }

  /** Version 1 knew only mirrored plates at an ideal port. */
  static Assembly readStations(JsonField entry) {
    JsonField table = entry.get(STATIONS);
    List<Station> stations = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (JsonField row : rows(table)) {
      List<JsonField> cells = row.items(3);
      double z = cells.get(0).metres();
      row.require(z > last + LEAST_STEP, "a z beyond that of the row before");
      Station station =
          row.build(() -> new Station(z, cells.get(1).metres(), cells.get(2).metres()));
      row.require(
          Math.min(station.gap(), station.width()) > LEAST_STEP,
          "a gap and a width that can be drawn");
      stations.add(station);
      last = z;
    }
    return table.build(() -> Assembly.of(new Horn(stations)));
  }

  private static JsonNode row(Station station) {
    return Json.array(List.of(station.z(), station.gap(), station.width()), Json::millimetres);
  }

  private static JsonNode row(PlateRow row) {
    return Json.array(List.of(row.z(), row.y(), row.width()), Json::millimetres)
        .add(Json.number(row.sheetResistance()));
  }

  private static ObjectNode mounted(Connector connector, Assembly assembly) {
    double z =
        connector.mount() instanceof Mount.Through through
            ? through.z()
            : assembly.lower().first().z();
    ObjectNode node =
        Json.object().put("type", connector.type().key()).put("mount", connector.mount().key());
    node.set("z_mm", Json.millimetres(z));
    return node.setAll(connector(connector));
  }

  private static Plate readPlate(JsonField table) {
    List<PlateRow> rows = new ArrayList<>();
    for (JsonField row : rows(table)) {
      List<JsonField> cells = row.items(4);
      PlateRow next =
          row.build(
              () ->
                  new PlateRow(
                      cells.get(0).metres(),
                      cells.get(1).metres(),
                      cells.get(2).metres(),
                      cells.get(3).number()));
      row.require(next.width() > LEAST_STEP, "a width that can be drawn");
      row.require(
          rows.isEmpty() || rows.get(rows.size() - 1).pathTo(next) > LEAST_STEP,
          "a place other than that of the row before");
      rows.add(next);
    }
    return table.build(() -> new Plate(rows));
  }

  private static Connector readConnector(JsonField connector) {
    List<Mount> mounts =
        List.of(new Mount.End(), new Mount.Through(connector.get("z_mm").metres()));
    Connector sized =
        connector.build(
            () ->
                new Connector(
                    connector
                        .get("type")
                        .oneOf(List.of(ConnectorType.values()), ConnectorType::key),
                    connector.get("mount").oneOf(mounts, Mount::key),
                    connector.get(PIN).metres(),
                    connector.get(DIELECTRIC).metres(),
                    connector.get(BODY).metres(),
                    connector.get(FLANGE).metres(),
                    connector.get(CABLE).metres()));
    if (!connector.node().has(HOLES)) {
      return sized;
    }
    return connector.build(
        () ->
            sized.withHoles(
                new FlangeHoles(
                    (int) connector.get(HOLES).number(),
                    connector.get(HOLE_SPACING).metres(),
                    connector.get(HOLE_DIAMETER).metres())));
  }

  private static List<JsonField> rows(JsonField table) {
    List<JsonField> rows = table.items();
    table.require(rows.size() <= MOST_ROWS, MOST_ROWS + " rows at most");
    return rows;
  }
}
