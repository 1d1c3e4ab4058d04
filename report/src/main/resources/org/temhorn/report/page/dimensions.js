// The sheet of a scale drawing, and the dimensions and the caption written on it.
import { millimetres } from "./assembly.js";
import { svg } from "./dom.js";
import { extent } from "./format.js";

const SHEET = { width: 400, height: 330, left: 58, right: 54, top: 36, bottom: 44 };

/** One scale for both directions, which fits [along, across] points on the sheet. */
export function fitSheet(points) {
  const [[start, end], [low, high]] = [0, 1].map((i) => extent(points.map((point) => point[i])));
  const width = SHEET.width - SHEET.left - SHEET.right;
  const height = SHEET.height - SHEET.top - SHEET.bottom;
  const scale = Math.min(width / (end - start), height / (high - low));
  const x = (along) => SHEET.left + width / 2 + scale * (along - (start + end) / 2);
  const y = (across) => SHEET.top + height / 2 - scale * (across - (low + high) / 2);
  const line = (corners) => corners.map(([a, b]) => `${x(a)},${y(b)}`).join(" ");
  const axis = svg("path", { class: "centre", d: `M${x(start) - 4} ${y(0)}H${x(end) + 8}` });
  return { x, y, scale, line, axis, left: x(start), right: x(end), bottom: y(low) };
}

function dimensionText(x, y, text, more = {}) {
  return svg("text", { x, y, "text-anchor": "middle", ...more }, text);
}

/** A length between two [along, across] points, written below the drawing. */
export function lengthDimension(sheet, from, to, anchor = "middle") {
  const y = sheet.bottom + 18;
  const witness = ([along, across]) =>
    `M${sheet.x(along)} ${sheet.y(across) + 4}V${y + 4}M${sheet.x(along) - 3} ${y + 3}l6 -6`;
  const [left, right] = [sheet.x(from[0]), sheet.x(to[0])];
  const x = anchor === "end" ? right - 4 : (left + right) / 2;
  return [
    svg("path", { class: "dimension", d: `${witness(from)}${witness(to)}M${left} ${y}H${right}` }),
    dimensionText(x, y + 16, millimetres(to[0] - from[0]), { "text-anchor": anchor }),
  ];
}

/** The size across between two points, written in a column to the right of the drawing. */
export function acrossDimension(sheet, low, high, column) {
  const x = sheet.right + 14 + 22 * column;
  const [top, bottom] = [sheet.y(high[1]), sheet.y(low[1])];
  const witness = ([along], y) => `M${sheet.x(along) + 4} ${y}H${x + 4}M${x - 3} ${y + 3}l6 -6`;
  const middle = (top + bottom) / 2;
  return [
    svg("path", {
      class: "dimension",
      d: `${witness(high, top)}${witness(low, bottom)}M${x} ${top}V${bottom}`,
    }),
    dimensionText(x + 14, middle, millimetres(high[1] - low[1]), {
      transform: `rotate(-90 ${x + 14} ${middle})`,
    }),
  ];
}

/** A size at the port, written to the left of the drawing. */
export function portDimension(sheet, word, size) {
  const [x, left] = [sheet.left - 9, { "text-anchor": "end" }];
  return [
    dimensionText(x, sheet.y(0) - 3, word, { ...left, class: "quiet" }),
    dimensionText(x, sheet.y(0) + 12, millimetres(size), left),
  ];
}

/** Two remarks to a line, above the drawing. */
export function caption(...parts) {
  const remarks = parts.filter(Boolean);
  return [remarks.slice(0, -2), remarks.slice(-2)]
    .filter((line) => line.length)
    .map((line, i) =>
      dimensionText(SHEET.width / 2, 13 + 14 * i, line.join("; "), { class: "quiet small" }),
    );
}

export function penned({ color, dash }) {
  return { fill: "none", stroke: color, "stroke-width": 2, "stroke-dasharray": dash.join(" ") };
}

export function sheetOf(label, ...content) {
  const viewBox = `0 0 ${SHEET.width} ${SHEET.height}`;
  return svg("svg", { class: "drawing", viewBox, role: "img", "aria-label": label }, content);
}
