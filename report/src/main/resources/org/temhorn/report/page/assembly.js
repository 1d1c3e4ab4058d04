// A horn's parts, from the page's data. Lengths are millimetres.
import { brief, extent, fixed } from "./format.js";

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

export function sizeOf(horn) {
  const rows = Object.values(platesOf(horn)).flat();
  const [bottom, top] = extent(rows.map(({ y }) => y));
  return {
    length: horn.length,
    width: extent(rows.map((row) => row.width))[1],
    height: top - bottom,
  };
}

export const millimetres = (value) => (value < 10 ? brief(value, 3) : fixed(value, 1));

export function sizeText(horn) {
  const { length, width, height } = sizeOf(horn);
  return `${[length, width, height].map(millimetres).join(" × ")} mm`;
}

/** Such as "SMA connector, through mount". */
export function portText({ connector }) {
  return connector
    ? `${connector.type.toUpperCase()} connector, ${connector.mount} mount`
    : "ideal port";
}

/** Darker for a higher sheet resistance. */
export function resistiveColour(ohms) {
  return `hsl(215 12% ${Math.max(22, 78 - 18 * Math.log10(1 + ohms))}%)`;
}
