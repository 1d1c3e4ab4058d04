// The principal cuts as polar plots, and the slider that chooses their frequency.
import { AXIS, INK, TICKS, drawChart, mountChart, stroke, swatch, tooltip } from "./chart.js";
import { add, card } from "./dom.js";
import { brief, bytesOf, extent, fixed, nearestTo } from "./format.js";
import { frequencySlider, frequencyText } from "./slider.js";

export const PLANES = { h: "H-plane", e: "E-plane" };
const POLAR_DEPTH = 40;

/** One plane of a cut as [degrees, dBi] from −180° to 180°. It undoes CurveData.java's packing. */
export function unpackCut(cut, plane) {
  const half = (packed, side) =>
    [...bytesOf(packed)].map((code, i, codes) => [
      (side * 180 * i) / (codes.length - 1),
      cut.peak - 60 * (code / 255) ** 2,
    ]);
  const negative = half(cut[`${plane}Opposite`] ?? cut[plane], -1).slice(1);
  return [...negative.reverse(), ...half(cut[plane], 1)];
}

/** Appends a card, and returns the function that draws traces of cuts in it up to a peak level. */
export function polarChart(parent, plane) {
  const title = `${PLANES[plane]} directivity (dBi)`;
  const box = card(parent, title, { "data-plot": `polar_${plane}` });
  const chart = mountChart(box, title, { shape: "round" });
  return (traces, peak) => {
    const max = 5 * Math.ceil(peak / 5);
    const min = max - POLAR_DEPTH;
    const patterns = traces.map(({ cut }) => unpackCut(cut, plane));
    const describe = ([
      {
        value: [, angle],
      },
    ]) => [
      `${brief(angle)}°`,
      traces.map(({ name, pen }, i) => [
        [swatch(pen), name],
        `${fixed(nearestTo(angle, patterns[i], ([at]) => at)[1], 1)} dBi`,
      ]),
    ];
    // See-through, as the rings lie above the curves together with their labels.
    const lines = { axisTick: { show: false }, splitLine: { lineStyle: { color: `${INK}1c` } } };
    drawChart(chart, {
      polar: { radius: "80%" },
      angleAxis: {
        ...lines,
        min: -180,
        max: 180,
        interval: 30,
        startAngle: 270,
        axisLine: { lineStyle: { color: AXIS } },
        axisLabel: { ...TICKS, formatter: (angle) => `${brief(angle === -180 ? 180 : angle)}°` },
      },
      radiusAxis: {
        ...lines,
        min,
        max,
        interval: 10,
        z: 5,
        axisLine: { show: false },
        axisLabel: {
          ...TICKS,
          showMinLabel: false,
          margin: 3,
          verticalAlign: "bottom",
          textBorderColor: "#fff",
          textBorderWidth: 3,
        },
      },
      tooltip: { ...tooltip("axis", describe), axisPointer: { axis: "angle" } },
      series: traces.map(({ name, pen }, i) => ({
        type: "line",
        coordinateSystem: "polar",
        name,
        showSymbol: false,
        lineStyle: stroke(pen),
        itemStyle: { color: pen.color },
        emphasis: { disabled: true },
        data: patterns[i].map(([angle, level]) => [Math.max(level, min), angle]),
      })),
    });
  };
}

/**
 * Appends a frequency slider and both polar plots, and returns the function that shows traces in
 * them, at a given frequency or else the last one. The slider stops at the first trace's cuts;
 * every other trace shows its nearest.
 */
export function cutViewer(parent, firstGigahertz) {
  let traces = [];
  const block = add(parent, "div", { class: "together" });
  const slider = { id: "frequency", label: "Cuts at", firstGigahertz };
  const setStops = frequencySlider(block, slider, draw);
  const grid = add(block, "div", { class: "grid two" });
  const plots = Object.keys(PLANES).map((plane) => polarChart(grid, plane));
  const others = add(block, "p", { class: "fine" });

  function draw(stop) {
    const shown = traces.map((trace) => ({
      ...trace,
      cut: nearestTo(stop.ghz, trace.curves.cuts, (cut) => cut.ghz),
    }));
    others.textContent = shown
      .filter(({ cut }) => frequencyText(cut) !== frequencyText(stop))
      .map(({ name, cut }) => `${name}: at ${frequencyText(cut)}, the nearest frequency solved.`)
      .join(" ");
    // One scale for every frequency, so that the beam is seen to grow.
    const [, peak] = extent(traces.flatMap(({ curves }) => curves.cuts.map((cut) => cut.peak)));
    plots.forEach((plot) => plot(shown, peak));
  }

  return (all, gigahertz) => {
    traces = all.filter(({ curves }) => curves.cuts?.length);
    block.hidden = !traces.length;
    if (traces.length) setStops(traces[0].curves.cuts, gigahertz);
  };
}
