// Scale drawings with dimensions: a horn from the side, and its plates laid flat.
import {
  connectorParts,
  millimetres,
  platesOf,
  portText,
  resistiveColour,
  rowAt,
  segmentsOf,
  sizeText,
} from "./assembly.js";
import { svg } from "./dom.js";
import { brief, extent } from "./format.js";

const SHEET = { width: 400, height: 330, left: 58, right: 54, top: 24, bottom: 44 };

/** One scale for both directions, which fits [along, across] points on the sheet. */
function fitSheet(points) {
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
function lengthDimension(sheet, from, to, anchor = "middle") {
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
function acrossDimension(sheet, low, high, column) {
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
function portDimension(sheet, word, size) {
  const [x, left] = [sheet.left - 9, { "text-anchor": "end" }];
  return [
    dimensionText(x, sheet.y(0) - 3, word, { ...left, class: "quiet" }),
    dimensionText(x, sheet.y(0) + 12, millimetres(size), left),
  ];
}

function caption(...parts) {
  const text = parts.filter(Boolean).join("; ");
  return text !== "" && dimensionText(SHEET.width / 2, 14, text, { class: "quiet small" });
}

function penned({ color, dash }) {
  return { fill: "none", stroke: color, "stroke-width": 2, "stroke-dasharray": dash.join(" ") };
}

function sheetOf(label, ...content) {
  const viewBox = `0 0 ${SHEET.width} ${SHEET.height}`;
  return svg("svg", { class: "drawing", viewBox, role: "img", "aria-label": label }, content);
}

const furthest = (points, measure) => points.reduce((a, b) => (measure(b) >= measure(a) ? b : a));
const profileOf = (rows) => rows.map(({ z, y }) => [z, y]);
const resistiveSegments = (rows) => segmentsOf(rows).filter(([from]) => from.ohms > 0);
const cornersOf = ({ z, y }) => [0, 1, 1, 0].map((end, i) => [z[end], y[i >> 1]]);

function loadingText(horn) {
  const segments = Object.values(platesOf(horn)).flatMap(resistiveSegments);
  const ends = new Set(extent(segments.map(([from]) => from.ohms)).map((ohms) => brief(ohms, 3)));
  return segments.length > 0 && `grey: ${[...ends].join("–")} Ω per square`;
}

function sideDimensions(sheet, { upper, lower }) {
  const points = profileOf([...upper, ...lower]);
  const back = furthest(points, ([z]) => -z);
  const front = furthest(points, ([z]) => z);
  const hasFeed = back[0] < 0 && front[0] > 0;
  const throat = hasFeed ? [0, rowAt(lower, 0)?.y ?? 0] : back;
  const feedZ = Math.max(upper[0].z, lower[0].z, Math.min(0, front[0]));
  const [above, below] = [upper, lower].map((rows) => rowAt(rows, feedZ) ?? rows[0]);
  return [
    hasFeed && lengthDimension(sheet, back, throat, "end"),
    lengthDimension(sheet, throat, front),
    portDimension(sheet, "gap", above.y - below.y),
    acrossDimension(sheet, ...[-1, 1].map((side) => furthest(points, ([, y]) => side * y)), 0),
  ];
}

/** The whole assembly edge on. The first of the { horn, pen } traces gets the dimensions. */
export function sideView(traces) {
  const { horn } = traces[0];
  const plates = platesOf(horn);
  const profiles = traces.map((trace) => Object.values(platesOf(trace.horn)).map(profileOf));
  const parts = traces.map((trace) => connectorParts(trace.horn));
  const sheet = fitSheet([...profiles.flat(2), ...parts.flat().flatMap(cornersOf)]);
  const style = (i, name) => (traces.length > 1 ? penned(traces[i].pen) : { class: name });
  const inside = (profile) => profile.slice(0, profile.indexOf(furthest(profile, ([z]) => z)) + 1);
  const [upper, lower] = profiles[0].map(inside);
  return sheetOf(
    `Side view to scale: length, width and height ${sizeText(horn)}, ${portText(horn)}`,
    svg("polygon", { class: "air", points: sheet.line([...upper, ...lower.reverse()]) }),
    sheet.axis,
    parts.map((solids, i) =>
      solids.map((part) =>
        svg("polygon", { points: sheet.line(cornersOf(part)), ...style(i, `metal ${part.name}`) }),
      ),
    ),
    profiles.map((pair, i) =>
      pair.map((profile) => svg("polyline", { points: sheet.line(profile), ...style(i, "edge") })),
    ),
    Object.values(plates)
      .flatMap(resistiveSegments)
      .map((ends) =>
        svg("polyline", {
          class: "resistive",
          points: sheet.line(profileOf(ends)),
          stroke: resistiveColour(ends[0].ohms),
        }),
      ),
    sideDimensions(sheet, plates),
    caption(horn.connector && portText(horn), loadingText(horn)),
  );
}

/** The rows with their place along the bent sheet, counted from the throat if it has one. */
function unrolled(rows) {
  let along = -(rowAt(rows, 0)?.path ?? 0);
  return rows.map((row, i) => {
    along += i ? Math.hypot(row.z - rows[i - 1].z, row.y - rows[i - 1].y) : 0;
    return { ...row, along };
  });
}

const edgeOf = (rows, side) => rows.map(({ along, width }) => [along, (side * width) / 2]);
const outlineOf = (rows) => [...edgeOf(rows, 1), ...edgeOf(rows, -1).reverse()];

function plateDimensions(sheet, rows, all) {
  const [end, widest] = [rows.at(-1), furthest(all, ({ width }) => width)];
  const across = (row, column) =>
    acrossDimension(sheet, ...edgeOf([row], -1), ...edgeOf([row], 1), column);
  return [
    lengthDimension(sheet, ...edgeOf([rows[0], end], -1)),
    portDimension(sheet, "width", rows[0].width),
    across(end, 0),
    millimetres(widest.width) !== millimetres(end.width) && across(widest, 1),
  ];
}

/** The hole that a through mount needs in the lower plate. */
function holeOf(sheet, horn) {
  if (horn.connector?.mount !== "through") return null;
  const { lower } = platesOf(horn);
  const along = unrolled(lower)[0].along + rowAt(lower, horn.connector.z).path;
  const r = (sheet.scale * horn.connector.dielectric_diameter) / 2;
  return svg("circle", { class: "hole", cx: sheet.x(along), cy: sheet.y(0), r });
}

/** The plates as they are cut, throat on throat. A lower plate that differs lies behind. */
export function plateView(traces) {
  const { horn } = traces[0];
  const flats = traces.map((trace) => Object.values(platesOf(trace.horn)).map(unrolled));
  const sheet = fitSheet(flats.flat().flatMap(outlineOf));
  const [upper, lower] = flats[0];
  const shape = (rows, style) => svg("polygon", { points: sheet.line(outlineOf(rows)), ...style });
  const loading = (rows) =>
    resistiveSegments(rows).map((ends) => shape(ends, { fill: resistiveColour(ends[0].ohms) }));
  const throat = upper[0].z < 0 && rowAt(upper, 0);
  return sheetOf(
    `Flat plate to scale, ${millimetres(upper.at(-1).along - upper[0].along)} mm long`,
    horn.plates.lower && [shape(lower, { class: "plate behind" }), loading(lower)],
    shape(upper, { class: "plate" }),
    loading(upper),
    horn.plates.lower && shape(lower, { class: "hidden-edge" }),
    throat &&
      svg("polyline", { class: "fold", points: sheet.line(outlineOf([{ ...throat, along: 0 }])) }),
    holeOf(sheet, horn),
    sheet.axis,
    traces.length > 1 && flats.map(([rows], i) => shape(rows, penned(traces[i].pen))),
    plateDimensions(sheet, upper, [...lower, ...upper]),
    caption(horn.plates.lower && "dashed: the lower plate", loadingText(horn)),
  );
}
