package org.temhorn.optimizer.internal.genome;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;
import org.temhorn.optimizer.internal.shape.Launch;
import org.temhorn.optimizer.spec.LaunchSpace;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.holder.BuildMethod;

/**
 * The connector's mount and the plates behind the throat. Every range leaves metal enough around
 * the pin and the body to drill and solder, and no edge so close to them that solvers would differ.
 */
final class LaunchBlock implements GeneBlock {

  private static final Range THROAT_IMPEDANCES = new Range(36, 90);

  /** The most that a row between two others departs from their mean width, as a logarithm. */
  private static final double BULGE = 0.7;

  private final Gene mount;
  private final Gene gap;
  private final Gene throatImpedance;
  private final Gene place;
  private final Gene stub;
  private final Gene upperBack;
  private final Gene upperFront;
  private final Gene lowerBack;
  private final Gene overhang;
  private final Gene upperBulge;
  private final Gene lowerBulge;

  private final LaunchSpace space;
  private final Connector connector;
  private final double pin;
  private final double widest;

  /** Whether a through launch has room for a row between its pad and the throat. */
  private final boolean isRoomy;

  /** How far the flat pad under a through connector reaches from its axis. */
  private final double pad;

  /** The least distance from that axis to the throat. */
  private final double nearest;

  LaunchBlock(LaunchSpace space, Optional<BuildMethod> method, double widest, GeneTable table) {
    mount = table.searched();
    gap = table.searched();
    throatImpedance = table.searched();
    place = table.searched();
    stub = table.searched();
    upperBack = table.searched();
    upperFront = table.searched();
    lowerBack = table.searched();
    overhang = table.refined();
    upperBulge = table.refined();
    lowerBulge = table.refined();

    this.space = space;
    this.widest = widest;
    connector = space.connector();
    pin = connector.pinDiameter();
    double body = connector.bodyDiameter();
    double longest = space.longestFeed();
    isRoomy = longest >= 2 * connector.padReach() + 1.15 * body;
    pad = method.isPresent() ? connector.padReach() : Math.min(connector.padReach(), 0.4 * longest);
    double forThePrint = method.map(each -> each.pinToThroat(connector)).orElse(0.0);
    nearest = Math.min(Math.max(pad + (isRoomy ? 0.6 : 0.3) * body, forThePrint), longest - pad);
  }

  MountKind mount(double[] genes) {
    return mount.choice(genes, space.mounts());
  }

  void choose(MountKind wanted, double[] genes) {
    mount.choose(wanted, space.mounts(), genes);
  }

  @Override
  public List<Gene> shaping(double[] genes, boolean isTapered) {
    List<Gene> shaping =
        new ArrayList<>(List.of(throatImpedance, place, stub, upperBack, upperFront, lowerBack));
    if (!space.gap().isFixed()) {
      shaping.add(gap);
    }
    boolean isThrough = mount(genes) == MountKind.THROUGH;
    if (isThrough) {
      shaping.add(overhang);
    }
    if (isRoomy || !isThrough) {
      shaping.addAll(List.of(upperBulge, lowerBulge));
    }
    return shaping;
  }

  /** The cross-section at the throat, as a feed of no length. */
  Feed throat(double[] genes) {
    return Feed.matched(
        throatImpedance.scaleIn(genes, THROAT_IMPEDANCES), gap.scaleIn(genes, space.gap()), 0);
  }

  Launch decode(double[] genes, Feed throat) {
    return mount(genes) == MountKind.THROUGH ? through(genes, throat) : end(genes, throat);
  }

  private Launch through(double[] genes, Feed throat) {
    double body = connector.bodyDiameter();
    double longest = space.longestFeed();

    double axis = -place.between(genes, nearest, longest - pad);
    double room = longest + axis;
    double behindPin = stub.between(genes, 1.25 * pin, Math.min(room, 1.25 * body));
    double behindBody = overhang.between(genes, pad, Math.min(room, 2 * pad));
    double y = throat.gap() / 2;
    Range upperWidths = widths(2.5 * pin, throat);
    double padWidth = lowerBack.scaleIn(genes, widths(2 * connector.padReach(), throat));
    List<PlateRow> upper = new ArrayList<>();
    upper.add(new PlateRow(inside(axis - behindPin), y, upperBack.scaleIn(genes, upperWidths)));
    upper.add(new PlateRow(axis + pad, y, upperFront.scaleIn(genes, upperWidths)));
    List<PlateRow> lower = new ArrayList<>();
    lower.add(new PlateRow(inside(axis - behindBody), -y, padWidth));
    lower.add(new PlateRow(axis + pad, -y, padWidth));
    if (isRoomy) {
      upper.add(halfWay(upper.get(1), throat, upperBulge.signed(genes)));
      lower.add(halfWay(lower.get(1), throat, lowerBulge.signed(genes)));
    }
    return new Launch(connector.withMount(new Mount.Through(axis)), upper, lower);
  }

  /** The lower plate is flat, and the upper ramps from the pin's height to the feed's gap. */
  private Launch end(double[] genes, Feed throat) {
    double longest = space.longestFeed();
    double face = inside(-place.between(genes, Math.min(6 * pin, longest), longest));
    double bare = stub.between(genes, 0.5 * pin, Math.min(2.4 * pin, -0.25 * face));
    double lowest = 0.55 * connector.dielectricDiameter();
    double drop =
        Math.min(Math.max(throat.gap(), lowest), Math.max(lowest, 0.45 * connector.flange()));
    double y = throat.gap() / 2;
    double rampEnd = face + bare + Math.min(2.5 * pin, -0.3 * face);
    List<PlateRow> upper = new ArrayList<>();
    upper.add(
        new PlateRow(
            face + bare,
            Math.min(drop, connector.flange() / 2) - y,
            upperBack.scaleIn(genes, widths(1.6 * pin, throat))));
    upper.add(new PlateRow(rampEnd, y, upperFront.scaleIn(genes, widths(2.5 * pin, throat))));
    upper.add(halfWay(upper.get(1), throat, upperBulge.signed(genes)));
    PlateRow joint =
        new PlateRow(face, -y, lowerBack.scaleIn(genes, widths(1.1 * connector.flange(), throat)));
    return new Launch(
        connector.withMount(new Mount.End()),
        upper,
        List.of(joint, halfWay(joint, throat, lowerBulge.signed(genes))));
  }

  /** From the least that a part needs to well beyond a 50 Ω line's width, within any limit. */
  private Range widths(double least, Feed throat) {
    double matched = throat.gap() * StripLine.widthOverGap(Connector.IMPEDANCE);
    return new Range(least, Math.max(least, Math.min(widest, Math.max(2.5 * least, 2 * matched))));
  }

  private PlateRow halfWay(PlateRow from, Feed throat, double bulge) {
    double width = Math.sqrt(from.width() * throat.width()) * Math.exp(BULGE * bulge);
    return new PlateRow(from.z() / 2, from.y(), Math.max(width, 1.6 * pin));
  }

  /** Rounding must not carry an edge beyond the longest feed. */
  private double inside(double z) {
    return Math.max(z, -space.longestFeed());
  }
}
