// The front as parallel coordinates. A range to keep is dragged along an axis, or typed.
import { INK, MUTED, PENS, TICKS, drawChart, mountChart, stroke, topLayer } from "./chart.js";
import { add, choice, el } from "./dom.js";
import { data, extent, titled } from "./format.js";
import { roundRange } from "./lines.js";
import { MAIN_METRICS } from "./metrics.js";
import {
  follow,
  passesFilters,
  pickOrOverlay,
  selection,
  setRanges,
  shownHorns,
} from "./selection.js";
import { STATUSES, statusOf } from "./status.js";

const AXIS_RANGES = MAIN_METRICS.map(({ of }) => roundRange(...extent(data.horns.map(of))));
const PHONE = matchMedia("screen and (max-width: 619px)");

/** With more horns than this, a range takes effect only when the drag ends. */
const MOST_FILTERED_LIVE = 150;

/** ECharts would cut a long name short, so it is broken into lines of about a dozen letters. */
const axisName = (metric) => titled(metric).match(/\S.{0,11}(?= |$)|[^ ]+/g);

function parallelAxis(metric, dim, stacked, fontSize) {
  return {
    id: `axis${dim}`,
    dim,
    realtime: data.horns.length <= MOST_FILTERED_LIVE,
    ...AXIS_RANGES[dim],
    name: axisName(metric).join("\n"),
    nameLocation: stacked ? "start" : "end",
    nameGap: 12,
    nameTextStyle: { color: MUTED, fontSize, lineHeight: 13 },
    axisLine: { lineStyle: { color: MUTED } },
    axisTick: { length: 3 },
    axisLabel: {
      ...TICKS,
      color: INK,
      fontSize: 10,
      margin: 5,
      textBorderColor: "#fff",
      textBorderWidth: 3,
    },
    areaSelectStyle: {
      width: 18,
      color: `${PENS[0].color}30`,
      borderColor: PENS[0].color,
      opacity: 1,
    },
  };
}

const lineOf = (horn) => MAIN_METRICS.map(({ of }) => of(horn));

/** The fields that set one axis's range from the keyboard, and show the range that was dragged. */
function rangeFields(markRanges) {
  let dim = 0;
  const change = () => {
    const [low, high] = ends.map((end) =>
      Number.isNaN(end.valueAsNumber) ? null : end.valueAsNumber,
    );
    const { min, max } = AXIS_RANGES[dim];
    const range = [low ?? Math.min(min, high), high ?? Math.max(max, low)].sort((a, b) => a - b);
    markRanges(dim, low == null && high == null ? [] : [range]);
  };
  const ends = ["from", "to"].map((end) =>
    el("input", { type: "number", step: "any", id: `range-${end}`, change }),
  );
  const clearAll = () =>
    MAIN_METRICS.forEach((metric, i) => selection.ranges.has(metric) && markRanges(i, []));
  const clear = el("button", { id: "clear-ranges", click: clearAll }, "Clear");
  const axis = choice("range-axis", "Keep", MAIN_METRICS.map(titled), 0, (i) => show(i));
  function show(index) {
    dim = axis.control.selectedIndex = index;
    const ranges = selection.ranges.get(MAIN_METRICS[dim]);
    const shown = ranges
      ? extent(ranges.flat()).map((end) => Number(end.toPrecision(4)))
      : ["", ""];
    ends.forEach((end, i) => (end.value = shown[i]));
  }
  follow("filter", () => {
    clear.disabled = !selection.ranges.size;
    if (clear.disabled) show(dim);
  });
  const fields = [axis, el("label", {}, "from", ends[0]), el("label", {}, "to", ends[1]), clear];
  return { node: el("div", { class: "controls ranges on-screen" }, fields), show };
}

