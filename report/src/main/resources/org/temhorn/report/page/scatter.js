// The front as a scatter plot of any two metrics.
import { overallSizeText } from "./assembly.js";
import { RED, AXIS, INK, drawChart, mountChart, tooltip, topLayer, valueAxis } from "./chart.js";
import { add, choice, el } from "./dom.js";
import { amount, brief, data, extent, titled } from "./format.js";
import { roundRange } from "./lines.js";
import { MAIN_METRICS, METRICS } from "./metrics.js";
import { follow, pickOrOverlay, selection, shownHorns } from "./selection.js";
import { FRONT_COLOUR, STATUSES, statusOf } from "./status.js";
import { modelTag } from "./verdicts.js";

const varies = ({ of }) => data.horns.some((horn) => of(horn) !== of(data.horns[0]));
const levelsOf = ({ limits }) =>
  limits.flatMap(({ low, high }) => [low, high]).filter((level) => level != null);

function scatterAxis(metric, nameGap) {
  const [low, high] = extent(data.horns.map(metric.of));
  const span = high - low || Math.abs(high) / 10 || 1;
  const nearLevels = levelsOf(metric).filter((level) => low - span < level && level < high + span);
  const range = roundRange(...extent([low - span / 30, high + span / 30, ...nearLevels]));
  return valueAxis(titled(metric), { ...range, nameGap });
}

function limitLines(x, y) {
  const line = (axis, position) => (level) => ({
    [axis]: level,
    label: { position, formatter: `limit ${brief(level)}` },
  });
  return {
    silent: true,
    symbol: "none",
    precision: 6,
    lineStyle: { color: RED, type: "solid", width: 1 },
    label: { color: RED, fontSize: 11 },
    data: [
      ...levelsOf(x).map(line("xAxis", "insideEndTop")),
      ...levelsOf(y).map(line("yAxis", "insideEndTop")),
    ],
  };
}

export function scatterPlot(parent) {
  const axes = [...new Set([...MAIN_METRICS.filter(varies), ...METRICS])].slice(0, 2);
  const chooser = (id, label, axis) =>
    choice(id, label, METRICS.map(titled), METRICS.indexOf(axes[axis]), (i) => {
      axes[axis] = METRICS[i];
      drawAxes();
    });
  const box = add(parent, "div", { class: "card", id: "scatter" });
  add(
    box,
    "div",
    { class: "controls axes on-screen" },
    chooser("x-axis", "x", 0),
    chooser("y-axis", "y", 1),
  );
  const label = "The horns as a scatter plot. The table below has the same figures.";
  const chart = mountChart(box, label, { shape: "tall", renderer: "canvas" });
  add(
    box,
    "p",
    { class: "fine on-screen" },
    "Click a horn to pick it; with ",
    el("kbd", {}, "Shift"),
    ", to overlay it. Numbers are ranks.",
  );

  const pointOf = (horn) => [...axes.map(({ of }) => of(horn)), horn.index];
  const hornAt = ({ value }) => data.horns[value[2]];
  const dots = (id, horns, style) => ({
    id,
    type: "scatter",
    progressive: 0,
    emphasis: { disabled: true },
    data: horns.map(pointOf),
    ...style,
  });

  function hornSeries() {
    const kept = new Set(selection.kept);
    const rank = {
      show: true,
      position: "top",
      distance: 7,
      color: INK,
      fontSize: 11,
      formatter: (point) => hornAt(point).rank,
    };
    return [
      dots(
        "filtered out",
        data.horns.filter((horn) => !kept.has(horn)),
        { symbolSize: 4, itemStyle: { color: AXIS, opacity: 0.5 } },
      ),
      ...STATUSES.map((status) => {
        const { text, color, outline, verified } = status;
        return dots(
          text,
          selection.kept.filter((horn) => statusOf(horn) === status),
          {
            symbol: `path://${outline}`,
            symbolSize: verified ? 10 : 8,
            z: verified ? 4 : 3,
            itemStyle: verified
              ? { color, opacity: 1 }
              : { color: "#ffffff80", borderColor: color, borderWidth: 1, opacity: 1 },
          },
        );
      }),
      dots(
        "front",
        selection.kept.filter((horn) => horn.front),
        { silent: true, z: 2, symbolSize: 15, itemStyle: { color: FRONT_COLOUR, opacity: 1 } },
      ),
      dots(
        "ranks",
        selection.kept.filter((horn) => horn.rank),
        {
          silent: true,
          z: 6,
          itemStyle: { color: "transparent", opacity: 1 },
          label: { ...rank, textBorderColor: "#fff", textBorderWidth: 3 },
          labelLayout: { hideOverlap: true },
        },
      ),
    ];
  }

  const drawOnTop = topLayer(chart);
  function drawRings() {
    const ring = ({ horn, pen }) => {
      const [cx, cy] = chart.convertToPixel("grid", pointOf(horn));
      return { kind: "Circle", shape: { cx, cy, r: 9 }, pen, width: 2 };
    };
    drawOnTop(shownHorns().map(ring));
  }

  function drawAxes() {
    const describe = (point) => {
      const horn = hornAt(point);
      return [
        `${horn.name} · ${statusOf(horn).text}`,
        [
          ...axes.map((m) => [m.label, [amount(m.of(horn), m), modelTag(horn, m.key)]]),
          ["Overall size", overallSizeText(horn)],
          ["Model", horn.model],
        ],
      ];
    };
    drawChart(chart, {
      grid: { left: 52, right: 16, top: 18, bottom: 42 },
      xAxis: scatterAxis(axes[0], 26),
      yAxis: scatterAxis(axes[1], 36),
      tooltip: tooltip("item", describe),
      series: [...hornSeries(), { id: "limits", type: "scatter", markLine: limitLines(...axes) }],
    });
    drawRings();
  }

  drawAxes();
  chart.on("click", (point) => pickOrOverlay(hornAt(point), point.event.event));
  follow("filter", () => chart.setOption({ series: hornSeries() }));
  follow("pick", drawRings);
  chart.getDom().addEventListener("refit", drawRings);
}
