package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.temhorn.optimizer.spec.Fabrication;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.holder.Metal;

/** A spec's {@code build} in result.json, both ways. Older results hold only three tolerances. */
final class BuildJson {
  private BuildJson() {}

  static ObjectNode tree(Tolerances tolerances, Fabrication fabrication) {
    ObjectNode node = Json.object();
    node.put("method", fabrication.method().map(method -> method.kind().key()).orElse(null));
    fabrication
        .method()
        .ifPresent(
            method -> {
              node.set("thickness_mm", Json.millimetres(method.thickness()));
              node.put("metal", method.metal().key()).set("plastic", material(method.plastic()));
            });
    node.set("kerf_mm", Json.millimetres(fabrication.kerf()));
    node.set("gap_mm", Json.millimetres(tolerances.gap()));
    node.set("cut_mm", Json.millimetres(tolerances.cut()));
    node.set("bend_deg", Json.number(Unit.DEGREE, tolerances.bend()));
    node.set("profile_mm", Json.millimetres(tolerances.profile()));
    node.set("permittivity_percent", Json.number(Unit.PERCENT, tolerances.permittivity()));
    return node.set("film_percent", Json.number(Unit.PERCENT, tolerances.film()));
  }

  /** With null for no lens. */
  static JsonNode lenses(Fabrication fabrication) {
    return Json.array(
        fabrication.lenses(),
        lens -> lens.map(BuildJson::material).orElse(Json.object().nullNode()));
  }

  static Tolerances readTolerances(JsonField build) {
    return build.build(
        () ->
            new Tolerances(
                build.get("gap_mm").metres(),
                build.get("cut_mm").metres(),
                Unit.DEGREE.toSi(build.get("bend_deg").number()),
                orZero(build, "profile_mm", Unit.MILLIMETRE),
                orZero(build, "permittivity_percent", Unit.PERCENT),
                orZero(build, "film_percent", Unit.PERCENT)));
  }

  /** The method and the kerf. A horn's own bodies say whether it has a lens. */
  static Fabrication readFabrication(JsonField build) {
    Fabrication cut =
        build.build(() -> Fabrication.NONE.withKerf(orZero(build, "kerf_mm", Unit.MILLIMETRE)));
    if (!build.node().hasNonNull("method")) {
      return cut;
    }
    BuildMethod method =
        BuildMethod.of(
                build
                    .get("method")
                    .oneOf(List.of(BuildMethod.Kind.values()), BuildMethod.Kind::key))
            .withMetal(build.get("metal").oneOf(List.of(Metal.values()), Metal::key))
            .withPlastic(readMaterial(build.get("plastic")));
    return cut.withMethod(
        method.kind() == BuildMethod.Kind.SHEET
            ? build.build(() -> method.withThickness(build.get("thickness_mm").metres()))
            : method);
  }

  private static JsonNode material(Material material) {
    ObjectNode node = Json.object().put("name", material.name().orElse(null));
    node.set("permittivity", Json.number(material.permittivity()));
    return node.set("loss_tangent", Json.number(material.lossTangent()));
  }

  private static Material readMaterial(JsonField stored) {
    return stored.build(
        () ->
            stored.node().hasNonNull("name")
                ? Material.named(stored.get("name").text())
                : Material.of(
                    stored.get("permittivity").number(), stored.get("loss_tangent").number()));
  }

  private static double orZero(JsonField build, String key, Unit unit) {
    return build.node().has(key) ? unit.toSi(build.get(key).number()) : 0;
  }
}
