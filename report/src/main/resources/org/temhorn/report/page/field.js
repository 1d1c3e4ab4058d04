// The field in a plane in front of the horn.
import { platesOf } from "./assembly.js";
import { add, card, el, facts, fill, svg } from "./dom.js";
import { FIGURES, amount, brief, data, extent, fixed, quantity, withUnit } from "./format.js";
import { section } from "./layout.js";
import { colourKey, cssColour, levelColour } from "./colormap.js";
import { FREQUENCY, againstFrequency, lineChart } from "./lines.js";
import { frequencySlider } from "./slider.js";

const MAP = { size: 330, margin: 46, depth: 12, uniform: -4 };

/** Where the levels cross one value, cell by cell, as pairs of [column, row]. */
function contourOf(levels, value) {
  const crossings = (corners) =>
    corners.flatMap(([i, j], n) => {
      const [k, l] = corners[(n + 1) % corners.length];
      const share = (value - levels[i][j]) / (levels[k][l] - levels[i][j]);
      const crosses = levels[i][j] < value !== levels[k][l] < value;
      return crosses ? [[i + share * (k - i), j + share * (l - j)]] : [];
    });
  return levels.slice(1).flatMap((column, i) =>
    column.slice(1).flatMap((_, j) => {
      const points = crossings([0, 1, 1, 0].map((right, n) => [i + right, j + (n >> 1)]));
      return [points.slice(0, 2), points.slice(2)].filter((pair) => pair.length);
    }),
  );
}

/** The map to scale, with its −4 dB contour and the outline of the plates behind it. */
function mapView({ x: [left, right], y: [bottom, top], levels }) {
  const last = levels.length - 1;
  const scale = (MAP.size - 2 * MAP.margin) / Math.max(right - left, top - bottom);
  const x = (at) => MAP.size / 2 + scale * at;
  const y = (at) => MAP.size / 2 - 12 - scale * (at - (top + bottom) / 2);
  const [stepX, stepY] = [(right - left) / last, (top - bottom) / last];
  const at = ([i, j]) => [x(left + i * stepX), y(bottom + j * stepY)];
  const cell = (level, i, j) => {
    const [cellX, cellY] = at([i - 0.5, j + 0.5]);
    const size = { width: scale * stepX + 0.4, height: scale * stepY + 0.4 };
    return svg("rect", {
      x: cellX,
      y: cellY,
      ...size,
      fill: cssColour(levelColour(1 + level / MAP.depth)),
    });
  };
  const contour = contourOf(levels, MAP.uniform).map(([from, to]) => `M${at(from)}L${at(to)}`);
  const [low, high] = extent(Object.values(platesOf(data)).flatMap((rows) => rows.map((r) => r.y)));
  const half = data.size[1] / 2;
  const text = (textX, textY, anchor, words) =>
    svg("text", { class: "quiet small", x: textX, y: textY, "text-anchor": anchor }, words);
  return svg(
    "svg",
    {
      class: "drawing",
      viewBox: `0 0 ${MAP.size} ${MAP.size - 40}`,
      role: "img",
      "aria-label": "The field's strength in the plane",
    },
    levels.map((column, i) => column.map((level, j) => cell(level, i, j))),
    svg("path", { class: "contour", d: contour.join("") }),
    svg("path", {
      class: "aperture",
      d: `M${x(-half)} ${y(low)}H${x(half)}V${y(high)}H${x(-half)}Z`,
    }),
    [left, right].map((end) => text(x(end), y(bottom) + 17, "middle", fixed(end, 0))),
    [bottom, top].map((end) => text(x(left) - 7, y(end) + 4, "end", fixed(end, 0))),
    text(x(0), y(bottom) + 17, "middle", "x (mm)"),
    text(x(left) - 7, y((top + bottom) / 2) + 4, "end", "y"),
  );
}

export function showField(trace, firstGigahertz) {
  const { distance, wanted, maps } = data.field;
  const part = section("field", `The field ${brief(distance)} mm beyond the aperture`);
  const grid = add(part, "div", { class: "grid two" });
  const charts = add(grid, "div", { class: "grid one" });
  lineChart(
    charts,
    FIGURES.field,
    "Field on the axis for 1 W incident (V/m rms)",
  )(FREQUENCY, againstFrequency([trace], "field"));
  lineChart(
    charts,
    { ...quantity("forward_power", "W"), decimals: 2 },
    `Forward power for ${brief(wanted)} V/m (W)`,
  )(FREQUENCY, againstFrequency([trace], "forward_power"));
  const box = card(grid, "Map of the field", { id: "field-map" });
  const [control, view, figures] = [el("div"), el("div"), el("div")];
  box.append(
    control,
    view,
    colourKey([3, 2, 1, 0].map((i) => withUnit(fixed((-i * MAP.depth) / 3, 0), "dB"))),
    figures,
    el(
      "p",
      { class: "fine" },
      "The line is 4 dB below the highest; the dashes are the plates' extent.",
    ),
  );
  const slider = { id: "map-frequency", label: "Map at", firstGigahertz };
  frequencySlider(control, slider, (map) => {
    fill(view, mapView(map));
    const area = `${map.clipped ? "over " : ""}${withUnit(brief(map.area_cm2, 3), "cm²")}`;
    fill(
      figures,
      facts([
        ["Highest, for 1 W", amount(map.highest_v_per_m, FIGURES.field)],
        ["Area within 4 dB", area],
        ["Its width × height", `${fixed(map.width_mm, 0)} × ${fixed(map.height_mm, 0)} mm`],
      ]),
    );
  })(maps.map((map) => ({ ...map, ghz: map.frequency_ghz })));
}
