// What easing each limit would gain, and how the taper families compare.
import { overallSizeText } from "./assembly.js";
import { add, card, el, table } from "./dom.js";
import {
  FIGURES,
  amount,
  brief,
  data,
  differenceUnit,
  signed,
  titled,
  withUnit,
} from "./format.js";
import { section } from "./layout.js";
import { OBJECTIVE_METRICS, limitText } from "./metrics.js";
import { hornWithId, pick, scrollToPicked } from "./selection.js";
import { statusLabel, statusOf } from "./status.js";
import { requirementName } from "./verdicts.js";

function showPrices(grid) {
  const [objective] = OBJECTIVE_METRICS;
  const rows = data.prices.map(({ requirement: index, step, change }) => {
    const requirement = data.requirements[index];
    return [
      requirementName(requirement),
      limitText(requirement),
      withUnit(brief(step), differenceUnit(FIGURES[requirement.figure])),
      withUnit(signed(change, objective.decimals + 1), differenceUnit(objective)),
    ];
  });
  card(grid, "What easing a limit would gain", { id: "prices" }).append(
    table(
      "The price of each limit",
      ["Requirement", "Limit", "Eased by", `${objective.label} changes by`],
      rows,
    ),
    el(
      "p",
      { class: "fine" },
      "These limits hold the best horn back. Each change is a slope at that horn, so it holds for small steps only.",
    ),
  );
}

function showTapers(grid) {
  const rows = data.byTaper.map((taper) => {
    const horn = hornWithId(`taper-${taper}`);
    const click = () => {
      pick(horn);
      scrollToPicked();
    };
    return [
      el(
        "button",
        { class: "plain link", "aria-label": `Pick the best ${taper} horn`, click },
        taper,
      ),
      statusLabel(statusOf(horn)),
      ...OBJECTIVE_METRICS.map((metric) => amount(metric.of(horn), { ...metric, unit: "" })),
      overallSizeText(horn),
    ];
  });
  card(grid, "The best horn of each taper", { id: "tapers" }).append(
    table(
      "The tapers",
      ["Taper", "Verdict", ...OBJECTIVE_METRICS.map(titled), "Overall size"],
      rows,
    ),
  );
}

export function showTradeOffs() {
  if (!data.prices.length && !data.byTaper.length) return;
  const grid = add(section("trade-offs", "Trade-offs"), "div", { class: "grid fitted" });
  if (data.prices.length) showPrices(grid);
  if (data.byTaper.length) showTapers(grid);
}
