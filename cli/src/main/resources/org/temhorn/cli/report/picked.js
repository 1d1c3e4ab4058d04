// The picked horn in full, with any that are overlaid on it.
import { badges } from "./answer.js";
import { legend, swatch } from "./chart.js";
import { add, el, fill, table } from "./dom.js";
import { sizeText } from "./assembly.js";
import { FIGURES, amount, brief, data, fixed } from "./format.js";
import { noteList, portCaveat, section } from "./frame.js";
import { FREQUENCY, againstFrequency, lineChart } from "./lines.js";
import { limitText } from "./measures.js";
import { cutViewer } from "./polar.js";
import { follow, selection, shownHorns, toggleOverlay } from "./selection.js";
import { saveButton, shapeViewer } from "./shape.js";
import { standingLabel, standingOf } from "./standing.js";
import { marked, requirementName } from "./verdicts.js";

/** The fast model's curves share their frequencies, which the data holds once. */
function fastCurves({ fast }) {
  const onAxis = (part) => ({ ...data.axes[part], ...fast[part] });
  return { ...fast, match: onAxis("match"), beams: onAxis("beams") };
}

/** The solution of a horn too large to solve whole is full-wave only below its unverified part. */
function modelText({ solved, unverified }, curves) {
  const isSpliced = curves === solved && unverified?.[0] > curves.match.ghz[0];
  return isSpliced ? `full-wave to ${brief(unverified[0], 3)} GHz, then fast` : curves.model;
}

/** A horn's own solution if the result holds it, and the fast model's if not, or to compare. */
function curveTraces({ pen, horn }, comparing) {
  const trace = (curves, pen) => ({
    name: `${horn.name}, ${modelText(horn, curves)}`,
    pen,
    curves,
  });
  if (!horn.solved) return [trace(fastCurves(horn), pen)];
  const beside =
    comparing && horn.fast ? [trace(fastCurves(horn), { ...pen, width: 1.2, dash: [2, 2] })] : [];
  return [trace(horn.solved, pen), ...beside];
}

function overlayButton(horn) {
  const verb = selection.overlaid.includes(horn) ? "Release" : "Keep";
  const click = () => toggleOverlay(horn);
  return el("button", { class: "on-screen", "aria-label": `${verb} ${horn.name}`, click }, verb);
}

function comparisonTable(traces) {
  const rows = traces.map(({ name, pen, horn }) => [
    [swatch(pen), name],
    standingLabel(standingOf(horn)),
    horn.model,
    `${horn.taper}, ${fixed(horn.flare, 1)}°`,
    sizeText(horn),
    ...data.requirements.map(({ figure }, i) => [
      marked(horn.verdicts[i].met, amount(horn.verdicts[i].value, FIGURES[figure])),
    ]),
    overlayButton(horn),
  ]);
  const limits = data.requirements.map((r) => [requirementName(r), el("br"), limitText(r)]);
  const overlay = el("span", { class: "on-screen" }, "Overlay");
  return table(
    "The horns shown",
    ["Horn", "Verdict", "Model", "Taper, flare", "Length × width × height", ...limits, overlay],
    rows,
  );
}

function showShape() {
  const status = el("span", { class: "controls" });
  const part = section(
    "picked",
    "",
    status,
    saveButton("save-picked", () => selection.picked),
  );
  const summary = add(part, "div", { class: "card flush" });
  const warnings = add(part, "div");
  const showShapes = shapeViewer(part);
  follow("pick", () => {
    const traces = shownHorns();
    const focused = [...summary.querySelectorAll("button")].indexOf(document.activeElement);
    part.querySelector("h2").textContent = `Picked: ${selection.picked.name}`;
    fill(status, badges(selection.picked));
    fill(summary, comparisonTable(traces));
    summary.querySelectorAll("button")[Math.min(focused, traces.length - 1)]?.focus();
    fill(
      warnings,
      noteList(traces.flatMap(({ name, horn }) => horn.warnings.map((text) => `${name}: ${text}`))),
    );
    showShapes(traces);
  });
}

function showCurves() {
  const compare = el("input", { type: "checkbox", id: "compare", change: () => draw() });
  const comparer = el(
    "label",
    { class: "on-screen trailing" },
    compare,
    "Compare with the fast model",
  );
  const [curveKey, cutKey] = [el("div", { id: "curve-key" }), el("div")];
  const part = section("response", "Against frequency", curveKey, comparer);
  const grid = add(part, "div", { class: "grid three" });
  const plots = data.plotted.map((key) => lineChart(grid, FIGURES[key]));
  const caveat = add(part, "div");
  const askedAt = data.requirements.find(
    ({ figure, band }) => !FIGURES[figure].geometric && band[0] === band[1],
  );
  const showCuts = cutViewer(
    section("patterns", "Patterns", cutKey),
    askedAt?.band[0] ?? (data.band[0] + data.band[1]) / 2,
  );

  function draw() {
    const horns = shownHorns();
    const traces = horns.flatMap((shown) => curveTraces(shown, compare.checked));
    const { unverified } = selection.picked;
    const shades = unverified ? [{ band: unverified, text: "not verified" }] : [];
    comparer.hidden = !horns.some(({ horn }) => horn.solved && horn.fast);
    [curveKey, cutKey].forEach((key) => fill(key, legend(traces)));
    data.plotted.forEach((key, i) => {
      const limits = data.requirements.filter(({ figure }) => figure === key);
      plots[i](FREQUENCY, againstFrequency(traces, key), { limits, shades });
    });
    const estimated = horns.filter(({ horn }) => !horn.solved).map(({ name }) => name);
    const source =
      estimated.length > 0 &&
      `The curves of ${estimated.join(" and ")} are the plain fast model's, so they may differ from the figures in the table.`;
    fill(caveat, portCaveat(source));
    showCuts(traces);
  }

  follow("pick", draw);
}

export function showPickedHorn() {
  showShape();
  showCurves();
}
