// The top of the explorer: the best horn, its verdict, its faults, and how to build it.
import { buildFilesCard, buildGuideLink } from "./buildfiles.js";
import { asBuiltCards, faultList } from "./built.js";
import { add, card, el, fill } from "./dom.js";
import { plateView, sideView } from "./drawing.js";
import { data } from "./format.js";
import { noteList, section } from "./layout.js";
import { toleranceTable } from "./sensitivity.js";
import { badges, verdictCard } from "./summary.js";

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

function runWarning() {
  const warning = !data.complete
    ? "Stopped early: the best so far"
    : data.converged === false && "Not converged";
  return warning && el("span", { class: "badge caution" }, warning);
}

export function showBestHorn(best) {
  const title = best.meets ? "The best horn" : "No horn meets the spec. The nearest miss";
  const part = section("best", title, badges(best), runWarning(), buildGuideLink(best));
  const notes = noteList([...new Set([...data.notes, ...best.warnings])]);
  // If nothing passes, the notes begin with what to ease, so they come first.
  fill(add(part, "div"), !best.meets && notes);
  const drawings = el(
    "div",
    { class: "card pair" },
    el("div", {}, el("h3", {}, "Side view (mm)"), sideView([{ horn: best }])),
    el("div", {}, el("h3", {}, "Flat plate (mm)"), plateView([{ horn: best }])),
  );
  add(part, "div", { class: "grid best" }, verdictCard(best), drawings);
  fill(add(part, "div"), best.meets && notes, faultList(best));
  add(part, "div", { class: "grid fitted" }, buildFilesCard(best), asBuiltCards(best));
  if (data.requirements.length && data.sensitivities.length) showTolerances(part, best);
}
