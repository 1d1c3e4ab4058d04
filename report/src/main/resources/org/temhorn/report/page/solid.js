// The whole assembly in three dimensions: plates, connector and plastic.
import {
  connectorParts,
  dielectricFaces,
  outerFacesOf,
  platesOf,
  resistiveColour,
} from "./assembly.js";
import { indices } from "./format.js";
import { turntable } from "./turntable.js";

const ROUND_SIDES = 32;
const COPPER = { colour: [246, 176, 128], edgeColour: [110, 52, 16], lit: true };
const BRASS = { colour: [232, 218, 150], edgeColour: [111, 100, 55], lit: true };
const CABLE_SHIELD = { colour: [176, 176, 176], lit: true };
const PLASTIC = { colour: [70, 190, 205], edgeColour: [10, 80, 95], lit: true, translucent: true };

/** One face of a plate, with its rim outlined. */
function faceFacets(rows) {
  const corner = ({ z, y, width }, side) => [(side * width) / 2, y, z];
  return indices(rows.length - 1).map((i) => {
    const [from, to] = [rows[i], rows[i + 1]];
    const isRim = [true, i === rows.length - 2, true, i === 0];
    return {
      ...COPPER,
      ...(from.ohms && { colour: resistiveColour(from.ohms) }),
      corners: [corner(from, -1), corner(to, -1), corner(to, 1), corner(from, 1)],
      edges: indices(4).filter((edge) => isRim[edge]),
    };
  });
}

/** A thin plate has one face. A thick one has two, joined along the rim. */
function plateFacets(horn, side) {
  const inner = faceFacets(platesOf(horn)[side]);
  if (!horn.thickness) return inner;
  const outer = faceFacets(outerFacesOf(horn)[side]);
  const rim = inner.flatMap(({ corners, edges }, i) =>
    edges.map((from) => {
      const to = (from + 1) % 4;
      return {
        ...COPPER,
        corners: [corners[from], corners[to], outer[i].corners[to], outer[i].corners[from]],
      };
    }),
  );
  return [...inner, ...outer, ...rim];
}

function cylinderFacets({ name, axis, z, y, width }) {
  const [ends, centre] = axis === "z" ? [z, (y[0] + y[1]) / 2] : [y, (z[0] + z[1]) / 2];
  const corner = (end, j) => {
    const angle = (2 * Math.PI * j) / ROUND_SIDES;
    const [x, across] = [(width / 2) * Math.sin(angle), centre + (width / 2) * Math.cos(angle)];
    return axis === "z" ? [x, across, ends[end]] : [x, ends[end], across];
  };
  const sides = indices(ROUND_SIDES).map((j) => [
    corner(0, j),
    corner(1, j),
    corner(1, j + 1),
    corner(0, j + 1),
  ]);
  const cap = indices(ROUND_SIDES).map((j) => corner(0, j));
  return [...sides, cap].map((corners) => ({
    ...(name === "cable" ? CABLE_SHIELD : BRASS),
    corners,
  }));
}

function flangeFacet({ z, y, width }) {
  const corners = [0, 1, 1, 0].map((end, i) => [(i < 2 ? -width : width) / 2, y[end], z[0]]);
  return { ...BRASS, corners, edges: indices(4) };
}

function facetsOf(horn) {
  return [
    ...plateFacets(horn, "upper"),
    ...plateFacets(horn, "lower"),
    ...connectorParts(horn).flatMap((part) =>
      part.axis ? cylinderFacets(part) : flangeFacet(part),
    ),
    ...dielectricFaces(horn).map((face) => ({ ...PLASTIC, ...face })),
  ];
}

/** Appends the view, and returns the function that shows a horn in it. */
export function solidView(parent) {
  const show = turntable(parent, "The horn in three dimensions");
  return (horn) => show(facetsOf(horn));
}
