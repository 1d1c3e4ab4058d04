// Scale drawings with dimensions: a horn from the side, and its plates laid flat.
import {
  connectorParts,
  dielectricFaces,
  millimetres,
  outerFacesOf,
  overallSizeText,
  platesOf,
  portText,
  resistiveColour,
  rowAt,
  segmentsOf,
} from "./assembly.js";
import { cssColour } from "./colormap.js";
import {
  acrossDimension,
  caption,
  fitSheet,
  lengthDimension,
  penned,
  portDimension,
  sheetOf,
} from "./dimensions.js";
import { svg } from "./dom.js";
import { brief, extent } from "./format.js";

const furthest = (points, reach) => points.reduce((a, b) => (reach(b) >= reach(a) ? b : a));
const profileOf = (rows) => rows.map(({ z, y }) => [z, y]);
const resistiveSegments = (rows) => segmentsOf(rows).filter(([from]) => from.ohms > 0);
const cornersOf = ({ z, y }) => [0, 1, 1, 0].map((end, i) => [z[end], y[i >> 1]]);

function loadingText(horn) {
  const segments = Object.values(platesOf(horn)).flatMap(resistiveSegments);
  const ends = new Set(extent(segments.map(([from]) => from.ohms)).map((ohms) => brief(ohms, 3)));
  return segments.length > 0 && `grey: ${[...ends].join("–")} Ω per square`;
}

function plasticText({ dielectrics }) {
  const values = new Set(
    extent(dielectrics.map(({ permittivity }) => permittivity)).map((end) => brief(end, 3)),
  );
  return dielectrics.length > 0 && `blue: plastic, εr ${[...values].join("–")}`;
}

/** The gap at the connector's pin, or at the ideal port. A transition may widen it by the throat. */
function gapAtPort(horn) {
  const { upper, lower } = platesOf(horn);
  const z = horn.connector?.z ?? Math.max(upper[0].z, lower[0].z);
  const [above, below] = [upper, lower].map((rows) => rowAt(rows, z) ?? rows[0]);
  return above.y - below.y;
}

function sideDimensions(sheet, horn) {
  const { upper, lower } = platesOf(horn);
  const points = profileOf([...upper, ...lower]);
  const back = furthest(points, ([z]) => -z);
  const front = furthest(points, ([z]) => z);
  const hasFeed = back[0] < 0 && front[0] > 0;
  const throat = hasFeed ? [0, rowAt(lower, 0)?.y ?? 0] : back;
  return [
    hasFeed && lengthDimension(sheet, back, throat, "end"),
    lengthDimension(sheet, throat, front),
    portDimension(sheet, "gap", gapAtPort(horn)),
    acrossDimension(sheet, ...[-1, 1].map((side) => furthest(points, ([, y]) => side * y)), 0),
  ];
}

/** The outline of each thick plate, cut along the axis. */
function plateSections(horn) {
  const [inner, outer] = [platesOf(horn), outerFacesOf(horn)];
  return Object.keys(inner).map((side) => profileOf([...inner[side], ...outer[side].reverse()]));
}

/** The whole assembly edge on. The first of the { horn, pen } traces gets the dimensions. */
export function sideView(traces) {
  const { horn } = traces[0];
  const plates = platesOf(horn);
  const profiles = traces.map((trace) => Object.values(platesOf(trace.horn)).map(profileOf));
  const parts = traces.map((trace) => connectorParts(trace.horn));
  const plastic = dielectricFaces(horn).map(({ corners }) => corners.map(([, y, z]) => [z, y]));
  const sections = horn.thickness ? plateSections(horn) : [];
  const sheet = fitSheet([
    ...[...profiles.flat(), ...plastic, ...sections].flat(),
    ...parts.flat().flatMap(cornersOf),
  ]);
  const polygon = (corners) => svg("polygon", { points: sheet.line(corners) });
  const style = (i, name) => (traces.length > 1 ? penned(traces[i].pen) : { class: name });
  const inside = (profile) => profile.slice(0, profile.indexOf(furthest(profile, ([z]) => z)) + 1);
  const [upper, lower] = profiles[0].map(inside);
  return sheetOf(
    `Side view to scale: overall size ${overallSizeText(horn)}, ${portText(horn)}`,
    svg("polygon", { class: "air", points: sheet.line([...upper, ...lower.reverse()]) }),
    svg("g", { class: "plastic" }, plastic.map(polygon)),
    sheet.axis,
    parts.map((solids, i) =>
      solids.map((part) =>
        svg("polygon", { points: sheet.line(cornersOf(part)), ...style(i, `metal ${part.name}`) }),
      ),
    ),
    svg("g", { class: "plate-section" }, sections.map(polygon)),
    profiles.map((pair, i) =>
      pair.map((profile) => svg("polyline", { points: sheet.line(profile), ...style(i, "edge") })),
    ),
    Object.values(plates)
      .flatMap(resistiveSegments)
      .map((ends) =>
        svg("polyline", {
          class: "resistive",
          points: sheet.line(profileOf(ends)),
          stroke: cssColour(resistiveColour(ends[0].ohms)),
        }),
      ),
    sideDimensions(sheet, horn),
    caption(
      traces.length > 1 && `dimensions for “${traces[0].name.slice(0, 24)}”`,
      horn.connector && portText(horn),
      horn.thickness > 0 && `${millimetres(horn.thickness)} mm sheet`,
      plasticText(horn),
      loadingText(horn),
    ),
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
    resistiveSegments(rows).map((ends) =>
      shape(ends, { fill: cssColour(resistiveColour(ends[0].ohms)) }),
    );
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
