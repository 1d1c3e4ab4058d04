// A horn against each requirement: its margins, and the reason for each miss.
import { el, table } from "./dom.js";
import { FIGURES, bandText, data, differenceUnit, fixed, signed, withUnit } from "./format.js";
import { limitText, scopeText } from "./metrics.js";

export function requirementName(requirement) {
  const scope = scopeText(requirement);
  const remarks = [scope, requirement.guard && "guard"].filter(Boolean);
  return [FIGURES[requirement.figure].label, remarks.map((remark) => el("small", {}, remark))];
}

/** Names the model behind a figure, where that is not the horn's own. */
export function modelTag(horn, key) {
  return key in horn.otherModels && el("small", { class: "caution" }, horn.otherModels[key]);
}

const OUTCOME_TEXTS = {
  met: "✓ Met",
  too_close: "✗ Too close",
  missed: "✗ Missed",
  missed_with_longer_cable: "✗ Missed",
};

const isMet = ({ outcome }) => outcome === "met";
const isCausedByCable = ({ outcome, margin, longerCable }) =>
  outcome === "missed_with_longer_cable" ||
  (outcome === "too_close" && longerCable?.margin < margin);

/** The value, margin and error that decide the verdict: with the longer cable, if that is the cause. */
const decidingOf = (verdict) => (isCausedByCable(verdict) ? verdict.longerCable : verdict);

/** A figure's decimals, and one more where the margin would otherwise read as zero. */
const digitsFor = ({ margin }, { decimals }) =>
  decimals + (Math.abs(margin) < 10 ** -decimals ? 1 : 0);

/** A value for a table of horns. If it misses, it has a cross, and any cause that it does not show. */
export function markedValue(text, verdicts, figure) {
  const misses = verdicts.filter((verdict) => !isMet(verdict));
  if (!misses.length) return text;
  const cause = (verdict) =>
    isCausedByCable(verdict)
      ? `${fixed(verdict.longerCable.value, figure.decimals)} with a longer cable`
      : verdict.outcome === "too_close" && "too close";
  const causes = misses.map(cause);
  return el(
    "span",
    { class: "fail" },
    `✗\u00a0${text}`,
    causes.every(Boolean) && el("small", { class: "cause" }, causes[0]),
  );
}

function rangeText([least, greatest], { unit, decimals }) {
  return `${fixed(least, decimals)} to ${withUnit(fixed(greatest, decimals), unit)}`;
}

function verdictRow(horn, requirement, verdict) {
  const figure = FIGURES[requirement.figure];
  const deciding = decidingOf(verdict);
  const digits = digitsFor(deciding, figure);
  const valueText = ({ value }) => withUnit(fixed(value, digits), figure.unit);
  const showsRange =
    requirement.low != null && requirement.high != null && verdict.range?.[0] < verdict.range?.[1];
  const error = Number(fixed(deciding.uncertainty, figure.decimals + 1));
  return [
    requirementName(requirement),
    limitText(requirement),
    [
      valueText(verdict),
      modelTag(horn, figure.key),
      showsRange && el("small", { class: "range" }, rangeText(verdict.range, figure)),
      isCausedByCable(verdict) && el("small", { class: "cause" }, valueText(deciding)),
    ],
    [
      withUnit(signed(deciding.margin, digits), differenceUnit(figure)),
      error > 0 && el("small", {}, `±${error}`),
    ],
    [
      el("b", { class: isMet(verdict) ? "pass" : "fail" }, OUTCOME_TEXTS[verdict.outcome]),
      isCausedByCable(verdict) && el("small", { class: "cause" }, "with a longer cable"),
    ],
  ];
}

export function verdictTable(horn) {
  if (!data.requirements.length)
    return el("p", { class: "muted" }, "The spec has objectives only.");
  const rows = data.requirements.map((requirement, i) =>
    verdictRow(horn, requirement, horn.verdicts[i]),
  );
  return table("Requirements", ["Requirement", "Limit", "Value", "Margin", "Verdict"], rows);
}

function missReason(requirement, verdict) {
  const figure = FIGURES[requirement.figure];
  const deciding = decidingOf(verdict);
  if (deciding.value == null) return "it could not be computed for this horn.";
  const digits = digitsFor(deciding, figure);
  const difference = (size, decimals) =>
    withUnit(fixed(Math.abs(size), decimals), differenceUnit(figure));
  const value = withUnit(fixed(deciding.value, digits), figure.unit);
  const where = isCausedByCable(verdict)
    ? " with a longer cable"
    : verdict.worstAt
      ? ` at ${bandText([verdict.worstAt, verdict.worstAt])}`
      : "";
  const isLow = requirement.low != null && deciding.value < requirement.low;
  return deciding.margin < 0
    ? `${value}${where}, which is ${difference(deciding.margin, digits)} too ${isLow ? "low" : "high"}.`
    : `${value}${where} is inside the limit by ${difference(deciding.margin, figure.decimals + 1)}, ` +
        `but the solver's estimated error is ${difference(deciding.uncertainty, figure.decimals + 1)}.`;
}

/** Why the horn misses the spec, a line for each cause; false if it meets it. */
export function missList(horn) {
  const item = (name, reason) => el("li", {}, el("b", { class: "fail" }, `${name}: `), reason);
  const ofLimits = data.requirements.map((requirement, i) => {
    const name = `${FIGURES[requirement.figure].label} ${scopeText(requirement)}`.trim();
    return !isMet(horn.verdicts[i]) && item(name, missReason(requirement, horn.verdicts[i]));
  });
  const ofFaults = horn.faults.map(
    ({ fails, message }) => fails && item("Shoulder guard", `${message}.`),
  );
  return (
    !horn.meets &&
    el("ul", { class: "faults misses", "aria-label": "Why it misses" }, ofLimits, ofFaults)
  );
}
