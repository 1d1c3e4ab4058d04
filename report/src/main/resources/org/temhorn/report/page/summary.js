// One horn at a glance: its badges, its size, its main figures, its margins and why it misses.
import { sizeFacts } from "./assembly.js";
import { el, facts } from "./dom.js";
import { FIGURES, amount, bandText, data, fixed } from "./format.js";
import { portNote } from "./layout.js";
import { figureMetric } from "./metrics.js";
import { missList, modelTag, verdictTable } from "./verdicts.js";

const HEADLINE_FIGURES = ["return_loss", "realized_gain", "back_lobe", "yield"];

/** Which model gave a horn's figures. An unranked horn may have been solved on a coarse mesh only. */
function modelText({ model, rank, unverified }) {
  if (model === "full-wave") return rank ? "Confirmed full-wave" : "Solved full-wave";
  return unverified
    ? `Not verified over ${bandText(unverified)}: ${model} model`
    : `Not verified: ${model} model`;
}

export function badges(horn) {
  const badge = (tone, text) => el("span", { class: `badge ${tone}` }, text);
  const isVerified = horn.model === "full-wave";
  const met = isVerified
    ? badge("pass", "✓ Meets the spec")
    : badge("caution", "Estimated to meet the spec");
  return [
    horn.meets ? met : badge("fail", "✗ Misses the spec"),
    badge(isVerified ? "pass" : "caution", modelText(horn)),
  ];
}

export const shapeText = (horn) =>
  [horn.shape, horn.flare != null && `${fixed(horn.flare, 1)}° flare`].filter(Boolean).join("; ") ||
  "–";

function hornFacts(horn) {
  const keys = new Set([...data.objectives.map(({ figure }) => figure), ...HEADLINE_FIGURES]);
  const figures = [...keys]
    .filter((key) => !FIGURES[key].geometric)
    .map(figureMetric)
    .filter(({ of }) => of(horn) != null)
    .map((m) => [m.label, [amount(m.of(horn), m), modelTag(horn, m.key)]]);
  return facts([...sizeFacts(horn), ["Shape", shapeText(horn)], ...figures]);
}

function guardText() {
  const hasGuards = data.guardsShoulders || data.requirements.some(({ guard }) => guard);
  const shoulders = data.guardsShoulders
    ? " One guard rules out a required beamwidth whose edge lies on a shoulder of the pattern."
    : "";
  return (
    hasGuards &&
    `A guard is a limit that applies unless the spec's “guards” changes it.${shoulders}`
  );
}

export function verdictCard(horn) {
  const hasErrors = horn.verdicts.some(({ uncertainty }) => uncertainty > 0);
  const varies = data.requirements.some(({ figure }) => !FIGURES[figure].geometric);
  return el(
    "div",
    { class: "card verdicts" },
    hornFacts(horn),
    missList(horn),
    verdictTable(horn),
    portNote(
      varies && "Each value is the worst over its band.",
      hasErrors && "A margin must cover the solver's estimated error (±).",
      guardText(),
    ),
  );
}
