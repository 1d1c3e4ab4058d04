// ECharts in the page's style: mounting, axes, pens, legends and tooltips.
import { add, el, svg } from "./dom.js";
import { brief } from "./format.js";
import { onLayoutChange } from "./print.js";

export const INK = "#1b2733";
export const MUTED = "#566573";
export const RULE = "#e4e8ed";
export const AXIS = "#aab4bf";
export const RED = "#b42318";

/** Each differs from the others in its dashes as well as its colour. */
export const PENS = [
  { color: "#0b63b6", dash: [] },
  { color: "#d55e00", dash: [8, 4] },
  { color: "#00875f", dash: [10, 3, 2, 3] },
  { color: "#a2429b", dash: [3, 3] },
  { color: "#9a7500", dash: [15, 4] },
  { color: "#1b2733", dash: [7, 3, 2, 3, 2, 3] },
  { color: "#2b9fd0", dash: [5, 2] },
];

/** A pen for any number of curves: once the pens run out, the colours pair with other dashes. */
export function penAt(index) {
  const round = Math.floor(index / PENS.length);
  return { ...PENS[index % PENS.length], dash: PENS[(index + round) % PENS.length].dash };
}

export const TICKS = { color: MUTED, fontSize: 11, formatter: (value) => brief(value, 5) };

/** Appends an empty chart that follows its box's size, on screen and on paper, and fires "refit". */
export function mountChart(parent, label, { shape = "", renderer = "svg" } = {}) {
  const box = add(parent, "div", { class: `chart ${shape}`, role: "img", "aria-label": label });
  const devicePixelRatio = Math.max(2, window.devicePixelRatio);
  const chart = echarts.init(box, null, { renderer, devicePixelRatio });
  const fit = () => {
    if (box.clientWidth !== chart.getWidth() || box.clientHeight !== chart.getHeight()) {
      chart.resize();
      box.dispatchEvent(new Event("refit"));
      chart.getZr().flush();
    }
  };
  new ResizeObserver(fit).observe(box);
  onLayoutChange(fit);
  return chart;
}

/** Replaces all that a chart shows. */
export function drawChart(chart, option) {
  const textStyle = { fontFamily: getComputedStyle(document.body).fontFamily };
  // Without a stated zlevel, ECharts 5.3 warns on the console when a line is hovered over.
  const series = option.series.map((each) => ({ zlevel: 0, ...each }));
  chart.setOption({ animation: false, textStyle, ...option, series }, true);
}

export function valueAxis(name, more = {}) {
  return {
    type: "value",
    scale: true,
    name,
    nameLocation: "middle",
    nameGap: 24,
    nameTextStyle: { color: MUTED, fontSize: 12 },
    axisLabel: { ...TICKS, hideOverlap: true },
    axisLine: { onZero: false, lineStyle: { color: AXIS } },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: RULE } },
    ...more,
  };
}

export function stroke({ color, dash, width = 2 }) {
  return { color, width, type: dash.length ? dash : "solid" };
}

/** A tooltip of [label, value] rows. It is built of elements, as ECharts reads strings as HTML. */
export function tooltip(trigger, describe) {
  const formatter = (hovered) => {
    const [heading, rows] = describe(hovered);
    const lines = rows.map(([label, value]) => [el("span", {}, label), el("b", {}, value)]);
    return el("div", { class: "tip" }, el("strong", {}, heading), lines);
  };
  return { trigger, formatter, confine: true, transitionDuration: 0, borderColor: RULE };
}

export function swatch({ color, dash, width = 2 }) {
  const line = { stroke: color, "stroke-width": width + 0.5, "stroke-dasharray": dash.join(" ") };
  const sample = svg("path", { d: "M0 5H30", ...line });
  return svg("svg", { class: "swatch", viewBox: "0 0 30 10", "aria-hidden": "true" }, sample);
}

/** The key to some traces, each with a name and a pen. */
export function legend(traces) {
  const entry = ({ name, pen }) => el("li", {}, swatch(pen), el("span", {}, name));
  return el("ul", { class: "legend" }, traces.map(entry));
}

/**
 * Returns the function that replaces the shapes on a layer above a canvas chart. Changing a series
 * instead would draw all the others again.
 */
export function topLayer(chart) {
  const layer = new echarts.graphic.Group({ silent: true });
  chart.getZr().add(layer);
  return (marks) => {
    layer.removeAll();
    for (const { kind, shape, pen, width } of marks) {
      const style = {
        fill: null,
        stroke: pen.color,
        lineWidth: width,
        lineDash: kind === "Polyline" && pen.dash,
      };
      layer.add(new echarts.graphic[kind]({ zlevel: 1, shape, style }));
    }
  };
}
