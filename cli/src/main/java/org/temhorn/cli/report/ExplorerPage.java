package org.temhorn.cli.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.taper.HornDesign;

/** The Pareto explorer: the best horn against the spec, then every horn of a design run. */
public final class ExplorerPage {
  /** A horn under the name that the result's tables give it. The rank of an unranked one is 0. */
  private record Entry(String name, int rank, Candidate candidate) {}

  private ExplorerPage() {}

  /** The page's HTML, which is the same for any number of threads. */
  public static String render(DesignResult result, int threads) {
    Spec spec = result.spec();
    List<Entry> entries = entries(result);
    ExplorerCurves curves =
        new ExplorerCurves(spec, entries.stream().map(Entry::candidate).toList());
    List<String> horns =
        Parallel.map(threads, entries.size(), i -> horn(i, entries.get(i), curves));

    PageData data = Page.data(spec.name(), spec.portImpedance(), result.notes());
    data.key("band").band(spec.band()).key("complete").flag(result.complete());
    // As text, because a script's numbers are too short for every long.
    data.key("seed").text(Long.toString(result.seed()));
    data.key("searched").count(result.effort().searched());
    data.key("solved").count(result.effort().solved());
    data.key("requirements").objects(spec.requirements(), each -> write(data, each));
    data.key("objectives").objects(spec.objectives(), each -> write(data, each));
    data.key("sensitivities").objects(result.sensitivities(), each -> write(data, each, spec));
    curves.writeShared(data);
    data.key("horns").list(horns, data::embed);
    return Page.render("explorer.js", data, "explorer.css");
  }

  /** The ranked horns, then the rest of the front, numbered by their place in it. */
  private static List<Entry> entries(DesignResult result) {
    List<Entry> entries = new ArrayList<>();
    Set<HornDesign> ranked = new HashSet<>();
    for (Candidate candidate : result.candidates()) {
      int rank = entries.size() + 1;
      entries.add(new Entry("Rank " + rank, rank, candidate));
      ranked.add(candidate.design());
    }
    List<Candidate> front = result.paretoFront();
    for (int i = 0; i < front.size(); i++) {
      if (!ranked.contains(front.get(i).design())) {
        entries.add(new Entry("Front " + (i + 1), 0, front.get(i)));
      }
    }
    return entries;
  }

  private static void write(PageData data, Requirement requirement) {
    Figure figure = requirement.figure();
    data.key("figure").text(figure.key()).key("band").band(requirement.band());
    data.key("low").figure(figure, requirement.limit().low());
    data.key("high").figure(figure, requirement.limit().high());
  }

  private static void write(PageData data, Objective objective) {
    data.key("figure").text(objective.figure().key()).key("band").band(objective.band());
    data.key("maximize").flag(objective.direction() == Objective.Direction.MAXIMIZE);
  }

  private static void write(PageData data, Sensitivity sensitivity, Spec spec) {
    List<Double> shifts = sensitivity.shifts();
    data.key("dimension").text(sensitivity.dimension().name());
    data.key("error").figure(Figure.LENGTH, sensitivity.error());
    data.key("model").text(sensitivity.model().key());
    data.key("shifts")
        .series(
            shifts.size(), i -> data.figure(spec.requirements().get(i).figure(), shifts.get(i)));
  }

  private static void write(PageData data, Verdict verdict) {
    Figure figure = verdict.requirement().figure();
    data.key("value").figure(figure, verdict.value()).key("met").flag(verdict.isMet());
    data.key("margin").figure(figure, verdict.margin());
    if (verdict.uncertainty() > 0) {
      data.key("uncertainty").figure(figure, verdict.uncertainty());
    }
  }

  private static String horn(int index, Entry entry, ExplorerCurves curves) {
    Candidate candidate = entry.candidate();
    HornDesign design = candidate.design();
    Horn horn = design.horn();
    List<Objective> objectives = curves.spec().objectives();
    PageData data = new PageData();
    data.key("index").count(index).key("name").text(entry.name()).key("rank").count(entry.rank());
    data.key("model").text(candidate.model().key()).key("meets").flag(candidate.meetsSpec());
    data.key("taper").text(design.taper().family().key());
    data.key("flare").number(Math.toDegrees(design.flareAngle()), 2);
    data.key("warnings").texts(candidate.warnings());
    candidate.unverified().ifPresent(band -> data.key("unverified").band(band));
    data.key("figures")
        .list(
            List.of(Figure.values()),
            figure -> data.figure(figure, candidate.figures().getOrDefault(figure, Double.NaN)));
    data.key("verdicts").objects(candidate.verdicts(), verdict -> write(data, verdict));
    data.key("objectives")
        .series(
            objectives.size(),
            i -> data.figure(objectives.get(i).figure(), candidate.objectives().get(i)));
    Curves.assembly(data, Assembly.of(horn));
    Curves.impedances(data, Assembly.of(horn));
    curves.write(data, horn, candidate);
    return data.finish();
  }
}
