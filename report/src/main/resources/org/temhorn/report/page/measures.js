// The numbers that horns are compared by: the spec's objectives and requirements, then the rest.
import { FIGURES, bandText, brief, data, quantity, withUnit } from "./format.js";

export const ROOM_FOR_MEASURES = 9;
const USUAL_FIGURES = [
  "length",
  "return_loss",
  "realized_gain",
  "back_lobe",
  "yield",
  "beamwidth_h",
  "beamwidth_e",
];

/** Where a requirement or an objective applies; nothing, if that is the whole band. */
export function scopeText({ figure, band: [low, high], distance }) {
  const isWhole = FIGURES[figure].geometric || (low === data.band[0] && high === data.band[1]);
  const frequencies = !isWhole && `${low === high ? "at" : "over"} ${bandText([low, high])}`;
  return [frequencies, distance && awayText(distance)].filter(Boolean).join(", ");
}

export function awayText(distance) {
  return `${withUnit(brief(distance), "mm")} away`;
}

export function limitText({ figure, low, high }) {
  const { unit } = FIGURES[figure];
  if (low == null) return `≤\u00a0${withUnit(brief(high), unit)}`;
  if (high == null) return `≥\u00a0${withUnit(brief(low), unit)}`;
  return `${brief((low + high) / 2)}\u00a0±\u00a0${withUnit(brief((high - low) / 2), unit)}`;
}

const byLabel = new Map();

/** Adds a measure, unless one of that name is there already. */
function measure(base, qualifier, of) {
  const label = qualifier ? `${base.label} ${qualifier}` : base.label;
  if (!byLabel.has(label)) byLabel.set(label, { ...base, label, of, limits: [] });
  return byLabel.get(label);
}

/** A figure's plain name stands for its worst value over the band, so any other is qualified. */
function specMeasure(entry, extreme, of) {
  const figure = FIGURES[entry.figure];
  const worst = figure.higherIsBetter ? "least" : "greatest";
  const varies = !figure.geometric && entry.band[0] < entry.band[1];
  const qualifier = [scopeText(entry), varies && extreme !== worst && `(${extreme})`];
  return measure(figure, qualifier.filter(Boolean).join(" "), of);
}

const ofObjectives = data.objectives.map((objective, i) =>
  specMeasure(objective, objective.maximize ? "least" : "greatest", (horn) => horn.objectives[i]),
);
const ofRequirements = data.requirements.map((requirement, i) => {
  const { low, high } = requirement;
  const extreme =
    low == null ? "greatest" : high == null ? "least" : `furthest from ${brief((low + high) / 2)}`;
  const found = specMeasure(requirement, extreme, (horn) => horn.verdicts[i].value);
  found.limits.push(requirement);
  return found;
});

/** A figure's worst value over the band. */
export const figureMeasure = (key) =>
  measure(
    FIGURES[key],
    key === "field" && data.fieldDistances.length ? awayText(data.fieldDistances[0]) : "",
    (horn) => horn.figures[data.figures.findIndex((figure) => figure.key === key)],
  );
const flare = measure(quantity("flare_angle", "deg"), "", (horn) => horn.flare);
const isKnown = ({ of }) => data.horns.some((horn) => of(horn) != null);

// The search trades a lone objective against length.
const ofSpec = [
  ...ofObjectives,
  ...(ofObjectives.length < 2 ? [figureMeasure("length")] : []),
  ...ofRequirements,
];
const usual = USUAL_FIGURES.filter((key) => !ofSpec.some((other) => other.key === key)).map(
  figureMeasure,
);

const essential = new Set([...ofSpec, figureMeasure("length")]);

/** Those of the table and of the parallel axes: the spec's own, and others while there is room. */
export const MAIN_MEASURES = [...new Set([...essential, ...usual, flare])]
  .filter(isKnown)
  .slice(0, Math.max(essential.size, ROOM_FOR_MEASURES));
export const MEASURES = [
  ...new Set([...MAIN_MEASURES, ...Object.keys(FIGURES).map(figureMeasure)]),
].filter(isKnown);
