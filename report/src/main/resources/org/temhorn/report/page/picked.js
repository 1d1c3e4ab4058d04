// The picked horn in full, with any that are overlaid on it.
import { overallSizeText, sizeText } from "./assembly.js";
import { buildFilesCard, buildGuideLink } from "./buildfiles.js";
import { asBuiltCards, faultList } from "./built.js";
import { legend, swatch } from "./chart.js";
import { add, el, fill, table } from "./dom.js";
import { FIGURES, amount, data, titled } from "./format.js";
import { noteList, portNote, section } from "./layout.js";
import { FREQUENCY, againstFrequency, lineChart } from "./lines.js";
import { awayText, beyondText, limitText } from "./metrics.js";
import { cutViewer } from "./polar.js";
import { pulseViewer } from "./pulses.js";
import { follow, selection, shownHorns, toggleOverlay } from "./selection.js";
import { shapeViewer } from "./shape.js";
import { statusLabel, statusOf } from "./status.js";
import { badges, shapeText, verdictCard } from "./summary.js";
import { markedValue, modelTag, requirementName } from "./verdicts.js";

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
    statusLabel(statusOf(horn)),
    horn.model,
    shapeText(horn),
    overallSizeText(horn),
    sizeText(horn),
    ...data.requirements.map(({ figure }, i) => [
      markedValue(
        amount(horn.verdicts[i].value, FIGURES[figure]),
        [horn.verdicts[i]],
        FIGURES[figure],
      ),
      modelTag(horn, figure),
    ]),
    overlayButton(horn),
  ]);
  const limits = data.requirements.map((r) => [requirementName(r), el("br"), limitText(r)]);
  const overlay = el("span", { class: "on-screen" }, "Overlay");
  return table(
    "The horns shown",
    [
      "Horn",
      "Verdict",
      "Model",
      "Shape",
      "Overall size",
      "The plates, from the throat",
      ...limits,
      overlay,
    ],
    rows,
  );
}

function frontBadge({ front }) {
  const text = front ? `No. ${front} on the front` : "Not on the front";
  return el("span", { class: "badge neutral" }, text);
}

function showSummary() {
  const beside = el("span", { class: "controls" });
  const keep = el("input", {
    type: "checkbox",
    id: "keep",
    change: () => toggleOverlay(selection.picked),
  });
  const keeper = el(
    "label",
    { class: "on-screen trailing" },
    keep,
    "Keep in the plots when I pick another",
  );
  const part = section("picked", "", beside, keeper);
  const verdictAndFiles = add(part, "div", { class: "grid best" });
  const warnings = add(part, "div");
  const overlays = add(part, "div", { class: "card flush", id: "overlays" });
  const showShapes = shapeViewer(part);
  const built = add(part, "div", { class: "grid two" });
  follow("pick", () => {
    const [{ picked }, traces] = [selection, shownHorns()];
    const focused = [...overlays.querySelectorAll("button")].indexOf(document.activeElement);
    part.querySelector("h2").textContent = `Picked: ${picked.name}`;
    keep.checked = selection.overlaid.includes(picked);
    fill(beside, badges(picked), frontBadge(picked), buildGuideLink(picked));
    fill(verdictAndFiles, verdictCard(picked), buildFilesCard(picked));
    fill(
      warnings,
      noteList(traces.flatMap(({ name, horn }) => horn.warnings.map((text) => `${name}: ${text}`))),
      faultList(picked),
    );
    fill(overlays, traces.length > 1 && comparisonTable(traces));
    if (focused >= 0)
      (overlays.querySelectorAll("button")[Math.min(focused, traces.length - 1)] ?? keep).focus();
    showShapes(traces);
    fill(built, asBuiltCards(picked));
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
    ...data.offAxisAngles.map((beyond, i) => ({
      figure: "off_axis_level",
      beyond,
      column: `off_axis_level${i}`,
      show: lineChart(
        grid,
        FIGURES.off_axis_level,
        `${titled(FIGURES.off_axis_level)}, ${beyondText(beyond)}`,
      ),
    })),
  ];
  const caveat = add(part, "div");
  const askedAt = data.requirements.find(
    ({ figure, band }) => !FIGURES[figure].geometric && band[0] === band[1],
  );
  const showCuts = cutViewer(
    section("patterns", "Patterns", cutKey),
    askedAt?.band[0] ?? (data.band[0] + data.band[1]) / 2,
  );
  const showPulses = pulseViewer();
  let lastPicked = null;

  function draw() {
    const horns = shownHorns();
    const traces = horns.flatMap((shown) => curveTraces(shown, compare.checked));
    const { unverified } = selection.picked;
    const shades = unverified ? [{ band: unverified, text: "not verified" }] : [];
    comparer.hidden = !horns.some(({ horn }) => horn.solved && horn.fast);
    [curveKey, cutKey].forEach((key) => fill(key, legend(traces)));
    grid.hidden = !traces.length;
    plots.forEach(({ figure, distance, beyond, column, show }) => {
      const limits = data.requirements.filter(
        (r) => r.figure === figure && r.distance === distance && r.beyond === beyond,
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
      `The curves of ${estimated.join(" and ")} come from the uncorrected fast model, so they may differ from the figures in the table.`;
    const missing =
      absent.length > 0 &&
      `The result holds no curves for ${absent.join(" and ")}; to see them, export the horn and run “temhorn analyze” on its horn.yaml.`;
    fill(caveat, portNote(source, missing));
    showCuts(traces, selection.picked === lastPicked ? null : selection.picked.faultAt);
    lastPicked = selection.picked;
    showPulses(traces);
  }

  follow("pick", draw);
}

export function showPickedHorn() {
  showSummary();
  showCurves();
}
