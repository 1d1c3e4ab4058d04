// Scale drawings with dimensions: a horn from the side, and its plate laid flat.
import { svg } from "./dom.js";
import { brief, extent, fixed } from "./format.js";

const SHEET = { width: 400, height: 330, left: 58, right: 54, top: 16, bottom: 44 };

export function stationsOf(horn) {
  return horn.stations.map(([z, gap, width]) => ({ z, gap, width }));
}

export function sizeOf(horn) {
  const stations = stationsOf(horn);
  const largest = (key) => extent(stations.map((station) => station[key]))[1];
  return { length: horn.length, width: largest("width"), height: largest("gap") };
}

const millimetres = (value) => (value < 10 ? brief(value, 3) : fixed(value, 1));

export function sizeText(horn) {
  const { length, width, height } = sizeOf(horn);
  return `${[length, width, height].map(millimetres).join(" × ")} mm`;
}

/** One scale for both directions, which fits outlines of [along, across] points on the sheet. */
function fitSheet(outlines) {
  const [start, end] = extent(outlines.flat().map(([along]) => along));
  const [, across] = extent(outlines.flat().map(([, across]) => across));
  const width = SHEET.width - SHEET.left - SHEET.right;
  const height = SHEET.height - SHEET.top - SHEET.bottom;
  const scale = Math.min(width / (end - start), height / across);
  const left = SHEET.left + (width - scale * (end - start)) / 2;
  const x = (along) => left + scale * (along - start);
  const y = (offset) => SHEET.top + height / 2 - scale * offset;
  const edge = (outline, side) => outline.map(([a, b]) => `${x(a)},${y((side * b) / 2)}`);
  const shape = (outline) => [...edge(outline, 1), ...edge(outline, -1).reverse()].join(" ");
  const axis = svg("path", { class: "centre", d: `M${x(start) - 4} ${y(0)}H${x(end) + 8}` });
  return { x, y, edge, shape, axis, right: x(end), bottom: y(-across / 2) };
}

function dimensionText(x, y, text, more = {}) {
  return svg("text", { x, y, "text-anchor": "middle", ...more }, text);
}

/** A length between two [along, across] points, written below the drawing. */
function lengthDimension(sheet, from, to, anchor = "middle") {
  const y = sheet.bottom + 18;
  const witness = ([along, across]) =>
    `M${sheet.x(along)} ${sheet.y(-across / 2) + 4}V${y + 4}M${sheet.x(along) - 3} ${y + 3}l6 -6`;
  const [left, right] = [sheet.x(from[0]), sheet.x(to[0])];
  const x = anchor === "end" ? right - 4 : (left + right) / 2;
  return [
    svg("path", { class: "dimension", d: `${witness(from)}${witness(to)}M${left} ${y}H${right}` }),
    dimensionText(x, y + 16, millimetres(to[0] - from[0]), { "text-anchor": anchor }),
  ];
}

/** The size across at one point, written in a column to the right of the drawing. */
function acrossDimension(sheet, [along, across], column) {
  const x = sheet.right + 14 + 22 * column;
  const [top, bottom] = [sheet.y(across / 2), sheet.y(-across / 2)];
  const witness = (y) => `M${sheet.x(along) + 4} ${y}H${x + 4}M${x - 3} ${y + 3}l6 -6`;
  const turned = { transform: `rotate(-90 ${x + 14} ${sheet.y(0)})` };
  return [
    svg("path", {
      class: "dimension",
      d: `${witness(top)}${witness(bottom)}M${x} ${top}V${bottom}`,
    }),
    dimensionText(x + 14, sheet.y(0), millimetres(across), turned),
  ];
}

/** The sizes across: at the port, at the aperture, and at the largest point if that is elsewhere. */
function acrossDimensions(sheet, outline, word) {
  const [port, end] = [outline[0], outline.at(-1)];
  const largest = outline.reduce((best, point) => (point[1] > best[1] ? point : best));
  const [x, left] = [sheet.x(port[0]) - 9, { "text-anchor": "end" }];
  return [
    dimensionText(x, sheet.y(0) - 3, word, { ...left, class: "quiet" }),
    dimensionText(x, sheet.y(0) + 12, millimetres(port[1]), left),
    acrossDimension(sheet, end, 0),
    millimetres(largest[1]) !== millimetres(end[1]) && acrossDimension(sheet, largest, 1),
  ];
}

function penned({ color, dash }) {
  return { fill: "none", stroke: color, "stroke-width": 2, "stroke-dasharray": dash.join(" ") };
}

function sheetOf(label, ...content) {
  const viewBox = `0 0 ${SHEET.width} ${SHEET.height}`;
  return svg("svg", { class: "drawing", viewBox, role: "img", "aria-label": label }, content);
}

/** Both plates edge on. The first of the { horn, pen } traces gets the dimensions. */
export function sideView(traces) {
  const outlines = traces.map(({ horn }) => stationsOf(horn).map(({ z, gap }) => [z, gap]));
  const sheet = fitSheet(outlines);
  const [first] = outlines;
  const throat = first.slice(0, -1).find(([z]) => z >= 0) ?? first[0];
  const flareStart = first[0][0] < 0 && first.at(-1)[0] > 0 ? [0, throat[1]] : first[0];
  const style = ({ pen }) => (traces.length > 1 ? penned(pen) : { class: "edge" });
  return sheetOf(
    `Side view to scale: length, width and height ${sizeText(traces[0].horn)}`,
    svg("polygon", { class: "air", points: sheet.shape(first) }),
    sheet.axis,
    outlines.map((outline, i) =>
      [1, -1].map((side) =>
        svg("polyline", { points: sheet.edge(outline, side).join(" "), ...style(traces[i]) }),
      ),
    ),
    flareStart !== first[0] && lengthDimension(sheet, first[0], flareStart, "end"),
    lengthDimension(sheet, flareStart, first.at(-1)),
    acrossDimensions(sheet, first, "gap"),
  );
}

/** The plate as it is cut: laid out by length along the bent sheet, with its fold at the throat. */
export function plateView(traces) {
  const outlines = traces.map(({ horn }) => {
    let path = 0;
    return stationsOf(horn).map(({ z, gap, width }, i, all) => {
      path += i ? Math.hypot(z - all[i - 1].z, (gap - all[i - 1].gap) / 2) : 0;
      return [path, width];
    });
  });
  const sheet = fitSheet(outlines);
  const [first] = outlines;
  const throat = stationsOf(traces[0].horn).findIndex(({ z }) => z === 0);
  const fold = ([along, width]) =>
    `M${sheet.x(along)} ${sheet.y(width / 2)}V${sheet.y(-width / 2)}`;
  return sheetOf(
    `Flat plate to scale, ${millimetres(first.at(-1)[0])} mm long`,
    svg("polygon", { class: "plate", points: sheet.shape(first) }),
    throat > 0 && svg("path", { class: "fold", d: fold(first[throat]) }),
    sheet.axis,
    traces.length > 1 &&
      outlines.map((line, i) =>
        svg("polygon", { points: sheet.shape(line), ...penned(traces[i].pen) }),
      ),
    lengthDimension(sheet, first[0], first.at(-1)),
    acrossDimensions(sheet, first, "width"),
  );
}
