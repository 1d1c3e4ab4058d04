package org.temhorn.report.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.Band;

/** The Pareto explorer: the best horn against the spec, then every horn of a design run. */
public final class ExplorerPage {
  private ExplorerPage() {}

  /** The page's HTML, which is the same for any number of threads. */
  public static String render(AssemblyResult result, int threads) {
    AssemblySpec spec = result.spec();
    List<ExplorerHorn> entries = entries(result);
    ExplorerCurves curves =
        new ExplorerCurves(spec, entries.stream().map(ExplorerHorn::candidate).toList());
    List<String> horns =
        Parallel.map(threads, entries.size(), i -> entries.get(i).json(i, spec, curves));

    PageData data = Page.data(spec.name(), spec.portImpedance(), result.notes());
    spec.launch().ifPresent(launch -> Page.connector(data, launch.connector().type()));
    data.key("band").band(spec.band()).key("complete").flag(result.complete());
    // As text, because a script's numbers are too short for every long.
    data.key("seed").text(Long.toString(result.seed()));
    data.key("searched").count(result.effort().searched());
    data.key("solved").count(result.effort().solved());
    data.key("requirements").objects(spec.conditions(), each -> write(data, each));
    data.key("guardsShoulders").flag(spec.guardsShoulders());
    data.key("objectives").objects(spec.aims(), each -> write(data, each));
    data.key("fieldDistances")
        .list(spec.fieldDistances(), each -> data.figure(Figure.LENGTH, each));
    data.key("build").object(() -> write(data, spec.build()));
    data.key("sensitivities").objects(result.sensitivities(), each -> write(data, each, spec));
    curves.writeShared(data);
    data.key("horns").list(horns, data::embed);
    return Page.render("explorer.js", data, "explorer.css");
  }

  /** The ranked horns, then the rest of the front, numbered by their place in it. */
  private static List<ExplorerHorn> entries(AssemblyResult result) {
    List<ExplorerHorn> entries = new ArrayList<>();
    Set<Assembly> ranked = new HashSet<>();
    for (AssemblyCandidate candidate : result.candidates()) {
      int rank = entries.size() + 1;
      entries.add(new ExplorerHorn("Rank " + rank, rank, candidate));
      ranked.add(candidate.assembly());
    }
    List<AssemblyCandidate> front = result.paretoFront();
    for (int i = 0; i < front.size(); i++) {
      if (!ranked.contains(front.get(i).assembly())) {
        entries.add(new ExplorerHorn("Front " + (i + 1), 0, front.get(i)));
      }
    }
    return entries;
  }

  private static void write(PageData data, Condition condition) {
    Requirement requirement = condition.requirement();
    Figure figure = requirement.figure();
    writeScope(data, figure, requirement.band(), condition.distance());
    data.key("low").figure(figure, requirement.limit().low());
    data.key("high").figure(figure, requirement.limit().high());
    data.key("guard").flag(condition.isGuard());
  }

  private static void write(PageData data, Aim aim) {
    Objective objective = aim.objective();
    writeScope(data, objective.figure(), objective.band(), aim.distance());
    data.key("maximize").flag(objective.direction() == Objective.Direction.MAXIMIZE);
  }

  private static void writeScope(PageData data, Figure figure, Band band, OptionalDouble distance) {
    data.key("figure").text(figure.key()).key("band").band(band);
    distance.ifPresent(metres -> data.key("distance").figure(Figure.LENGTH, metres));
  }

  private static void write(PageData data, Tolerances build) {
    data.key("gap")
        .figure(Figure.LENGTH, build.gap())
        .key("cut")
        .figure(Figure.LENGTH, build.cut());
    data.key("bend").number(Math.toDegrees(build.bend()), 4);
  }

  private static void write(PageData data, Sensitivity sensitivity, AssemblySpec spec) {
    List<Double> shifts = sensitivity.shifts();
    data.key("dimension").text(sensitivity.dimension().name());
    data.key("error").figure(Figure.LENGTH, sensitivity.error());
    data.key("model").text(sensitivity.model().key());
    data.key("shifts")
        .series(
            shifts.size(),
            i -> data.figure(spec.conditions().get(i).requirement().figure(), shifts.get(i)));
  }
}
