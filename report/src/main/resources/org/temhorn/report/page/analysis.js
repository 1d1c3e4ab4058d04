// The page of `temhorn analyze`.
import { portText, sizeFacts } from "./assembly.js";
import { PENS, legend } from "./chart.js";
import { showCurrents } from "./currents.js";
import { add, facts, fill } from "./dom.js";
import { showField } from "./field.js";
import { FIGURES, amount, bandText, brief, data, extent, fixed, quantity } from "./format.js";
import { assumptions, noteList, pageHeader, portNote, section } from "./layout.js";
import { FREQUENCY, againstFrequency, lineChart } from "./lines.js";
import { PLANES, cutViewer } from "./polar.js";
import {
  MATCHED_LABEL,
  matchedText,
  measuredTraces,
  showFrequencyPlots,
  showMatchComparison,
} from "./response.js";
import { shapeViewer } from "./shape.js";
import { showSphere } from "./sphere.js";
import { showPulse } from "./transient.js";

const analysedBand = extent(data.match.ghz);
const predicted = { name: `${data.model} model`, pen: PENS[0], curves: data, horn: data };

function showSummary() {
  const [least, most] = extent(data.beams.realized_gain);
  const gain = amount(most, FIGURES.realized_gain);
  const pairs = [
    ["Worst return loss", amount(extent(data.match.return_loss)[0], FIGURES.return_loss)],
    [MATCHED_LABEL, matchedText(data.matched)],
    ...data.measured.map(({ name, matched }) => [
      `${MATCHED_LABEL}, measured: ${name}`,
      matchedText(matched),
    ]),
    least <= most && ["Realized gain", least < most ? `${fixed(least, 1)} to ${gain}` : gain],
    ...sizeFacts(data),
  ];
  const box = add(section("summary", "Summary"), "div", { class: "card" });
  fill(box, facts(pairs.filter(Boolean)), portNote(), noteList(data.notes));
}

function showResponse() {
  const traces = [predicted, ...measuredTraces(1)];
  showMatchComparison(traces);
  const grid = showFrequencyPlots(traces);
  if (data.beams.phase_centre_h?.some((z) => z != null)) {
    const planes = Object.entries(PLANES).map(([plane, name]) => [`phase_centre_${plane}`, name]);
    compare(grid, quantity("phase_centre", "mm"), "Phase centre, z from the throat (mm)", planes);
  }
}

/** Appends a chart of several of the beams' columns, given as [key, name]. */
function compare(grid, y, title, columns) {
  const traces = columns.flatMap(([key, name], i) =>
    againstFrequency([{ ...predicted, name, pen: PENS[i] }], key),
  );
  lineChart(grid, y, title)(FREQUENCY, traces);
  grid.lastChild.append(legend(traces));
}

function showLink() {
  const title = `Two of these horns, their apertures ${brief(data.linkDistance)} mm apart`;
  const grid = add(section("link", title), "div", { class: "grid two" });
  lineChart(
    grid,
    quantity("link_s21", "dB"),
    "S21 (dB)",
  )(FREQUENCY, againstFrequency([predicted], "link_s21"));
  compare(grid, quantity("link_gain", "dBi"), "Realized gain (dBi)", [
    ["realized_gain", "In the far field"],
    ["link_gain", "From S21, by Friis's formula with that distance"],
  ]);
}

const port = data.connector ? portText(data) : `${brief(data.ohms)} Ω port`;
pageHeader("analysis", [bandText(analysedBand), port, predicted.name]);
showSummary();
shapeViewer(section("shape", "The horn"))([predicted]);
showResponse();
const firstCut = data.askedCuts[0] ?? (analysedBand[0] + analysedBand[1]) / 2;
cutViewer(section("patterns", "Patterns"), firstCut)([predicted]);
if (data.sphere) showSphere();
if (data.currents) showCurrents(firstCut);
if (data.pulse) showPulse();
if (data.field) showField(predicted, firstCut);
if (data.linkDistance) showLink();
assumptions(
  [data],
  [data.model],
  "The antenna factor is for the far field on boresight, into the port's impedance.",
);
