// The top of the explorer: the best horn, its verdicts, its faults, and what building it will do.
import { asBuiltCards, faultList } from "./built.js";
import { add, card, el, facts, fill } from "./dom.js";
import { sizeText } from "./assembly.js";
import { plateView, sideView } from "./drawing.js";
import { FIGURES, amount, bandText, data, fixed } from "./format.js";
import { noteList, portCaveat, section } from "./frame.js";
import { figureMeasure } from "./measures.js";
import { saveButton } from "./shape.js";
import { modelTag, toleranceTable, verdictTable } from "./verdicts.js";

/** Which model stands behind a horn's figures. Off the ranked list, its mesh may be the coarse one. */
function provenance({ model, rank, unverified }) {
  if (model === "full-wave") return rank ? "Confirmed full-wave" : "Solved full-wave";
  return unverified
    ? `Not verified over ${bandText(unverified)}: ${model} model`
    : `Not verified: ${model} model`;
}

const HEADLINE_FIGURES = ["return_loss", "realized_gain", "back_lobe", "yield"];

function hornFacts(horn) {
  const keys = new Set([...data.objectives.map(({ figure }) => figure), ...HEADLINE_FIGURES]);
  const figures = [...keys]
    .filter((key) => !FIGURES[key].geometric)
    .map(figureMeasure)
    .filter(({ of }) => of(horn) != null)
    .map((m) => [m.label, [amount(m.of(horn), m), modelTag(horn, m.key)]]);
  return facts([
    ["Length × width × height", sizeText(horn)],
    ["Shape", `${horn.shape}; ${fixed(horn.flare, 1)}°`],
    ...figures,
  ]);
}

function guardText() {
  const hasGuards = data.guardsShoulders || data.requirements.some(({ guard }) => guard);
  const shoulders = data.guardsShoulders
    ? ", as is that no required beamwidth rests on a shoulder"
    : "";
  return (
    hasGuards &&
    `A guard is required by default${shoulders}; the spec's “guards” sets or lifts each.`
  );
}

export function badges(horn) {
  const badge = (tone, text) => el("span", { class: `badge ${tone}` }, text);
  const isVerified = horn.model === "full-wave";
  const met = isVerified
    ? badge("pass", "✓ Meets the spec")
    : badge("caution", "Estimated to meet the spec");
  return [
    horn.meets ? met : badge("fail", "✗ Misses the spec"),
    badge(isVerified ? "pass" : "caution", provenance(horn)),
  ];
}

function showTolerances(part, best) {
  const box = card(part, "If it is built slightly wrong", { id: "tolerances" });
  const models = [...new Set(data.sensitivities.map(({ model }) => model))].join(" and ");
  const key =
    "Critical: the error breaks a limit. Needs care: it uses more than half of a margin. " +
    "Changes below 0.1 dB or 0.1° do not count.";
  box.append(
    toleranceTable(best),
    el("p", { class: "fine" }, `The change in each figure, by the ${models} model. ${key}`),
  );
}

export function showAnswer(best) {
  const stopped =
    !data.complete && el("span", { class: "badge caution" }, "Stopped early: the best so far");
  const title = best.meets ? "The best horn" : "No horn meets the spec. The nearest miss";
  const part = section(
    "answer",
    title,
    badges(best),
    stopped,
    saveButton("save-best", () => best),
  );
  const grid = add(part, "div", { class: "grid answer" });
  const drawings = add(grid, "div", { class: "card pair" });
  add(drawings, "div", {}, el("h3", {}, "Side view (mm)"), sideView([{ horn: best }]));
  add(drawings, "div", {}, el("h3", {}, "Flat plate (mm)"), plateView([{ horn: best }]));
  const hasErrors = best.verdicts.some(({ uncertainty }) => uncertainty > 0);
  const varies = data.requirements.some(({ figure }) => !FIGURES[figure].geometric);
  const key = [
    varies && "Each value is the worst over its band.",
    hasErrors && "A margin must cover the solver's estimated error (±).",
    guardText(),
  ];
  fill(
    add(grid, "div", { class: "card", id: "verdicts" }),
    hornFacts(best),
    verdictTable(best),
    portCaveat(...key),
  );
  fill(add(part, "div"), faultList(best));
  fill(add(part, "div"), noteList([...new Set([...best.warnings, ...data.notes])]));
  fill(add(part, "div", { class: "grid two" }), asBuiltCards(best));
  if (data.requirements.length && data.sensitivities.length) showTolerances(part, best);
}
