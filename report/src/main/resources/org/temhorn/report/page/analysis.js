// The page of `temhorn analyze`.
import { portText, sizeText } from "./assembly.js";
import { PENS, legend } from "./chart.js";
import { showCurrents } from "./currents.js";
import { add, facts, fill } from "./dom.js";
import { showField } from "./field.js";
import { FIGURES, amount, bandText, brief, data, extent, fixed, quantity } from "./format.js";
import { assumptions, masthead, noteList, portCaveat, section } from "./frame.js";
import { FREQUENCY, againstFrequency, lineChart } from "./lines.js";
import { PLANES, cutViewer } from "./polar.js";
import { shapeViewer } from "./shape.js";
import { showPulse } from "./transient.js";

const MATCHED_RETURN_LOSS = 10;
const MOST_BANDS_NAMED = 4;
const BEAM_PLOTS = [
  FIGURES.directivity,
  FIGURES.realized_gain,
  quantity("antenna_factor", "dB/m"),
  FIGURES.beamwidth_h,
  FIGURES.beamwidth_e,
  FIGURES.back_lobe,
  ...(data.beams.squint.some((squint) => squint !== 0) ? [FIGURES.squint] : []),
  ...(data.beams.efficiency.some((percent) => percent < 100) ? [FIGURES.efficiency] : []),
];

const analysedBand = extent(data.match.ghz);
const predicted = { name: `${data.model} model`, pen: PENS[0], curves: data, horn: data };

function matchedText(bands) {
  const texts = bands.map((band) => bandText(band, 3));
  const named = texts.slice(0, MOST_BANDS_NAMED).join(", ") || "nowhere";
  const rest = bands.length - MOST_BANDS_NAMED;
  return rest > 0 ? `${named} and ${rest} more` : named;
}

function showSummary() {
  const [least, most] = extent(data.beams.realized_gain);
  const gain = amount(most, FIGURES.realized_gain);
  const matched = `Matched to ${MATCHED_RETURN_LOSS} dB`;
  const pairs = [
    ["Worst return loss", amount(extent(data.match.return_loss)[0], FIGURES.return_loss)],
    [matched, matchedText(data.matched)],
    data.measured && [`${matched}, measured`, matchedText(data.measured.matched)],
    least <= most && ["Realized gain", least < most ? `${fixed(least, 1)} to ${gain}` : gain],
    ["Length × width × height", sizeText(data)],
  ];
  const box = add(section("summary", "Summary"), "div", { class: "card" });
  fill(box, facts(pairs.filter(Boolean)), portCaveat(), noteList(data.notes));
}

function showResponse() {
  const traces = [predicted];
  if (data.measured) {
    const pen = { ...PENS[1], dash: [5, 2], width: 1.5 };
    traces.push({ name: `Measured: ${data.measured.name}`, pen, curves: data.measured });
  }
  const part = section("response", "Against frequency", legend(traces));
  const band = extent(traces.flatMap(({ curves }) => curves.match.ghz));
  lineChart(add(part, "div", { class: "grid" }), FIGURES.return_loss)(
    FREQUENCY,
    againstFrequency(traces, "return_loss"),
    { limits: [{ band, low: MATCHED_RETURN_LOSS }] },
  );
  const grid = add(part, "div", { class: "grid three" });
  for (const figure of BEAM_PLOTS) {
    lineChart(grid, figure)(FREQUENCY, againstFrequency([predicted], figure.key));
  }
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
masthead("analysis", [bandText(analysedBand), port, predicted.name]);
showSummary();
shapeViewer(section("shape", "The horn"))([predicted]);
showResponse();
const firstCut = data.askedCuts[0] ?? (analysedBand[0] + analysedBand[1]) / 2;
cutViewer(section("patterns", "Patterns"), firstCut)([predicted]);
if (data.currents) showCurrents(firstCut);
if (data.pulse) showPulse();
if (data.field) showField(predicted, firstCut);
if (data.linkDistance) showLink();
assumptions(
  [data.model],
  "The antenna factor is for the far field on boresight, into the port's impedance.",
);
