// A horn against each requirement, and what a small error in building it would do.
import { el, table } from "./dom.js";
import { FIGURES, brief, data, fixed, signed, withUnit } from "./format.js";
import { limitText, scopeText } from "./measures.js";

const DIMENSIONS = {
  FEED_GAP: "Feed gap",
  APERTURE_GAP: "Aperture gap",
  APERTURE_WIDTH: "Aperture width",
};

/** From the most care to the least, by the share of a margin that the error uses. */
const CARES = [
  { share: 1, tone: "fail", text: "▲ Critical" },
  { share: 0.5, tone: "caution", text: "△ Needs care" },
  { share: -Infinity, tone: "muted", text: "Tolerant" },
];

export function requirementName(requirement) {
  const scope = scopeText(requirement);
  const remarks = [scope, requirement.guard && "guard"].filter(Boolean);
  return [FIGURES[requirement.figure].label, remarks.map((remark) => el("small", {}, remark))];
}

/** Names the model behind a figure, where that is not the horn's own. */
export function modelTag(horn, key) {
  return key in horn.otherModels && el("small", { class: "caution" }, horn.otherModels[key]);
}

/** A value and its margin. Both gain a digit where the margin would otherwise read as zero. */
function valueAndMargin({ value, margin, uncertainty }, { unit, decimals }) {
  const digits = decimals + (Math.abs(margin) < 10 ** -decimals ? 1 : 0);
  const error = Number(fixed(uncertainty, decimals + 1));
  return [
    withUnit(fixed(value, digits), unit),
    [withUnit(signed(margin, digits), unit), error > 0 && el("small", {}, `±${error}`)],
  ];
}

/** A value, with a cross before it if it misses its limit. */
export function marked(isMet, text) {
  return isMet ? text : el("span", { class: "fail" }, `✗\u00a0${text}`);
}

function verdictText({ met, margin, missedByCable }) {
  if (met) return el("b", { class: "pass" }, "✓ Met");
  if (missedByCable) return el("b", { class: "fail" }, "✗ Missed with a longer cable");
  return el("b", { class: "fail" }, margin != null && margin >= 0 ? "✗ Too close" : "✗ Missed");
}

export function verdictTable(horn) {
  if (!data.requirements.length)
    return el("p", { class: "muted" }, "The spec has objectives only.");
  const rows = data.requirements.map((requirement, i) => {
    const [figure, verdict] = [FIGURES[requirement.figure], horn.verdicts[i]];
    const [value, margin] = valueAndMargin(verdict, figure);
    const cells = [limitText(requirement), [value, modelTag(horn, figure.key)], margin];
    return [requirementName(requirement), ...cells, verdictText(verdict)];
  });
  return table("Requirements", ["Requirement", "Limit", "Value", "Margin", "Verdict"], rows);
}

/** The most care that any of these shifts in one requirement's value calls for. */
function careFor({ figure, low, high }, { value, margin }, shifts) {
  const left = (shift) =>
    Math.min(value + shift - (low ?? -Infinity), (high ?? Infinity) - value - shift);
  // An optimized horn sits on its limits, so without a floor every dimension would be critical.
  const felt = shifts.filter((shift) => Math.abs(shift) >= 10 ** -FIGURES[figure].decimals);
  const shares = felt.map((shift) => (margin - left(shift)) / Math.max(margin, 1e-4));
  // A requirement that is missed already has no margin to use.
  const used = margin >= 0 ? Math.max(0, ...shares) : 0;
  return CARES.find(({ share }) => used > share);
}

export function toleranceTable(horn) {
  const rows = Object.entries(DIMENSIONS).flatMap(([dimension, name]) => {
    const errors = data.sensitivities
      .filter((s) => s.dimension === dimension)
      .sort((a, b) => a.error - b.error);
    if (!errors.length) return [];
    const shifts = data.requirements.map((_, i) => errors.map((error) => error.shifts[i]));
    const cares = data.requirements.map((requirement, i) =>
      careFor(requirement, horn.verdicts[i], shifts[i]),
    );
    const cells = data.requirements.map(({ figure }, i) => {
      const { unit, decimals } = FIGURES[figure];
      const text = shifts[i]
        .map((shift) => signed(shift, unit === "dB" || unit === "dBi" ? 2 : decimals))
        .join(" / ");
      return cares[i] === CARES.at(-1)
        ? withUnit(text, unit)
        : el("b", { class: cares[i].tone }, withUnit(text, unit));
    });
    const { tone, text } = CARES.find((care) => cares.includes(care));
    const off = errors.map(({ error }) => `${error > 0 ? "+" : ""}${brief(error)}`).join(" / ");
    return [[name, el("b", { class: tone }, text), withUnit(off, "mm"), ...cells]];
  });
  return table(
    "Tolerances",
    ["Dimension", "Care", "Off by", ...data.requirements.map(requirementName)],
    rows,
  );
}