export function parallelPlot(parent) {
  const markRanges = (dim, intervals) => {
    chart.dispatchAction({
      type: "axisAreaSelect",
      parallelAxisId: `axis${dim}`,
      intervals,
      typed: true,
    });
    // An axis draws a range that was typed only when it is next drawn whole.
    chart.setOption({});
  };
  const fields = rangeFields(markRanges);
  const box = add(parent, "div", { class: "card", id: "parallel" }, fields.node);
  const label = "The horns as parallel coordinates. The fields above keep a range of one axis.";
  const chart = mountChart(box, label, { shape: "tall", renderer: "canvas" });
  add(
    box,
    "p",
    { class: "fine on-screen with-mouse" },
    "Drag along an axis to keep only the horns in that range.",
  );
  // ECharts would take a swipe for a drag along an axis, and stop the page from scrolling.
  for (const type of ["touchstart", "touchmove", "touchend"]) {
    box.addEventListener(type, (event) => event.stopPropagation(), {
      capture: true,
      passive: true,
    });
  }
  const groupsNow = () =>
    STATUSES.map((status) =>
      data.horns.filter((horn) => statusOf(horn) === status && passesFilters(horn)),
    );
  let groups = groupsNow();

  const drawOnTop = topLayer(chart);
  function drawPicked() {
    const axes = chart.getModel().getComponent("parallel").coordinateSystem;
    const pointsOf = (horn) =>
      lineOf(horn).flatMap((value, dim) =>
        value == null ? [] : [axes.dataToPoint(value, `dim${dim}`)],
      );
    drawOnTop(
      shownHorns().map(({ horn, pen }) => ({
        kind: "Polyline",
        shape: { points: pointsOf(horn) },
        pen,
        width: 3,
      })),
    );
  }

  /** On a phone the axes are stacked. Elsewhere their names shrink if they would touch. */
  const layout = () => {
    const stacked = PHONE.matches;
    const spacing = chart.getDom().clientWidth / MAIN_METRICS.length;
    const fontSize = stacked ? 11 : Math.min(11, spacing / 6.5);
    const top = 22 + 13 * extent(MAIN_METRICS.map((metric) => axisName(metric).length))[1];
    const margins = stacked
      ? { left: 84, right: 14, top: 18, bottom: 22 }
      : { left: 36, right: 36, top, bottom: 14 };
    return {
      parallel: { layout: stacked ? "vertical" : "horizontal", ...margins },
      parallelAxis: MAIN_METRICS.map((metric, dim) => parallelAxis(metric, dim, stacked, fontSize)),
    };
  };

  const series = () =>
    STATUSES.map(({ text, color, dash, verified }, i) => {
      const opacity = Math.max(0.12, Math.min(0.75, 3.5 / Math.sqrt(groups[i].length)));
      const lineStyle = { ...stroke({ color, dash, width: verified ? 1.3 : 1 }), opacity };
      const opacities = {
        activeOpacity: Math.max(opacity, 0.6),
        inactiveOpacity: groups[i].length > MOST_FILTERED_LIVE ? 0 : 0.05,
      };
      // On a layer below the axes, so that dragging a range does not repaint the lines.
      return {
        id: text,
        type: "parallel",
        zlevel: -1,
        progressive: 0,
        emphasis: { disabled: true },
        z: verified ? 4 : 3,
        lineStyle,
        ...opacities,
        data: groups[i].map(lineOf),
      };
    });
  drawChart(chart, { ...layout(), series: series() });
  chart.getDom().addEventListener("refit", () => {
    chart.setOption(layout());
    drawPicked();
  });
  chart.on("axisareaselected", ({ parallelAxisId, intervals, typed }) => {
    const dim = Number(parallelAxisId.replace("axis", ""));
    setRanges(MAIN_METRICS[dim], intervals.map(extent));
    if (!typed) fields.show(dim);
  });
  chart.on("click", ({ seriesIndex, dataIndex, event }) => {
    const horn = groups[seriesIndex][dataIndex];
    if (selection.kept.includes(horn)) pickOrOverlay(horn, event.event);
  });
  follow("pick", drawPicked);
  follow("filter", () => {
    const before = groups.flat();
    groups = groupsNow();
    const after = groups.flat();
    if (after.length !== before.length || after.some((horn, i) => horn !== before[i])) {
      chart.setOption({ series: series() });
    }
  });
}
