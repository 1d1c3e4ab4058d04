package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.internal.shape.ShapeGuard;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.CableSpread;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;

/** Turns findings into the candidates that users see. */
public final class Assessor {

  // A cable that moves a figure by more than this is part of the antenna.
  private static final double GAIN_SPREAD = 0.5;
  private static final double BACK_LOBE_SPREAD = 2;
  private static final double RINGING_SPREAD = 3;
  private static final double REFLECTION_SHIFT = 0.03;

  private final Scorer scorer;
  private final AssemblySpec spec;

  public Assessor(Scorer scorer) {
    this.scorer = scorer;
    spec = scorer.spec();
  }

  public Assessed assess(Design design, Findings findings, Optional<AssemblyResponse> response) {
    Geometry geometry = design.geometry();
    return new Assessed(
        design,
        geometry.breach(spec.guardsShape()) == 0,
        candidate(Optional.of(design), geometry.assembly(), findings, response),
        scorer.score(geometry, findings.readings(), findings.doubts(scorer)));
  }

  /** Of a horn that the user brings. */
  public AssemblyCandidate assess(Assembly assembly, Findings findings, AssemblyResponse response) {
    return candidate(Optional.empty(), assembly, findings, Optional.of(response));
  }

  private AssemblyCandidate candidate(
      Optional<Design> design,
      Assembly assembly,
      Findings findings,
      Optional<AssemblyResponse> response) {
    List<Compliance> compliance =
        spec.conditions().stream()
            .map(condition -> compliance(condition, findings))
            .map(each -> response.map(solution -> BandSamples.addTo(each, solution)).orElse(each))
            .toList();
    return new AssemblyCandidate(
        assembly,
        design.flatMap(Design::ideal),
        design.map(each -> each.parameters(assembly)).orElse(List.of()),
        findings.buildYield().model(),
        findings.figures(),
        compliance,
        spec.aims().stream().map(aim -> findings.readings()[scorer.indexOf(aim)]).toList(),
        findings.buildYield(),
        findings.cable().map(cable -> new CableSpread(cable.spread(), advice(cable, compliance))),
        BeamFaults.of(scorer, findings, response),
        Optional.empty(),
        design.flatMap(Design::family).isPresent() ? List.of() : warnings(assembly),
        response);
  }

  private Compliance compliance(Condition condition, Findings findings) {
    return new Compliance(
        condition,
        verdict(condition, findings.readings(), findings.errors()),
        findings.cable().map(cable -> verdict(condition, cable.readings(), findings.errors())));
  }

  private Verdict verdict(Condition condition, double[] readings, double[] errors) {
    int index = scorer.deciding(condition, readings);
    return new Verdict(condition.requirement(), readings[index], errors[index]);
  }

  private Optional<String> advice(Findings.LongerCables cable, List<Compliance> compliance) {
    List<String> reasons = new ArrayList<>();
    compliance.forEach(each -> cableEffect(each).ifPresent(reasons::add));
    addSpread(Figure.REALIZED_GAIN, GAIN_SPREAD, cable, reasons);
    addSpread(Figure.BACK_LOBE, BACK_LOBE_SPREAD, cable, reasons);
    if (scorer.readings().stream().anyMatch(reading -> reading.figure() == Figure.RINGING)) {
      addSpread(Figure.RINGING, RINGING_SPREAD, cable, reasons);
    }
    if (cable.reflectionShift() > REFLECTION_SHIFT) {
      reasons.add(String.format(Locale.ROOT, "moves S11 by %.2f", cable.reflectionShift()));
    }
    return reasons.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The cable carries current: a longer one "
                + String.join(" and ", reasons)
                + ". Put a ferrite sleeve, or absorber above a few gigahertz, right behind the"
                + " connector.");
  }

  /** What a longer cable does to a limit that the horn does not meet, if it plays a part. */
  private Optional<String> cableEffect(Compliance compliance) {
    Verdict modelled = compliance.verdict();
    String limit = Wording.condition(compliance.condition(), spec.band());
    double loss = modelled.margin() - compliance.worst().margin();
    return switch (compliance.outcome()) {
      case MET -> Optional.empty();
      case MISSED_WITH_LONGER_CABLE -> Optional.of("breaks " + limit);
      case TOO_CLOSE ->
          modelled.isMet()
              ? Optional.of("leaves " + limit + " too close to call")
              : Optional.empty();
      case MISSED ->
          loss > modelled.uncertainty()
              ? Optional.of(
                  "misses "
                      + limit
                      + " by a further "
                      + Wording.difference(modelled.requirement().figure(), loss))
              : Optional.empty();
    };
  }

  private static void addSpread(
      Figure figure, double most, Findings.LongerCables cable, List<String> reasons) {
    double spread = cable.spread().getOrDefault(figure, 0.0);
    if (spread > most) {
      reasons.add("moves " + figure.key() + " by " + Wording.difference(figure, spread));
    }
  }

  /** The search keeps its own horns within the shape guard. Any other only gets a warning. */
  private List<String> warnings(Assembly assembly) {
    return Stream.concat(
            mismatches(assembly).stream(),
            spec.guardsShape() ? ShapeGuard.warnings(assembly).stream() : Stream.empty())
        .toList();
  }

  /** Where a horn that is checked has another feed than the spec names. */
  private List<String> mismatches(Assembly assembly) {
    Optional<String> wanted = spec.launch().map(launch -> launch.connector().type().key());
    Optional<String> has = assembly.connector().map(connector -> connector.type().key());
    return wanted.equals(has)
        ? List.of()
        : List.of(
            "the spec's connector is "
                + wanted.orElse("none")
                + " and this horn's is "
                + has.orElse("none")
                + ": the figures are those of the horn's own feed");
  }
}
