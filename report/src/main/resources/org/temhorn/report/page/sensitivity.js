// What a small error in building a horn would do to each requirement.
import { el, table } from "./dom.js";
import { FIGURES, brief, data, signed, withUnit } from "./format.js";
import { requirementName } from "./verdicts.js";

const DIMENSIONS = {
  FEED_GAP: "Feed gap",
  APERTURE_GAP: "Aperture gap",
  APERTURE_WIDTH: "Aperture width",
};

/** From the most severe to the least, by the share of a margin that the error uses. */
const SEVERITIES = [
  { share: 1, tone: "fail", text: "▲ Critical" },
  { share: 0.5, tone: "caution", text: "△ Needs care" },
  { share: -Infinity, tone: "muted", text: "Tolerant" },
];

/** The severity of the worst of these shifts in one requirement's value. */
function severityOf({ figure, low, high }, { value, margin }, shifts) {
  const left = (shift) =>
    Math.min(value + shift - (low ?? -Infinity), (high ?? Infinity) - value - shift);
  // An optimized horn has almost no margin, so tiny shifts are ignored: they would all be critical.
  const significant = shifts.filter((shift) => Math.abs(shift) >= 10 ** -FIGURES[figure].decimals);
  const shares = significant.map((shift) => (margin - left(shift)) / Math.max(margin, 1e-4));
  // A requirement that is missed already has no margin to use.
  const used = margin >= 0 ? Math.max(0, ...shares) : 0;
  return SEVERITIES.find(({ share }) => used > share);
}

export function toleranceTable(horn) {
  const rows = Object.entries(DIMENSIONS).flatMap(([dimension, name]) => {
    const errors = data.sensitivities
      .filter((s) => s.dimension === dimension)
      .sort((a, b) => a.error - b.error);
    if (!errors.length) return [];
    const shifts = data.requirements.map((_, i) => errors.map((error) => error.shifts[i]));
    const severities = data.requirements.map((requirement, i) =>
      severityOf(requirement, horn.verdicts[i], shifts[i]),
    );
    const cells = data.requirements.map(({ figure }, i) => {
      const { unit, decimals } = FIGURES[figure];
      const text = shifts[i]
        .map((shift) => signed(shift, unit === "dB" || unit === "dBi" ? 2 : decimals))
        .join(" / ");
      return severities[i] === SEVERITIES.at(-1)
        ? withUnit(text, unit)
        : el("b", { class: severities[i].tone }, withUnit(text, unit));
    });
    const { tone, text } = SEVERITIES.find((each) => severities.includes(each));
    const off = errors.map(({ error }) => `${error > 0 ? "+" : ""}${brief(error)}`).join(" / ");
    return [[name, el("b", { class: tone }, text), withUnit(off, "mm"), ...cells]];
  });
  return table(
    "Tolerances",
    ["Dimension", "Care", "Off by", ...data.requirements.map(requirementName)],
    rows,
  );
}
