// The numbers that horns are compared by: the spec's objectives and requirements, then the rest.
import { FIGURES, bandText, brief, data, quantity, withUnit } from "./format.js";

export const ROOM_FOR_METRICS = 9;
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
export function scopeText({ figure, band: [low, high], distance, beyond }) {
  const isWhole = FIGURES[figure].geometric || (low === data.band[0] && high === data.band[1]);
  const frequencies = !isWhole && `${low === high ? "at" : "over"} ${bandText([low, high])}`;
  return [frequencies, distance && awayText(distance), beyond && beyondText(beyond)]
    .filter(Boolean)
    .join(", ");
}

export function awayText(distance) {
  return `${withUnit(brief(distance), "mm")} away`;
}

export const beyondText = (angle) => `beyond ${brief(angle)}°`;

export function limitText({ figure, low, high }) {
  const { unit } = FIGURES[figure];
  if (low == null) return `≤\u00a0${withUnit(brief(high), unit)}`;
  if (high == null) return `≥\u00a0${withUnit(brief(low), unit)}`;
  return `${brief((low + high) / 2)}\u00a0±\u00a0${withUnit(brief((high - low) / 2), unit)}`;
}

const byLabel = new Map();

/** The metric with this label; it is made on first use. */
function metric(base, qualifier, of) {
  const label = qualifier ? `${base.label} ${qualifier}` : base.label;
  if (!byLabel.has(label)) byLabel.set(label, { ...base, label, of, limits: [] });
  return byLabel.get(label);
}

/** A figure's plain name means its worst value over the whole band. Any other value gets a qualifier. */
function specMetric(entry, extreme, of) {
  const figure = FIGURES[entry.figure];
  const worst = figure.higherIsBetter ? "least" : "greatest";
  const varies = !figure.geometric && entry.band[0] < entry.band[1];
  const qualifier = [scopeText(entry), varies && extreme !== worst && `(${extreme})`];
  return metric(figure, qualifier.filter(Boolean).join(" "), of);
}

const ofObjectives = data.objectives.map((objective, i) =>
  specMetric(objective, objective.maximize ? "least" : "greatest", (horn) => horn.objectives[i]),
);

/** With no objective, horns are compared by length. */
export const OBJECTIVE_METRICS = ofObjectives.length ? ofObjectives : [figureMetric("length")];
const ofRequirements = data.requirements.map((requirement, i) => {
  const { low, high } = requirement;
  const extreme =
    low == null ? "greatest" : high == null ? "least" : `furthest from ${brief((low + high) / 2)}`;
  const found = specMetric(requirement, extreme, (horn) => horn.verdicts[i].value);
  found.limits.push(requirement);
  return found;
});

/** A figure's worst value over the band. */
export function figureMetric(key) {
  return metric(
    FIGURES[key],
    {
      field: data.fieldDistances.map(awayText),
      off_axis_level: data.offAxisAngles.map(beyondText),
    }[key]?.[0],
    (horn) => horn.figures[data.figures.findIndex((figure) => figure.key === key)],
  );
}

const flare = metric(quantity("flare_angle", "deg"), "", (horn) => horn.flare);
const isKnown = ({ of }) => data.horns.some((horn) => of(horn) != null);

// The search trades a lone objective against length.
const ofSpec = [
  ...ofObjectives,
  ...(ofObjectives.length < 2 ? [figureMetric("length")] : []),
  ...ofRequirements,
];
const usual = USUAL_FIGURES.filter((key) => !ofSpec.some((other) => other.key === key)).map(
  figureMetric,
);

const essential = new Set([...ofSpec, figureMetric("length")]);

/** The table's columns and the parallel axes: the spec's metrics, then others while there is room. */
export const MAIN_METRICS = [...new Set([...essential, ...usual, flare])]
  .filter(isKnown)
  .slice(0, Math.max(essential.size, ROOM_FOR_METRICS));
export const METRICS = [
  ...new Set([...MAIN_METRICS, ...Object.keys(FIGURES).map(figureMetric)]),
].filter(isKnown);
