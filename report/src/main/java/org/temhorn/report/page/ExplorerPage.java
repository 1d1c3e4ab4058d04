package org.temhorn.report.page;

import java.util.List;
import java.util.OptionalDouble;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Price;
import org.temhorn.optimizer.result.SearchReport;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.internal.Parallel;

/** The Pareto explorer: the best horn against the spec, then every horn of a design run. */
public final class ExplorerPage {
  private ExplorerPage() {}

  /** The page's HTML, which is the same for any number of threads. */
  public static String render(AssemblyResult result, int threads) {
    AssemblySpec spec = result.spec();
    List<ExplorerHorn> entries = ExplorerHorns.of(result);
    ExplorerCurves curves =
        new ExplorerCurves(spec, entries.stream().map(ExplorerHorn::candidate).toList());
    List<String> horns =
        Parallel.map(threads, entries.size(), i -> entries.get(i).json(i, spec, curves));

    PageData data = HtmlPage.data(spec.name(), spec.portImpedance(), result.notes());
    spec.launch().ifPresent(launch -> HtmlPage.connector(data, launch.connector().type()));
    data.key("band").band(spec.band()).key("complete").flag(result.complete());
    // As text, because JavaScript's numbers would round a long seed.
    data.key("seed").text(Long.toString(result.seed()));
    data.key("searched").count(result.effort().searched());
    data.key("solved").count(result.effort().solved());
    data.key("requirements").objects(spec.conditions(), each -> write(data, each));
    data.key("guardsShoulders").flag(spec.guardsShoulders());
    data.key("objectives").objects(spec.aims(), each -> write(data, each));
    data.key("fieldDistances")
        .list(spec.fieldDistances(), each -> data.figure(Figure.LENGTH, each));
    data.key("offAxisAngles")
        .list(spec.offAxisAngles(), each -> data.number(Math.toDegrees(each), 4));
    data.key("build").object(() -> write(data, spec.build()));
    data.key("sensitivities").objects(result.sensitivities(), each -> write(data, each, spec));
    writeSearchReport(data, result);
    curves.writeShared(data);
    data.key("horns").list(horns, data::embed);
    return HtmlPage.render("explorer.js", data, "explorer.css");
  }

  private static void writeSearchReport(PageData data, AssemblyResult result) {
    SearchReport report = result.report();
    List<Condition> conditions = result.spec().conditions();
    if (result.effort().solved() > 0 && result.meetsSpec()) {
      data.key("converged").flag(report.converged());
    }
    List<Aim> aims = result.spec().aims();
    data.key("prices")
        .objects(
            aims.isEmpty() ? List.of() : report.prices(),
            price -> {
              Figure limited = price.condition().requirement().figure();
              data.key("requirement").count(conditions.indexOf(price.condition()));
              data.key("step").figure(limited, Price.easing(limited));
              data.key("change").figure(aims.get(0).objective().figure(), price.change());
            });
    data.key("byTaper")
        .texts(report.byTaper().stream().flatMap(horn -> HornShape.taper(horn).stream()).toList());
  }

  private static void write(PageData data, Condition condition) {
    Requirement requirement = condition.requirement();
    Figure figure = requirement.figure();
    data.key("figure").text(figure.key()).key("band").band(requirement.band());
    writePlace(data, condition.distance(), condition.beyond());
    data.key("low").figure(figure, requirement.limit().low());
    data.key("high").figure(figure, requirement.limit().high());
    data.key("guard").flag(condition.isGuard());
  }

  private static void write(PageData data, Aim aim) {
    Objective objective = aim.objective();
    data.key("figure").text(objective.figure().key()).key("band").band(objective.band());
    writePlace(data, aim.distance(), aim.beyond());
    data.key("maximize").flag(objective.direction() == Objective.Direction.MAXIMIZE);
  }

  private static void writePlace(PageData data, OptionalDouble distance, OptionalDouble beyond) {
    beyond.ifPresent(angle -> data.key("beyond").number(Math.toDegrees(angle), 4));
    distance.ifPresent(metres -> data.key("distance").figure(Figure.LENGTH, metres));
  }

  private static void write(PageData data, Tolerances build) {
    data.key("gap")
        .figure(Figure.LENGTH, build.gap())
        .key("cut")
        .figure(Figure.LENGTH, build.cut());
    data.key("bend").number(Math.toDegrees(build.bend()), 4);
    data.key("profile").figure(Figure.LENGTH, build.profile());
    data.key("permittivity")
        .number(100 * build.permittivity(), 4)
        .key("film")
        .number(100 * build.film(), 4);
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
