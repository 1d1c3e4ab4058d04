package org.temhorn.formats.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.internal.holder.FlangePad;
import org.temhorn.physics.launch.StandardLaunch;

/** A horn file's connector, but for its dimensions, which are among the file's parameters. */
record ConnectorChoice(ConnectorType type, Optional<MountKind> mount, HoleChoice holes) {
  static final List<String> KEYS =
      List.of(
          "type",
          "mount",
          "z",
          "pin_diameter",
          "dielectric_diameter",
          "body_diameter",
          "flange",
          "holes",
          "hole_spacing",
          "hole_diameter",
          "cable");

  private static final double SAME_PLACE = 1e-6;

  static MountKind mountNamed(String text) {
    return Words.choose(text, List.of(MountKind.values()), MountKind::key);
  }

  /** Reads "sma" or "n", also as catalogues write them: "N-type", "SMA female". */
  static ConnectorType typeNamed(String text) {
    String series =
        text.replaceAll("(?i)\\b(type|female|male|jack|plug|connector)\\b|[()]", "").strip();
    return Words.choose(
        series.isEmpty() ? text : series, List.of(ConnectorType.values()), ConnectorType::key);
  }

  /** The horn with this connector on the standard launch, and a pad for a flange that it names. */
  Assembly launched(Horn horn, Map<HornParameter, Double> stated) {
    MountKind kind = mount.orElse(MountKind.THROUGH);
    Connector connector = FeedRules.makeable(connector(kind, stated));
    boolean isPlaced = kind == MountKind.END || stated.containsKey(HornParameter.CONNECTOR_Z);
    Assembly launched =
        StandardLaunch.fit(
            horn,
            isPlaced ? connector : connector.withMount(StandardLaunch.through(horn, connector)));
    requireFaceAt(launched.lower().first().z(), stated);
    boolean namesFlange =
        stated.containsKey(HornParameter.FLANGE) || !holes.equals(HoleChoice.USUAL);
    return namesFlange ? FlangePad.enlarged(launched) : launched;
  }

  /**
   * A table's plates with this connector. They stay as they are, unless they mirror each other and
   * the file gives the pin no place: such plates have no launch yet.
   */
  Assembly attached(Assembly plates, Map<HornParameter, Double> stated) {
    boolean hasPlace = stated.containsKey(HornParameter.CONNECTOR_Z);
    Optional<Horn> mirrored = plates.idealHorn();
    if (mirrored.isPresent() && !hasPlace) {
      return launched(mirrored.get(), stated);
    }
    if (!hasPlace && !mount.equals(Optional.of(MountKind.END))) {
      throw new BadInputException(
          "the connector has no place on these plates; expected {type: %s, mount: through, z: ...}"
                  .formatted(type.key())
              + " with the z of the pin, or mount: end");
    }
    Connector connector = FeedRules.makeable(connector(mount.orElse(MountKind.THROUGH), stated));
    requireFaceAt(plates.lower().first().z(), stated);
    return plates.withConnector(Optional.of(connector));
  }

  /** An end connector needs no z, but a result gives that of its face. */
  private void requireFaceAt(double face, Map<HornParameter, Double> stated) {
    if (mount.equals(Optional.of(MountKind.END))
        && Math.abs(stated.getOrDefault(HornParameter.CONNECTOR_Z, face) - face) > SAME_PLACE) {
      throw new BadInputException(
          "an end connector's face lies at the lower plate's first row; expected no z, or "
              + QuantityReader.LENGTH.show(face));
    }
  }

  private Connector connector(MountKind kind, Map<HornParameter, Double> stated) {
    Mount place =
        kind == MountKind.END
            ? new Mount.End()
            : new Mount.Through(stated.getOrDefault(HornParameter.CONNECTOR_Z, 0.0));
    Connector usual = Connector.of(type, place);
    return holes.drilled(
        new Connector(
            type,
            place,
            stated.getOrDefault(HornParameter.PIN_DIAMETER, usual.pinDiameter()),
            stated.getOrDefault(HornParameter.DIELECTRIC_DIAMETER, usual.dielectricDiameter()),
            stated.getOrDefault(HornParameter.BODY_DIAMETER, usual.bodyDiameter()),
            stated.getOrDefault(HornParameter.FLANGE, holes.flangeOf(usual)),
            stated.getOrDefault(HornParameter.CABLE, usual.cable())));
  }
}
