package org.temhorn.physics.internal.holder;

import static org.temhorn.physics.internal.holder.FrameSizes.WALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.geometry.Vertex;
import org.temhorn.physics.internal.holder.Piece.Role;

/**
 * The printed wall behind a plate of foil. It is as wide as the foil, so a knife trims the foil
 * along its edge, but for the margin round a through connector.
 */
final class Shell {
  private final boolean isUpper;
  private final List<Slice> slices = new ArrayList<>();
  private final List<PlateRow> rows;

  /** Beside and behind the window in which a through connector's flange lies. */
  private final List<Piece> windowFrame = new ArrayList<>();

  Shell(Assembly plates, PlateSide side) {
    isUpper = side == PlateSide.UPPER;
    Optional<Connector> through =
        plates.connector().filter(connector -> connector.mount() instanceof Mount.Through);
    PlateRow first = plates.plate(side).first();
    double start =
        through.isPresent() && !isUpper
            ? axis(through.get()) + through.get().padReach()
            : first.z();
    Backing wall = Backing.of(side, start, WALL, Material.of(1, 0));
    rows =
        wall.sections(plates.bare()).stream()
            .map(section -> section.corners().get(1))
            .map(edge -> new PlateRow(edge.z(), edge.y(), 2 * edge.x()))
            .toList();
    for (LoftSection section : wall.sections(plates)) {
      Vertex foil = section.corners().get(1);
      Vertex back = section.corners().get(2);
      // The first slice stands upright, clear of an end connector's pin and flange.
      SidePoint outer = new SidePoint(slices.isEmpty() ? foil.z() : back.z(), back.y());
      slices.add(new Slice(new SidePoint(foil.z(), foil.y()), outer, 0, foil.x()));
    }
    through.ifPresent(
        connector -> {
          if (isUpper) {
            widenRoundPin(connector, Flare.throat(plates));
          } else {
            frameWindow(connector, first);
          }
        });
  }

  /** The foil's rows, one for each slice of the main piece. */
  List<PlateRow> rows() {
    return rows;
  }

  List<SidePoint> outerFace() {
    return slices.stream().map(Slice::to).toList();
  }

  double rear() {
    return windowFrame.stream()
        .flatMap(piece -> piece.slices().stream())
        .mapToDouble(slice -> slice.from().z())
        .min()
        .orElse(slices.get(0).from().z());
  }

  List<Piece> pieces() {
    List<Piece> pieces =
        new ArrayList<>(
            List.of(new Piece(isUpper ? Role.UPPER_SHELL : Role.LOWER_SHELL, List.copyOf(slices))));
    pieces.addAll(windowFrame);
    return pieces;
  }

  private static double axis(Connector connector) {
    return ((Mount.Through) connector.mount()).z();
  }

  /** The pin is soldered through a hole of twice its diameter, which must leave two walls. */
  private void widenRoundPin(Connector connector, double throat) {
    for (int i = 0; rows.get(i).z() < throat - Flare.SAME; i++) {
      Slice slice = slices.get(i);
      slices.set(i, slice.across(0, Soft.max(slice.far(), connector.pinDiameter() + WALL)));
    }
  }

  private void frameWindow(Connector connector, PlateRow first) {
    double reach = connector.padReach();
    Slice front = slices.get(0);
    front = front.across(0, Soft.max(Math.max(front.far(), first.width() / 2), reach + WALL));
    slices.set(0, front);
    double back = axis(connector) - reach;
    Slice behind = Slice.upright(back, front.from().y(), front.to().y(), front.far());
    Slice rear =
        Slice.upright(
            Soft.min(first.z(), back - WALL), front.from().y(), front.to().y(), front.far());
    windowFrame.add(
        new Piece(
            Role.LOWER_SHELL,
            List.of(behind.across(reach, front.far()), front.across(reach, front.far()))));
    windowFrame.add(new Piece(Role.LOWER_SHELL, List.of(rear, behind)));
  }
}
