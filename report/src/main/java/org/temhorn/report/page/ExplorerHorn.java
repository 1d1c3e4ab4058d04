package org.temhorn.report.page;

import java.util.List;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.CableSpread;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.figure.Figure;

/**
 * One horn of the explorer, under the name that the result's tables give it.
 *
 * @param rank 0 for a horn that is only on the front
 */
record ExplorerHorn(String name, int rank, AssemblyCandidate candidate) {
  /** Its part of the page's data. */
  String json(int index, AssemblySpec spec, ExplorerCurves curves) {
    PageData data = new PageData();
    data.key("index").count(index).key("name").text(name).key("rank").count(rank);
    data.key("model").text(candidate.model().key()).key("meets").flag(candidate.meetsSpec());
    data.key("shape").text(HornShape.brief(candidate));
    data.key("flare").number(Math.toDegrees(HornShape.flareAngle(candidate)), 2);
    data.key("warnings").texts(candidate.warnings());
    candidate.unverified().ifPresent(band -> data.key("unverified").band(band));
    data.key("figures")
        .list(
            List.of(Figure.values()),
            figure -> data.figure(figure, candidate.figures().getOrDefault(figure, Double.NaN)));
    data.key("otherModels").object(() -> writeOtherModels(data));
    data.key("verdicts").objects(candidate.compliance(), each -> write(data, each));
    data.key("objectives")
        .series(
            spec.aims().size(),
            i ->
                data.figure(
                    spec.aims().get(i).objective().figure(), candidate.objectives().get(i)));
    data.key("build").object(() -> write(data, candidate.buildYield()));
    candidate.cable().ifPresent(cable -> data.key("cable").object(() -> write(data, cable)));
    data.key("faults").objects(candidate.beamFaults(), fault -> write(data, fault));
    Curves.assembly(data, candidate.assembly());
    Curves.impedances(data, candidate.assembly());
    curves.write(data, candidate, rank > 0);
    return data.finish();
  }

  private void writeOtherModels(PageData data) {
    for (Figure figure : candidate.figures().keySet()) {
      if (candidate.modelOf(figure) != candidate.model()) {
        data.key(figure.key()).text(candidate.modelOf(figure).key());
      }
    }
  }

  private static void write(PageData data, Compliance compliance) {
    Verdict verdict = compliance.verdict();
    Figure figure = verdict.requirement().figure();
    data.key("value").figure(figure, verdict.value()).key("met").flag(compliance.isMet());
    data.key("margin").figure(figure, verdict.margin());
    if (verdict.uncertainty() > 0) {
      data.key("uncertainty").figure(figure, verdict.uncertainty());
    }
    compliance
        .withLongerCable()
        .ifPresent(longer -> data.key("longerCable").figure(figure, longer.value()));
    if (verdict.isMet() && !compliance.isMet()) {
      data.key("missedByCable").flag(true);
    }
  }

  private static void write(PageData data, BuildYield build) {
    data.key("share").figure(Figure.YIELD, build.share()).key("model").text(build.model().key());
    build.costliest().ifPresent(kind -> data.key("costliest").text(kind.key()));
    data.key("without")
        .object(
            () ->
                build
                    .shareWithout()
                    .forEach((kind, share) -> data.key(kind.key()).figure(Figure.YIELD, share)));
  }

  private static void write(PageData data, CableSpread cable) {
    cable.ferriteAdvice().ifPresent(advice -> data.key("advice").text(advice));
    data.key("spread")
        .object(
            () ->
                cable
                    .spread()
                    .forEach((figure, range) -> data.key(figure.key()).figure(figure, range)));
  }

  private static void write(PageData data, BeamFault fault) {
    data.key("kind").text(fault.kind().key()).key("ghz").gigahertz(fault.frequency());
    data.key("message").text(fault.message()).key("line").text(fault.specLine());
    data.key("fails").flag(fault.failsSpec());
  }
}
