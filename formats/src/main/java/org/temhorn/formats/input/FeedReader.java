package org.temhorn.formats.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.response.Band;

/** Reads a spec's {@code feed}: an ideal port, or a connector and the room for its launch. */
final class FeedReader {
  static final List<String> KEYS =
      List.of("impedance", "gap", "width", "length", "connector", "mount");
  static final List<String> CONNECTOR_KEYS =
      ConnectorChoice.KEYS.stream().filter(key -> !key.equals("z")).toList();

  private final SpecBuilder spec;
  private final Optional<Band> band;
  private final Consumer<String> warnings;

  FeedReader(SpecBuilder spec, Optional<Band> band, Consumer<String> warnings) {
    this.warnings = warnings;
    this.spec = spec;
    this.band = band;
  }

  void read(YamlEntry entry) {
    YamlSection feed = entry.section(KEYS);
    Optional<YamlEntry> connector = feed.get("connector").filter(named -> !named.isNone());
    if (connector.isPresent()) {
      readLaunch(feed, connector.get());
    } else {
      readIdealPort(feed);
    }
    feed.get("length")
        .flatMap(length -> size(length, QuantityReader.LENGTH_OR_ZERO))
        .ifPresent(spec::feedLength);
  }

  private void readIdealPort(YamlSection feed) {
    feed.one("impedance", QuantityReader.IMPEDANCE).ifPresent(spec::impedance);
    feed.get("gap").flatMap(gap -> size(gap, QuantityReader.LENGTH)).ifPresent(spec::feedGap);
    feed.get("width")
        .flatMap(width -> size(width, QuantityReader.LENGTH))
        .ifPresent(spec::feedWidth);
    feed.get("mount")
        .ifPresent(
            mount -> mount.complain("expected a connector to mount, as in 'connector: sma'"));
  }

  private void readLaunch(YamlSection feed, YamlEntry named) {
    Optional<YamlSection> details =
        named.isSection() ? Optional.of(named.section(CONNECTOR_KEYS)) : Optional.empty();
    Optional<YamlEntry> type =
        details.isPresent() ? details.get().require("type", "sma or n") : Optional.of(named);
    Optional<Connector> connector =
        type.flatMap(name -> name.read(ConnectorChoice::typeNamed))
            .map(series -> Connector.of(series, new Mount.End()))
            .flatMap(
                usual ->
                    details.isEmpty() ? Optional.of(usual) : resized(usual, named, details.get()))
            .filter(chosen -> carriesBand(chosen, named));
    Optional<YamlEntry> ownMount = details.flatMap(section -> section.get("mount"));
    if (ownMount.isPresent()) {
      feed.get("mount").ifPresent(second -> second.complain("expected one mount, found a second"));
    }
    Optional<MountKind> mount = ownMount.or(() -> feed.get("mount")).flatMap(FeedReader::mount);
    Optional<Range> gap =
        feed.get("gap")
            .flatMap(
                entry ->
                    entry
                        .range(QuantityReader.LENGTH)
                        .filter(range -> SpecReader.isSane(entry, range.high(), band)));
    if (connector.isPresent()) {
      spec.connector(connector.get());
      mount.ifPresent(spec::mount);
      gap.ifPresent(spec::feedGap);
    }
    feed.get("impedance").ifPresent(FeedReader::checkImpedance);
    feed.get("width")
        .ifPresent(
            width -> width.complain("expected no width with a connector, as the search shapes it"));
  }

  private static Optional<Connector> resized(Connector usual, YamlEntry entry, YamlSection sizes) {
    HoleChoice holes = HoleChoice.read(sizes);
    try {
      return Optional.of(
          holes.drilled(
              FeedRules.makeable(
                  new Connector(
                      usual.type(),
                      holes.hasTwo() ? new Mount.Through(0) : usual.mount(),
                      sizes.one("pin_diameter", QuantityReader.LENGTH).orElse(usual.pinDiameter()),
                      sizes
                          .one("dielectric_diameter", QuantityReader.LENGTH)
                          .orElse(usual.dielectricDiameter()),
                      sizes
                          .one("body_diameter", QuantityReader.LENGTH)
                          .orElse(usual.bodyDiameter()),
                      sizes.one("flange", QuantityReader.LENGTH).orElse(holes.flangeOf(usual)),
                      sizes.one("cable", QuantityReader.LENGTH).orElse(usual.cable())))));
    } catch (IllegalArgumentException misfit) {
      entry.complain(String.valueOf(misfit.getMessage()));
      return Optional.empty();
    }
  }

  private boolean carriesBand(Connector connector, YamlEntry entry) {
    if (band.isEmpty() || band.get().high() <= connector.highestFrequency()) {
      band.flatMap(known -> FeedRules.aboveRating(connector, known.high()))
          .ifPresent(warning -> entry.warn(warning, warnings));
      return true;
    }
    boolean smaWould =
        band.get().high() <= Connector.of(ConnectorType.SMA, connector.mount()).highestFrequency();
    entry.complain(
        "the band reaches %s, above this connector's cut-off of %s GHz; expected a lower band or %s"
            .formatted(
                QuantityReader.FREQUENCY.show(band.get().high()),
                Decimals.fixed(connector.highestFrequency() / 1e9, 1),
                smaWould ? "sma" : "a smaller pin_diameter and dielectric_diameter"));
    return false;
  }

  /** Empty for "any", and after a mistake. */
  private static Optional<MountKind> mount(YamlEntry entry) {
    List<Optional<MountKind>> choices =
        List.of(Optional.of(MountKind.END), Optional.of(MountKind.THROUGH), Optional.empty());
    return entry
        .read(text -> Words.choose(text, choices, kind -> kind.map(MountKind::key).orElse("any")))
        .flatMap(kind -> kind);
  }

  private static void checkImpedance(YamlEntry entry) {
    if (entry
        .one(QuantityReader.IMPEDANCE)
        .filter(ohms -> ohms != Connector.IMPEDANCE)
        .isPresent()) {
      entry.reject("the connector's 50 ohm, or no connector");
    }
  }

  private Optional<Double> size(YamlEntry entry, QuantityReader quantity) {
    return entry.one(quantity).filter(size -> SpecReader.isSane(entry, size, band));
  }
}
