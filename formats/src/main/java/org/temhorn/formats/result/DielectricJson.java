package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Vertex;

/** One body of plastic in result.json, both ways. Every shape is stored as a loft. */
final class DielectricJson {
  private static final String MATERIAL = "material";
  private static final String INFILL = "infill_percent";
  private static final String PERMITTIVITY = "permittivity";
  private static final String LOSS_TANGENT = "loss_tangent";
  private static final String SECTIONS = "sections_mm";

  private static final int MOST_SECTIONS = 5000;

  private DielectricJson() {}

  static JsonNode tree(Loft body) {
    Material material = body.material();
    ObjectNode node = Json.object();
    material.name().ifPresent(name -> node.put(MATERIAL, name));
    if (material.name().isPresent() && material.infill() < 1) {
      node.set(INFILL, Json.number(100 * material.infill()));
    }
    node.set(PERMITTIVITY, Json.number(material.permittivity()));
    node.set(LOSS_TANGENT, Json.number(material.lossTangent()));
    return node.set(
        SECTIONS,
        Json.array(
            body.sections(), section -> Json.array(section.corners(), DielectricJson::corner)));
  }

  static Loft read(JsonField body) {
    List<JsonField> sections = body.get(SECTIONS).items();
    body.get(SECTIONS)
        .require(sections.size() <= MOST_SECTIONS, MOST_SECTIONS + " sections at most");
    List<LoftSection> read =
        sections.stream()
            .map(
                section ->
                    new LoftSection(
                        section.items(4).stream().map(DielectricJson::readCorner).toList()))
            .toList();
    return body.build(() -> Loft.of(read, readMaterial(body)));
  }

  /** The stored values are what was solved. The name is kept only if it still means them. */
  private static Material readMaterial(JsonField body) {
    Material stored = Material.of(body.get(PERMITTIVITY).number(), body.get(LOSS_TANGENT).number());
    if (!body.node().has(MATERIAL) || !Material.names().contains(body.get(MATERIAL).text())) {
      return stored;
    }
    Material named =
        Material.named(body.get(MATERIAL).text())
            .withInfill(body.node().has(INFILL) ? body.get(INFILL).number() / 100 : 1);
    double difference =
        Math.abs(named.permittivity() - stored.permittivity())
            + Math.abs(named.lossTangent() - stored.lossTangent());
    return difference < 1e-5 ? named : stored;
  }

  private static JsonNode corner(Vertex corner) {
    return Json.array(List.of(corner.x(), corner.y(), corner.z()), Json::millimetres);
  }

  private static Vertex readCorner(JsonField corner) {
    List<JsonField> cells = corner.items(3);
    return new Vertex(cells.get(0).metres(), cells.get(1).metres(), cells.get(2).metres());
  }
}
