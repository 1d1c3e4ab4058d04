// The page of `temhorn sweep`.
import { overallSizeText, sizeText } from "./assembly.js";
import { PENS, legend, swatch } from "./chart.js";
import { add, card, choice, el, fill, table } from "./dom.js";
import { sideView } from "./drawing.js";
import {
  FIGURES,
  bandText,
  brief,
  counted,
  data,
  extent,
  fixed,
  quantity,
  thinned,
  titled,
  withUnit,
} from "./format.js";
import { assumptions, pageHeader, noteList, portNote, section } from "./layout.js";
import { lineChart } from "./lines.js";
import { PLANES, polarChart, unpackCut } from "./polar.js";
import { frequencySlider } from "./slider.js";

const IS_BAND = data.band[0] < data.band[1];

const SWEPT_FIGURES = [
  "beamwidth_h",
  "beamwidth_e",
  "directivity",
  "boresight_dip",
  "back_lobe",
  "return_loss",
  ...(data.points.some(({ squint }) => squint !== 0) ? ["squint"] : []),
  ...(data.points.some(({ efficiency }) => efficiency < 100) ? ["efficiency"] : []),
  ...(data.points.some(({ side_lobe }) => side_lobe != null) ? ["side_lobe"] : []),
  "realized_gain",
  ...(IS_BAND ? ["gain_flatness"] : []),
].map((key) => FIGURES[key]);
const OFF_AXIS = { label: "Angle from boresight", unit: "°" };
const BEAM_AXES = {
  xAxis: { min: -90, max: 90, interval: 30 },
  yAxis: { min: -30, max: 0, interval: 5 },
};

const parameters = data.parameters.map(({ key, unit }, index) => ({
  ...quantity(key, unit),
  index,
  values: [...new Set(data.points.map(({ values }) => values[index]))].sort((a, b) => a - b),
}));

/** A length is also given in wavelengths, so that a chart serves at any frequency. */
function settingText({ key, unit }, value) {
  const text = withUnit(brief(value), unit);
  return key === "length" && unit === "mm" && !IS_BAND
    ? `${text} (${brief(value / data.wavelength, 3)} λ)`
    : text;
}

/** The points in order along one parameter, with the other, if there is one, held at a value. */
function pointsAlong(along, other, held) {
  return data.points
    .filter(({ values }) => !other || values[other.index] === held)
    .sort((a, b) => a.values[along.index] - b.values[along.index]);
}

function shownOf(shown, all) {
  return (
    shown.length < all.length &&
    el(
      "p",
      { class: "fine" },
      `${shown.length} of ${all.length} are drawn; sweep.csv has them all.`,
    )
  );
}

/** Appends the charts of figures, and returns the function that draws them along a parameter. */
function figureCharts(part) {
  const key = add(part, "div", { class: "controls" });
  const grid = add(part, "div", { class: "grid three" });
  const plots = SWEPT_FIGURES.map((figure) => lineChart(grid, figure));
  part.append(portNote());
  return (along, other) => {
    const lines = (other ? thinned(other.values, PENS.length) : [null]).map((held, i) => ({
      name: other ? `${other.label} ${settingText(other, held)}` : `${data.model} model`,
      pen: PENS[i],
      horns: pointsAlong(along, other, held),
    }));
    fill(key, legend(lines), other && shownOf(lines, other.values));
    SWEPT_FIGURES.forEach((figure, i) => {
      const pointOf = (horn) => [horn.values[along.index], horn[figure.key]];
      const traces = lines.map((line) => ({ ...line, points: line.horns.map(pointOf) }));
      plots[i](along, traces, { dotted: true });
    });
  };
}

function belowPeak(trace, plane) {
  const pattern = unpackCut(trace.cut, plane);
  const [, peak] = extent(pattern.map(([, level]) => level));
  return { ...trace, points: pattern.map(([angle, level]) => [angle, level - peak]) };
}

/** Appends the overlaid patterns, and returns the function that draws those of some points. */
function patternCharts(part) {
  const planes = Object.keys(PLANES);
  const key = add(part, "div", { class: "controls" });
  let traces = [];
  const slider = { id: "frequency", label: "Cuts at", firstGigahertz: data.band[1] };
  const setStops = frequencySlider(part, slider, drawCuts);
  const pair = add(part, "div", { class: "grid two" });
  const beams = planes.map((plane) =>
    lineChart(
      pair,
      quantity(`pattern_${plane}`, "dB"),
      `${PLANES[plane]} pattern (dB against its peak)`,
    ),
  );
  const grid = add(part, "div", { class: "grid three" });
  const polars = planes.map((plane) => polarChart(grid, plane));
  const outlines = add(card(grid, "Side views (mm)"), "div");
  const figures = add(part, "div", { class: "card flush" });

  function drawCuts({ ghz }) {
    const cuts = traces.map((trace) => ({
      ...trace,
      cut: trace.horn.cuts.find((cut) => cut.ghz === ghz),
    }));
    planes.forEach((plane, i) => {
      beams[i](
        OFF_AXIS,
        cuts.map((trace) => belowPeak(trace, plane)),
        BEAM_AXES,
      );
      polars[i](cuts, extent(cuts.map(({ cut }) => cut.peak))[1]);
    });
  }

  return (along, horns) => {
    traces = thinned(horns, PENS.length).map((horn, i) => ({
      name: settingText(along, horn.values[along.index]),
      pen: PENS[i],
      horn,
    }));
    fill(key, legend(traces), shownOf(traces, horns));
    setStops(traces[0].horn.cuts);
    fill(outlines, sideView([...traces].reverse()));
    const rows = traces.map(({ name, pen, horn }) => [
      [swatch(pen), name],
      overallSizeText(horn),
      sizeText(horn),
      ...SWEPT_FIGURES.map((figure) => fixed(horn[figure.key], figure.decimals)),
    ]);
    const headings = [
      along.label,
      "Overall size",
      "The plates, from the throat",
      ...SWEPT_FIGURES.map(titled),
    ];
    fill(figures, table("Figures of the horns drawn", headings, rows));
  };
}

function showSweep() {
  const [alongControl, heldControl] = [0, 1].map(() => el("div", { class: "controls" }));
  const figuresPart = section(
    "figures",
    `${IS_BAND ? "The worst figures over" : "Figures at"} ${bandText(data.band)}`,
    alongControl,
  );
  fill(add(figuresPart, "div"), noteList(data.notes));
  const drawFigures = figureCharts(figuresPart);
  const drawPatterns = patternCharts(section("patterns", "Patterns", heldControl));
  const showAlong = (index) => {
    const [along, other] = [parameters[index], parameters[1 - index]];
    drawFigures(along, other);
    if (!other) return drawPatterns(along, pointsAlong(along));
    const held = other.values;
    const hold = (i) => drawPatterns(along, pointsAlong(along, other, held[i]));
    const settings = held.map((value) => settingText(other, value));
    fill(heldControl, choice("held", other.label, settings, held.length - 1, hold));
    hold(held.length - 1);
  };
  // The parameter with more values makes the better curve.
  const first = parameters[1]?.values.length > parameters[0].values.length ? 1 : 0;
  const labels = parameters.map(({ label }) => label);
  fill(alongControl, labels.length > 1 && choice("along", "Against", labels, first, showAlong));
  showAlong(first);
}

pageHeader("sweep", [
  ...parameters.map(
    ({ label, unit, values }) =>
      `${label} ${brief(values[0])} to ${withUnit(brief(values.at(-1)), unit)}`,
  ),
  counted(data.points.length, "horn"),
  `${data.model} model`,
]);
showSweep();
assumptions(data.points, [data.model]);
