package org.temhorn.formats.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.geometry.Station;

class DielectricJsonTest {
  private static final Material PRINT = Material.named("petg").withInfill(0.4);
  private static final Assembly HORN =
      Assembly.of(
              new Horn(List.of(new Station(-0.01, 0.0016, 0.008), new Station(0.04, 0.03, 0.03))))
          .withThickness(3e-4)
          .withDielectrics(
              List.of(
                  Fill.of(-0.01, 0, Material.of(2.2, 0.001)),
                  Backing.of(PlateSide.LOWER, 0, 0.002, PRINT)));

  @Test
  void anEntryHoldsItsThicknessAndEveryBodyAsALoft() {
    ObjectNode entry = AssemblyJson.tree(HORN);
    assertThat(entry.get("thickness_mm").doubleValue()).isEqualTo(0.3);
    assertThat(entry.at("/dielectrics/0/permittivity").doubleValue()).isEqualTo(2.2);
    assertThat(entry.at("/dielectrics/0/sections_mm/0/2").toString())
        .matches("\\[4,0.8,-(10|1E\\+1)]");
    Assembly read = AssemblyJson.read(new JsonField("result.json", "", entry));
    assertThat(read.lofts().get(1).material()).isEqualTo(PRINT);
    assertThat(AssemblyJson.tree(read)).isEqualTo(entry);
  }

  @Test
  void storedValuesOutliveAChangeInANamedMaterial() {
    ObjectNode entry = AssemblyJson.tree(HORN);
    ((ObjectNode) entry.at("/dielectrics/1")).put("permittivity", 1.9);
    Assembly read = AssemblyJson.read(new JsonField("result.json", "", entry));
    assertThat(read.lofts().get(1).material().permittivity()).isEqualTo(1.9);
  }
}
