// A horn's parts, from the page's data. Lengths are millimetres.
import { brief, fixed, indices } from "./format.js";

/** Rows of { z, y, width, ohms }. The data leaves out a lower plate that mirrors the upper. */
export function platesOf({ plates }) {
  const rowsOf = (rows, side) =>
    rows.map(([z, y, width, ohms = 0]) => ({ z, y: side * y, width, ohms }));
  return {
    upper: rowsOf(plates.upper, 1),
    lower: plates.lower ? rowsOf(plates.lower, 1) : rowsOf(plates.upper, -1),
  };
}

/** Each row with the next. */
export function segmentsOf(rows) {
  return rows.slice(1).map((to, i) => [rows[i], to]);
}

/** The row where a plate first reaches this z, with its path from the first row; null if never. */
export function rowAt(rows, z) {
  let path = 0;
  for (const [from, to] of segmentsOf(rows)) {
    const run = Math.hypot(to.z - from.z, to.y - from.y);
    if (from.z <= z && z <= to.z && from.z < to.z) {
      const share = (z - from.z) / (to.z - from.z);
      const between = (key) => from[key] + share * (to[key] - from[key]);
      return { z, y: between("y"), width: between("width"), path: path + share * run };
    }
    path += run;
  }
  return null;
}

/**
 * The connector's solids, each by its extents in z and y and its width in x. A round one names its
 * axis; the flange has no thickness.
 */
export function connectorParts(horn) {
  if (!horn.connector) return [];
  const { mount, z, pin_diameter: pin, body_diameter: body, flange, cable } = horn.connector;
  const { upper, lower } = platesOf(horn);
  const about = (centre, size) => [centre - size / 2, centre + size / 2];
  if (mount === "through") {
    const [face, top] = [rowAt(lower, z).y, rowAt(upper, z).y];
    return [
      { name: "cable", axis: "y", z: about(z, body), y: [face - cable, face], width: body },
      { name: "pin", axis: "y", z: about(z, pin), y: [face, top], width: pin },
    ];
  }
  const [face, height] = [lower[0].z, upper[0].y];
  return [
    { name: "cable", axis: "z", z: [face - cable, face], y: about(height, body), width: body },
    { name: "pin", axis: "z", z: [face, upper[0].z], y: about(height, pin), width: pin },
    { name: "flange", z: [face, face], y: about(height, flange), width: flange },
  ];
}

/** The same rows on the faces away from the gap. Only a horn with a thickness has them. */
export const outerFacesOf = ({ outerFaces }) => platesOf({ plates: outerFaces });

/** The outer faces of every dielectric, each with corners as [x, y, z] and its sides to outline. */
export function dielectricFaces({ dielectrics }) {
  // The data holds the half of each body with x ≥ 0. Where the halves join there is no surface.
  const isOnJoint = (...corners) => corners.every(([x]) => x === 0);
  const face = (corners, edges) => ({
    corners,
    edges: edges.filter((i) => !isOnJoint(corners[i], corners[(i + 1) % 4])),
  });
  return dielectrics
    .flatMap(({ sections }) => [
      ...[sections[0], sections.at(-1)].map((end) => face(end, indices(4))),
      ...segmentsOf(sections).flatMap(([from, to]) =>
        indices(4).map((i) => face([from[i], to[i], to[(i + 1) % 4], from[(i + 1) % 4]], [0])),
      ),
    ])
    .filter(({ corners }) => !isOnJoint(...corners))
    .flatMap((half) => [half, { ...half, corners: half.corners.map(([x, y, z]) => [-x, y, z]) }]);
}

export const millimetres = (value) => (value < 10 ? brief(value, 3) : fixed(value, 1));

const boxText = (sides) => `${sides.map(millimetres).join(" × ")} mm`;

/** The size of the plates. Their length leaves out the feed. */
export function sizeText(horn) {
  return boxText(horn.size);
}

/** The box that the antenna fits, with its feed, connector and plastic. */
export const overallSizeText = (horn) => boxText(horn.overall);

/** Both sizes, as [label, value] pairs. */
export function sizeFacts(horn) {
  return [
    ["Overall length × width × height", overallSizeText(horn)],
    ["The plates, from the throat", sizeText(horn)],
  ];
}

/** Such as "SMA connector, through mount". */
export function portText({ connector }) {
  return connector
    ? `${connector.type.toUpperCase()} connector, ${connector.mount} mount`
    : "ideal port";
}

/** A grey as [red, green, blue], darker for a higher sheet resistance. */
export function resistiveColour(ohms) {
  const grey = Math.max(60, 205 - 46 * Math.log10(1 + ohms));
  return [grey - 10, grey, grey + 14].map(Math.round);
}
