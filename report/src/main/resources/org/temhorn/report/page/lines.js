// One quantity against another, with a spec's limits drawn in.
import {
  RED,
  MUTED,
  TICKS,
  drawChart,
  mountChart,
  stroke,
  swatch,
  tooltip,
  valueAxis,
} from "./chart.js";
import { add, card } from "./dom.js";
import { amount, brief, extent, nearestTo, quantity, titled, withUnit } from "./format.js";

export const FREQUENCY = quantity("frequency", "GHz");

/** A deep null in the return loss would flatten everything that matters. */
const USEFUL_RETURN_LOSS = 40;

/** One side of a limit: a line that shades the forbidden side, or an arrowhead at one frequency. */
function limitSeries([from, to], level, isFloor, y) {
  const label = {
    show: true,
    formatter: `${isFloor ? "≥" : "≤"} ${withUnit(brief(level), y.unit)}`,
    position: isFloor ? "bottom" : "top",
    align: from === to ? "center" : "right",
    color: RED,
    fontSize: 11,
  };
  const common = { type: "line", name: "limit", silent: true, z: 4, itemStyle: { color: RED } };
  if (from === to) {
    const arrow = { symbol: "triangle", symbolSize: [11, 8], symbolRotate: isFloor ? 0 : 180 };
    return { ...common, ...arrow, symbolOffset: [0, isFloor ? 4 : -4], label, data: [[to, level]] };
  }
  return {
    ...common,
    symbol: "circle",
    symbolSize: 1,
    lineStyle: { color: RED, width: 1.2 },
    areaStyle: { color: RED, opacity: 0.07, origin: isFloor ? "start" : "end" },
    data: [[from, level], { value: [to, level], label }],
  };
}

function traceSeries({ name, pen, points }, dotted) {
  return {
    type: "line",
    name,
    data: points,
    symbol: "circle",
    symbolSize: points.length === 1 ? 9 : 4,
    showSymbol: points.length === 1 || (dotted && points.length <= 40),
    lineStyle: stroke(pen),
    itemStyle: { color: pen.color },
    emphasis: { disabled: true },
  };
}

function shadeSeries({ band: [from, to], text }) {
  const label = { color: MUTED, fontSize: 11, position: "insideTop" };
  const area = [{ name: text, xAxis: from }, { xAxis: to }];
  const itemStyle = { color: MUTED, opacity: 0.12 };
  return { type: "line", markArea: { silent: true, label, itemStyle, data: [area] } };
}

function markSeries({ at, text }) {
  const label = { color: MUTED, fontSize: 11, position: "insideEndTop", formatter: () => text };
  const lineStyle = { color: MUTED, type: "dotted" };
  const markLine = { silent: true, symbol: "none", label, lineStyle, data: [{ xAxis: at }] };
  return { type: "line", markLine };
}

/** An axis with round ends and about six round steps that takes in both values. */
export function roundRange(low, high) {
  const rough = (high - low || Math.abs(high) / 5 || 1) / 6;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const interval = decade * [1, 2, 5, 10].find((step) => step * decade >= rough);
  const spare = low === high ? 1 : 0;
  const [min, max] = [Math.floor(low / interval) - spare, Math.ceil(high / interval) + spare];
  return { min: min * interval, max: max * interval, interval };
}

/** Takes in every value, with room for a limit's label. */
function rangeOf(y, values, levels) {
  const [low, peak] = extent(values);
  const ceiling = y.key === "return_loss" ? Math.max(USEFUL_RETURN_LOSS, low + 20) : Infinity;
  const high = Math.min(peak, ceiling);
  const [least, most] = extent([low, high, ...levels]);
  const room = 0.12 * (most - least || 1);
  return roundRange(
    ...extent([low, high, ...levels.flatMap((level) => [level - room, level + room])]),
  );
}

/**
 * Appends a card with a chart of the quantity y, and returns the function that draws it. A trace
 * has a name, a pen and [x, y] points; a limit has a band, and a low or a high level or both.
 */
export function lineChart(parent, y, title = titled(y)) {
  const box = card(parent, title, { "data-plot": y.key });
  const chart = mountChart(box, title);
  const absent = add(box, "p", { class: "absent" }, "This model does not predict it.");
  return (x, all, options = {}) => {
    const {
      limits = [],
      shades = [],
      marks = [],
      plainEnds = false,
      dotted = false,
      xAxis = {},
      yAxis = {},
    } = options;
    const traces = all.filter(({ points }) => points.some(([, value]) => value != null));
    absent.hidden = traces.length > 0;
    if (!traces.length) return chart.clear();
    const sides = limits
      .flatMap(({ band, low, high }) => [
        [band, low, true],
        [band, high, false],
      ])
      .filter(([, level]) => level != null);
    const points = traces.flatMap((trace) => trace.points);
    const [min, max] = extent([...points.map(([at]) => at), ...sides.flatMap(([band]) => band)]);
    const range = rangeOf(
      y,
      points.map(([, value]) => value),
      sides.map(([, level]) => level),
    );
    const describe = ([{ axisValue }]) => [
      withUnit(brief(axisValue), x.unit),
      traces
        .filter(({ points }) => points[0][0] <= axisValue && axisValue <= points.at(-1)[0])
        .map(({ name, pen, points }) => [
          [swatch(pen), name],
          amount(nearestTo(axisValue, points, ([at]) => at)[1], y),
        ]),
    ];
    const span =
      min < max ? { min, max } : { min: min - Math.abs(min) / 10, max: max + Math.abs(max) / 10 };
    const axisLabel = { ...TICKS, formatter: (value) => brief(value), hideOverlap: true };
    if (plainEnds) Object.assign(axisLabel, { showMinLabel: false, showMaxLabel: false });
    drawChart(chart, {
      grid: { left: 38, right: 16, top: 12, bottom: 40 },
      xAxis: valueAxis(titled(x), { ...span, axisLabel, ...xAxis }),
      yAxis: valueAxis("", { ...range, ...yAxis }),
      tooltip: tooltip("axis", describe),
      series: [
        ...traces.map((trace) => traceSeries(trace, dotted)),
        ...sides.map((side) => limitSeries(...side, y)),
        ...shades.map(shadeSeries),
        ...marks.map(markSeries),
      ],
    });
  };
}

/** Turns traces that hold a model's curves into traces of one figure against frequency. */
export function againstFrequency(traces, key) {
  return traces.map(({ name, pen, curves }) => {
    const source = [curves.match, curves.beams].find((columns) => columns?.[key]);
    return { name, pen, points: source?.ghz.map((ghz, i) => [ghz, source[key][i]]) ?? [] };
  });
}
