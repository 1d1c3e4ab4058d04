package org.temhorn.physics.holder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.geometry.Vertex;

class BuildMethodTest {
  private static final List<BuildMethod> METHODS =
      List.of(BuildMethod.SHEET.withThickness(0.5e-3), BuildMethod.FOIL);
  private static final Lens LENS = Lens.of(Material.named("pla"));

  /** Length, and the flare's first and last slope. */
  private static final double[][] SHAPES = {
    {0.04, 12, 50}, {0.018, 45, 78}, {0.15, 3, 20}, {0.03, 10, 84}
  };

  static List<Horns> forms() {
    return Horns.all();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void hornsOfOneFormGetBodiesOfOneForm(Horns form) {
    for (BuildMethod method : METHODS) {
      List<List<Integer>> counts = new ArrayList<>();
      for (double[] shape : SHAPES) {
        Assembly held = LENS.addTo(method.hold(form.draw(shape[0], shape[1], shape[2])));
        counts.add(held.lofts().stream().map(loft -> loft.sections().size()).toList());
      }
      assertThat(counts).containsOnly(counts.get(0));
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aSmallChangeOfThePlatesMovesNoCornerFar(Horns form) {
    for (BuildMethod method : METHODS) {
      List<Vertex> before = corners(LENS.addTo(method.hold(form.draw(0.04, 12, 50))));
      List<Vertex> after = corners(LENS.addTo(method.hold(form.draw(0.04001, 12.01, 50.01))));
      for (int i = 0; i < before.size(); i++) {
        Vertex one = before.get(i);
        Vertex other = after.get(i);
        assertThat(
                Math.abs(one.x() - other.x())
                    + Math.hypot(one.y() - other.y(), one.z() - other.z()))
            .isLessThan(0.1e-3);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theFrameTouchesEachPlateAtItsThroatAndNearItsFlaresEnd(Horns form) {
    Assembly held = BuildMethod.SHEET.hold(form.draw(0.04, 12, 50));
    for (PlateSide side : PlateSide.values()) {
      List<PlateRow> face = held.outerFace(side).rows();
      List<Double> touched =
          corners(held).stream()
              .filter(corner -> distance(face, corner) < 1e-6)
              .map(Vertex::z)
              .toList();
      assertThat(touched).anyMatch(z -> Math.abs(z) < 0.3e-3).anyMatch(z -> z > 0.85 * 0.04);
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyLensWithinTheRangesFits(Horns form) {
    for (double[] shape : SHAPES) {
      Assembly bare = form.draw(shape[0], shape[1], shape[2]);
      for (int corner = 0; corner < 4; corner++) {
        Lens.Proportion place = Lens.Proportion.PLACE;
        Lens.Proportion rear = Lens.Proportion.REAR;
        Loft lens =
            LENS.with(place, corner % 2 == 0 ? place.least() : place.most())
                .with(rear, corner < 2 ? rear.least() : rear.most())
                .addTo(bare)
                .lofts()
                .get(0);
        for (int i = 1; i < lens.sections().size(); i++) {
          for (int k : new int[] {0, 3}) {
            Vertex from = lens.sections().get(i - 1).corners().get(k);
            Vertex to = lens.sections().get(i).corners().get(k);
            assertThat(to.z()).isGreaterThan(from.z());
            assertThat(
                    crosses(bare.upper().rows(), from, to)
                        || crosses(bare.lower().rows(), from, to))
                .isFalse();
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theHeldHornCanBeBuiltWithEveryUsualError(Horns form) {
    for (BuildMethod method : METHODS) {
      for (double[] shape : SHAPES) {
        Assembly held =
            LENS.addTo(
                method.hold(BuildError.withRowsToBow(form.draw(shape[0], shape[1], shape[2]))));
        for (int sign : new int[] {-1, 1}) {
          BuildError.Bow bow = new BuildError.Bow(sign * 0.15e-3, -sign * 0.15e-3);
          Assembly built =
              new BuildError(sign * 0.1e-3, sign * 0.2e-3, sign * Math.toRadians(1))
                  .withProfile(bow, bow)
                  .applyTo(held);
          assertThat(built.dielectrics()).hasSameSizeAs(held.dielectrics());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWiderGapLeavesWhatIsBehindTheLowerPlateWhereItWas(Horns.Feed feed) {
    Assembly held = BuildMethod.FOIL.hold(new Horns(feed, true, false, 24).draw(0.04, 12, 50));
    List<Vertex> before = corners(held);
    List<Vertex> after = corners(new BuildError(1e-3, 0, 0).applyTo(held));
    for (int i = 0; i < before.size(); i++) {
      if (before.get(i).y() <= held.lower().first().y()) {
        assertThat(after.get(i).y()).isCloseTo(before.get(i).y(), within(1e-8));
      }
    }
  }

  @Test
  void aMirroredHornStaysMirrored() {
    Assembly bare = new Horns(Horns.Feed.IDEAL, false, true, 24).draw(0.04, 12, 50);
    METHODS.forEach(method -> assertThat(LENS.addTo(method.hold(bare)).isMirrored()).isTrue());
  }

  @Test
  void aFlangeThatOverhangsItsPlateIsRefused() {
    Connector large =
        new Connector(
            ConnectorType.SMA, new Mount.Through(-12e-3), 1.27e-3, 4.1e-3, 6.35e-3, 12.7e-3, 30e-3);
    Assembly bare =
        new Horns(Horns.Feed.THROUGH, false, false, 1)
            .draw(0.04, 20, 20)
            .withConnector(Optional.of(large));
    assertThatThrownBy(() -> BuildMethod.SHEET.hold(bare))
        .isInstanceOf(ImpossibleAssemblyException.class)
        .hasMessageContaining("cover the connector's flange, 12.7 mm square");
  }

  private static List<Vertex> corners(Assembly held) {
    return held.lofts().stream()
        .flatMap(loft -> loft.sections().stream())
        .flatMap(section -> section.corners().stream())
        .toList();
  }

  private static double distance(List<PlateRow> rows, Vertex corner) {
    return pieces(rows).stream()
        .mapToDouble(piece -> piece.ptSegDist(corner.z(), corner.y()))
        .min()
        .orElseThrow();
  }

  private static boolean crosses(List<PlateRow> rows, Vertex from, Vertex to) {
    // The seat touches its plate.
    double inward = from.y() > 0 ? -1e-7 : 1e-7;
    return pieces(rows).stream()
        .anyMatch(
            piece -> piece.intersectsLine(from.z(), from.y() + inward, to.z(), to.y() + inward));
  }

  private static List<Line2D> pieces(List<PlateRow> rows) {
    List<Line2D> pieces = new ArrayList<>();
    for (int i = 1; i < rows.size(); i++) {
      pieces.add(
          new Line2D.Double(
              rows.get(i - 1).z(), rows.get(i - 1).y(), rows.get(i).z(), rows.get(i).y()));
    }
    return pieces;
  }
}
