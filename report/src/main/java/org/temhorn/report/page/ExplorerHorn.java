package org.temhorn.report.page;

import java.util.List;
import java.util.stream.Stream;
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
 * @param ids its places in the result, such as rank-2 and front-7. The page makes the options of
 *     {@code export} from them, and puts the first in its address
 */
record ExplorerHorn(String name, List<String> ids, AssemblyCandidate candidate) {
  ExplorerHorn withId(String id) {
    return new ExplorerHorn(name, Stream.concat(ids.stream(), Stream.of(id)).toList(), candidate);
  }

  /** Its number in one of the result's lists, from 1; 0 if it is not on that list. */
  private int placeIn(String list) {
    return ids.stream()
        .filter(id -> id.startsWith(list + "-"))
        .mapToInt(id -> Integer.parseInt(id.substring(list.length() + 1)))
        .findFirst()
        .orElse(0);
  }

  /** Its part of the page's data. */
  String json(int index, AssemblySpec spec, ExplorerCurves curves) {
    PageData data = new PageData();
    data.key("index").count(index).key("name").text(name).key("ids").texts(ids);
    data.key("rank").count(placeIn("rank")).key("front").count(placeIn("front"));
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
    GeometryData.write(data, candidate.assembly());
    GeometryData.impedances(data, candidate.assembly());
    curves.write(data, candidate, placeIn("rank") > 0);
    return data.finish();
  }

  private void writeOtherModels(PageData data) {
    for (Figure figure : candidate.figures().keySet()) {
      if (candidate.modelOf(figure) != candidate.model()) {
        data.key(figure.key()).text(candidate.modelOf(figure).key());
      }
    }
  }

  private void write(PageData data, Compliance compliance) {
    data.key("outcome").text(compliance.outcome().key());
    write(data, compliance.verdict());
    compliance
        .withLongerCable()
        .ifPresent(longer -> data.key("longerCable").object(() -> write(data, longer)));
    Figure figure = compliance.condition().requirement().figure();
    compliance
        .range()
        .ifPresent(
            range ->
                data.key("range")
                    .list(List.of(range.low(), range.high()), end -> data.figure(figure, end)));
    candidate
        .response()
        .flatMap(response -> FaultFrequencies.worst(compliance, response))
        .ifPresent(frequency -> data.key("worstAt").gigahertz(frequency));
  }

  private static void write(PageData data, Verdict verdict) {
    Figure figure = verdict.requirement().figure();
    data.key("value")
        .figure(figure, verdict.value())
        .key("margin")
        .figure(figure, verdict.margin());
    data.key("uncertainty").figure(figure, verdict.uncertainty());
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
    data.key("message").text(fault.message());
    data.key("edits")
        .objects(
            fault.edits(),
            edit -> data.key("instruction").text(edit.instruction()).key("line").text(edit.line()));
    data.key("fails").flag(fault.failsSpec());
  }
}
