// What a horn does once it is built: its yield, its cable, and the faults of its beam.
import { el, table } from "./dom.js";
import { FIGURES, amount, brief, data, differenceUnit, quantity, withUnit } from "./format.js";

const TOLERANCE_UNITS = {
  gap: "mm",
  cut: "mm",
  bend: "°",
  profile: "mm",
  permittivity: "%",
  film: "%",
};
const MOVED_BY_CABLE = ["return_loss", "realized_gain", "back_lobe", "squint"];

/** Each fault with the changes to the spec that rule it out; false if there is none. */
export function faultList({ faults, model }) {
  const source = model === "full-wave" ? "" : ` (${model} model)`;
  const item = ({ kind, message, edits }) =>
    el(
      "li",
      {},
      el("b", { class: "fail" }, `${quantity(kind, "").label}${source}: `),
      `${message}.`,
      edits.map(({ instruction, line }, i) => [
        i ? "; and " : " To rule it out, ",
        `${instruction}: `,
        el("code", {}, line),
      ]),
    );
  return faults.length > 0 && el("ul", { class: "faults" }, faults.map(item));
}

function yieldCard({ build: { share, model, costliest, without } }) {
  const rows = Object.entries(TOLERANCE_UNITS)
    .filter(([kind]) => kind in without && data.build[kind] > 0)
    .map(([kind, unit]) => [
      [
        quantity(kind, "").label,
        kind === costliest && el("small", { class: "caution" }, "costs most"),
      ],
      `±${withUnit(brief(data.build[kind]), unit)}`,
      amount(without[kind], FIGURES.yield),
    ]);
  const meaning = `The share of built horns that meet every electrical limit, by the ${model} model.`;
  return el(
    "div",
    { class: "card", "data-card": "yield" },
    el("h3", {}, `Yield: ${amount(share, FIGURES.yield)}`),
    table("The workshop's tolerances", ["Tolerance", "Within", "Yield if exact"], rows),
    el("p", { class: "fine" }, meaning),
  );
}

function cableCard({ cable: { spread, advice }, verdicts }) {
  const named = [...data.objectives, ...data.requirements].map(({ figure }) => figure);
  const worst = (key) =>
    data.requirements
      .map(({ figure }, i) => (figure === key ? verdicts[i].longerCable?.value : null))
      .filter((value) => value != null)
      .map((value) => amount(value, FIGURES[key]))
      .join(", ");
  const rows = [...new Set([...named, ...MOVED_BY_CABLE])]
    .filter((key) => spread[key] != null)
    .map((key) => {
      const difference = { ...FIGURES[key], unit: differenceUnit(FIGURES[key]) };
      return [FIGURES[key].label, amount(spread[key], difference), worst(key) || "–"];
    });
  return el(
    "div",
    { class: "card", "data-card": "cable" },
    el("h3", {}, "With the cable doubled and quadrupled"),
    table("The cable's effect", ["Figure", "Spread", "Worst, where required"], rows),
    el("p", { class: advice ? "caution" : "fine" }, advice ?? "No ferrite sleeve is called for."),
  );
}

export function asBuiltCards(horn) {
  const hasYield = horn.build.share != null && Object.keys(horn.build.without).length > 0;
  return [hasYield && yieldCard(horn), horn.cable != null && cableCard(horn)];
}
