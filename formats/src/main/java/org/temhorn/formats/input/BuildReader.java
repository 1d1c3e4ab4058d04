package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Fabrication;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.holder.Metal;

/** Reads how a spec's horn is made: all of {@code build}, and {@code search.lens}. */
public final class BuildReader {
  /** No cutter takes out more. */
  public static final QuantityReader KERF = new QuantityReader(QuantityKind.LENGTH, 0, 0.005);

  static final List<String> KEYS =
      List.of(
          "method",
          "thickness",
          "metal",
          "plastic",
          "kerf",
          "gap",
          "cut",
          "bend",
          "profile",
          "permittivity",
          "film");

  private static final List<String> PRINTED = List.of("pla", "petg", "abs", "nylon", "resin");
  private static final QuantityReader THICKNESS =
      new QuantityReader(QuantityKind.LENGTH, 0.01e-3, 0.005);
  private static final QuantityReader LENGTH_TOLERANCE =
      new QuantityReader(QuantityKind.LENGTH, 0, 0.02);
  private static final QuantityReader BEND_TOLERANCE =
      new QuantityReader(QuantityKind.ANGLE, 0, Math.toRadians(10));
  private static final QuantityReader SHARE_TOLERANCE =
      new QuantityReader(QuantityKind.PERCENT, 0, 0.9);
  private static final QuantityReader PERMITTIVITY = new QuantityReader(QuantityKind.NUMBER, 1, 20);
  private static final QuantityReader LOSS_TANGENT = new QuantityReader(QuantityKind.NUMBER, 0, 1);

  private final Optional<YamlSection> build;
  private final Optional<YamlEntry> lens;

  BuildReader(Optional<YamlEntry> build, Optional<YamlEntry> lens) {
    this.build = build.map(entry -> entry.section(KEYS));
    this.lens = lens;
  }

  Optional<YamlEntry> get(String key) {
    return build.flatMap(section -> section.get(key));
  }

  void readInto(SpecBuilder spec) {
    Optional<BuildMethod> method = method();
    Fabrication fabrication =
        method
            .map(Fabrication.NONE::withMethod)
            .orElse(Fabrication.NONE)
            .withKerf(get("kerf").flatMap(entry -> entry.one(KERF)).orElse(0.0));
    spec.fabrication(
        lens.flatMap(BuildReader::lenses).map(fabrication::withLenses).orElse(fabrication));
    Tolerances usual = method.isPresent() ? Tolerances.USUAL_WITH_METHOD : Tolerances.USUAL;
    spec.tolerances(
        new Tolerances(
            tolerance("gap", LENGTH_TOLERANCE::one).orElse(usual.gap()),
            tolerance("cut", LENGTH_TOLERANCE::one).orElse(usual.cut()),
            tolerance("bend", BEND_TOLERANCE::one).orElse(usual.bend()),
            tolerance("profile", LENGTH_TOLERANCE::one).orElse(usual.profile()),
            tolerance("permittivity", BuildReader::share).orElse(usual.permittivity()),
            tolerance("film", BuildReader::share).orElse(usual.film())));
  }

  /** Names each key that the rest of the spec leaves without effect. */
  void warnOfIdleKeys(AssemblySpec spec, Consumer<String> warnings) {
    Optional<BuildMethod> method = spec.fabrication().method();
    if (method.isEmpty()) {
      Stream.of("thickness", "metal", "plastic")
          .forEach(
              key ->
                  warnIdle(key, "build.method, as the plates are then thin and in air", warnings));
    } else if (method.get().kind() == BuildMethod.Kind.FOIL) {
      Stream.of("thickness", "metal").forEach(key -> warnIdle(key, "method: sheet", warnings));
    }
    if (spec.fabrication().isBare()) {
      warnIdle(
          "permittivity",
          "build.method or search.lens, unless a checked horn has plastic",
          warnings);
    }
    if (spec.plates().loading().high() == 0) {
      warnIdle("film", "search.loading, unless a checked horn has film", warnings);
    }
  }

  private void warnIdle(String key, String needed, Consumer<String> warnings) {
    get(key).ifPresent(entry -> entry.warn("has no effect without " + needed, warnings));
  }

  private Optional<BuildMethod> method() {
    Optional<Double> thickness = get("thickness").flatMap(entry -> entry.one(THICKNESS));
    Optional<Metal> metal = get("metal").flatMap(entry -> entry.read(BuildReader::metalNamed));
    Optional<Material> plastic = get("plastic").flatMap(entry -> material(entry, PRINTED));
    return get("method")
        .filter(entry -> !entry.isNone())
        .flatMap(
            entry ->
                entry.read(
                    text ->
                        Words.choose(
                            text, List.of(BuildMethod.Kind.values()), BuildMethod.Kind::key)))
        .map(BuildMethod::of)
        .map(
            usual ->
                usual.kind() == BuildMethod.Kind.SHEET
                    ? usual
                        .withThickness(thickness.orElse(usual.thickness()))
                        .withMetal(metal.orElse(usual.metal()))
                    : usual)
        .map(method -> plastic.map(method::withPlastic).orElse(method));
  }

  private static Metal metalNamed(String text) {
    return Words.same(text, "aluminum")
        ? Metal.ALUMINIUM
        : Words.choose(text, List.of(Metal.values()), Metal::key);
  }

  /** By its name, or by its values. */
  private static Optional<Material> material(YamlEntry entry, List<String> names) {
    if (!entry.isSection()) {
      return entry.read(text -> Material.named(Words.choose(text, names, Function.identity())));
    }
    YamlSection values = entry.section(List.of("permittivity", "loss_tangent"));
    double loss = values.one("loss_tangent", LOSS_TANGENT).orElse(0.0);
    return values
        .require("permittivity", "a relative permittivity, as in 'permittivity: 2.7'")
        .flatMap(value -> value.one(PERMITTIVITY))
        .map(permittivity -> Material.of(permittivity, loss));
  }

  private static Optional<List<Optional<Material>>> lenses(YamlEntry entry) {
    if (entry.items().isEmpty()) {
      entry.reject("a material, or none");
    }
    List<Optional<Material>> lenses = new ArrayList<>();
    for (YamlEntry item : entry.items()) {
      if (item.isNone()) {
        lenses.add(Optional.empty());
      } else {
        material(item, Material.names()).ifPresent(known -> lenses.add(Optional.of(known)));
      }
    }
    return lenses.isEmpty() ? Optional.empty() : Optional.of(lenses);
  }

  private Optional<Double> tolerance(String key, Function<String, Double> reader) {
    return get(key).flatMap(entry -> entry.read(text -> reader.apply(FigureRules.unsigned(text))));
  }

  /** A bare number is read as a yield is: in per cent, unless it could be a fraction. */
  private static double share(String text) {
    return SHARE_TOLERANCE.one(100 * FigureRules.value(Figure.YIELD, text) + " %");
  }
}
