package org.temhorn.formats.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.CableSpread;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.HornDesign;

/** Builds a candidate from made-up values, for tests of what shows and stores them. */
public final class MadeUpHorn {
  private final AssemblySpec spec;
  private final Assembly assembly;
  private final ModelKind model;
  private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
  private final List<Compliance> compliance = new ArrayList<>();
  private final List<BeamFault> faults = new ArrayList<>();
  private Optional<HornDesign> design = Optional.empty();
  private List<Parameter> parameters = List.of();
  private BuildYield buildYield;
  private Optional<CableSpread> cable = Optional.empty();
  private Optional<Band> unverified = Optional.empty();
  private List<String> warnings = List.of();
  private Optional<AssemblyResponse> response = Optional.empty();

  public MadeUpHorn(AssemblySpec spec, Assembly assembly, ModelKind model) {
    this.spec = spec;
    this.assembly = assembly;
    this.model = model;
    Stream.of(Figure.values())
        .filter(figure -> figure.source() == Figure.Source.GEOMETRY)
        .forEach(size -> figures.put(size, size.of(assembly)));
    buildYield = new BuildYield(Double.NaN, model, Map.of(), Optional.empty());
  }

  public MadeUpHorn(AssemblySpec spec, HornDesign design, ModelKind model) {
    this(spec, Assembly.of(design.horn()), model);
    this.design = Optional.of(design);
  }

  public MadeUpHorn parameters(Parameter... parameters) {
    this.parameters = List.of(parameters);
    return this;
  }

  public MadeUpHorn figure(Figure figure, double value) {
    figures.put(figure, value);
    return this;
  }

  /** On the next of the spec's conditions. */
  public MadeUpHorn verdict(double value, double uncertainty, double... withLongerCable) {
    Condition condition = spec.conditions().get(compliance.size());
    Optional<Verdict> longer =
        Arrays.stream(withLongerCable)
            .mapToObj(worse -> new Verdict(condition.requirement(), worse, uncertainty))
            .findFirst();
    compliance.add(
        new Compliance(
            condition, new Verdict(condition.requirement(), value, uncertainty), longer));
    return this;
  }

  /** Of the last verdict's figure, and the frequency of that verdict's value. */
  public MadeUpHorn range(double least, double greatest, double frequency) {
    Compliance last = compliance.remove(compliance.size() - 1);
    compliance.add(
        new Compliance(
            last.condition(),
            last.verdict(),
            last.withLongerCable(),
            Optional.of(new Range(least, greatest)),
            OptionalDouble.of(frequency)));
    return this;
  }

  public MadeUpHorn buildYield(BuildYield buildYield) {
    this.buildYield = buildYield;
    return figure(Figure.YIELD, buildYield.share());
  }

  public MadeUpHorn cable(CableSpread cable) {
    this.cable = Optional.of(cable);
    return this;
  }

  public MadeUpHorn fault(BeamFault fault) {
    faults.add(fault);
    return this;
  }

  public MadeUpHorn unverified(Band band) {
    unverified = Optional.of(band);
    return this;
  }

  public MadeUpHorn warnings(String... warnings) {
    this.warnings = List.of(warnings);
    return this;
  }

  public MadeUpHorn response(AssemblyResponse response) {
    this.response = Optional.of(response);
    return this;
  }

  public AssemblyCandidate build() {
    List<Double> objectives =
        spec.aims().stream().map(aim -> figures.get(aim.objective().figure())).toList();
    return new AssemblyCandidate(
        assembly,
        design,
        parameters,
        model,
        figures,
        compliance,
        objectives,
        buildYield,
        cable,
        faults,
        unverified,
        warnings,
        response);
  }
}
