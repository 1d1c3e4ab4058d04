// The picked horn in full, with any that are overlaid on it.
import { badges } from "./answer.js";
import { asBuiltCards, connectorLine, faultList } from "./built.js";
import { legend, swatch } from "./chart.js";
import { add, el, fill, table } from "./dom.js";
import { sizeText } from "./assembly.js";
import { FIGURES, amount, data, fixed, titled } from "./format.js";
import { noteList, portCaveat, section } from "./frame.js";
import { FREQUENCY, againstFrequency, lineChart } from "./lines.js";
import { awayText, limitText } from "./measures.js";
import { cutViewer } from "./polar.js";
import { pulseViewer } from "./pulses.js";
import { follow, selection, shownHorns, toggleOverlay } from "./selection.js";
import { saveButton, shapeViewer } from "./shape.js";
import { standingLabel, standingOf } from "./standing.js";
import { marked, modelTag, requirementName } from "./verdicts.js";

/** The fast model's curves share their frequencies, which the data holds once. */
function fastCurves({ fast }) {
  const onAxis = (part) => ({ ...data.axes[part], ...fast[part] });
  return { ...fast, match: onAxis("match"), beams: onAxis("beams") };
}

/** A horn's own solution if the result holds it, and the fast model's if not, or to compare. */
function curveTraces({ pen, horn }, comparing) {
  const trace = (curves, pen) => ({
    name: `${horn.name}, ${curves.model}`,
    pen,
    curves,
  });
  if (!horn.solved) return horn.fast ? [trace(fastCurves(horn), pen)] : [];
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
    `${horn.shape}, ${fixed(horn.flare, 1)}°`,
    sizeText(horn),
    ...data.requirements.map(({ figure }, i) => [
      marked(horn.verdicts[i].met, amount(horn.verdicts[i].value, FIGURES[figure])),
      modelTag(horn, figure),
    ]),
    overlayButton(horn),
  ]);
  const limits = data.requirements.map((r) => [requirementName(r), el("br"), limitText(r)]);
  const overlay = el("span", { class: "on-screen" }, "Overlay");
  return table(
    "The horns shown",
    ["Horn", "Verdict", "Model", "Shape, flare", "Length × width × height", ...limits, overlay],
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
  const connector = add(part, "div");
  const built = add(part, "div", { class: "grid two" });
  follow("pick", () => {
    const traces = shownHorns();
    const focused = [...summary.querySelectorAll("button")].indexOf(document.activeElement);
    part.querySelector("h2").textContent = `Picked: ${selection.picked.name}`;
    fill(status, badges(selection.picked));
    fill(summary, comparisonTable(traces));
    summary.querySelectorAll("button")[Math.min(focused, traces.length - 1)]?.focus();
    fill(
      warnings,
      faultList(selection.picked),
      noteList(traces.flatMap(({ name, horn }) => horn.warnings.map((text) => `${name}: ${text}`))),
    );
    showShapes(traces);
    fill(connector, connectorLine(selection.picked));
    fill(built, asBuiltCards(selection.picked));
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
  const plots = [
    ...data.plotted.map((key) => ({
      figure: key,
      column: key,
      show: lineChart(grid, FIGURES[key]),
    })),
    ...data.fieldDistances.map((distance, i) => ({
      figure: "field",
      distance,
      column: `field${i}`,
      show: lineChart(grid, FIGURES.field, `${titled(FIGURES.field)}, ${awayText(distance)}`),
    })),
  ];
  const caveat = add(part, "div");
  const askedAt = data.requirements.find(
    ({ figure, band }) => !FIGURES[figure].geometric && band[0] === band[1],
  );
  const showCuts = cutViewer(
    section("patterns", "Patterns", cutKey),
    data.horns[0].faults[0]?.ghz ?? askedAt?.band[0] ?? (data.band[0] + data.band[1]) / 2,
  );
  const showPulses = pulseViewer();

  function draw() {
    const horns = shownHorns();
    const traces = horns.flatMap((shown) => curveTraces(shown, compare.checked));
    const { unverified } = selection.picked;
    const shades = unverified ? [{ band: unverified, text: "not verified" }] : [];
    comparer.hidden = !horns.some(({ horn }) => horn.solved && horn.fast);
    [curveKey, cutKey].forEach((key) => fill(key, legend(traces)));
    grid.hidden = !traces.length;
    plots.forEach(({ figure, distance, column, show }) => {
      const limits = data.requirements.filter(
        (r) => r.figure === figure && r.distance === distance,
      );
      show(FREQUENCY, againstFrequency(traces, column), { limits, shades });
    });
    const unsolved = (hasFast) =>
      horns
        .filter(({ horn }) => !horn.solved && Boolean(horn.fast) === hasFast)
        .map(({ name }) => name);
    const [estimated, absent] = [unsolved(true), unsolved(false)];
    const source =
      estimated.length > 0 &&
      `The curves of ${estimated.join(" and ")} are the plain fast model's, so they may differ from the figures in the table.`;
    const missing =
      absent.length > 0 &&
      `The result holds no curves for ${absent.join(" and ")}; save the plates, and run “temhorn analyze” on them.`;
    fill(caveat, portCaveat(source, missing));
    showCuts(traces);
    showPulses(traces);
  }

  follow("pick", draw);
}

export function showPickedHorn() {
  showShape();
  showCurves();
}
