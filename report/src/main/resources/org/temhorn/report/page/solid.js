// The whole assembly in three dimensions.
import { connectorParts, platesOf, resistiveColour, segmentsOf, sizeOf } from "./assembly.js";
import { thinned } from "./format.js";
import { turntable } from "./turntable.js";

const MOST_FACETS = 120;
const ROUND_SIDES = 16;
const LIGHT = [-0.35, 0.7, 0.62];

const indices = (count) => Array.from({ length: count }, (_, i) => i);
const lighting = (normal) => Math.abs(normal.reduce((sum, part, i) => sum + part * LIGHT[i], 0));
const steel = (normal) => (turn) => `hsl(45 32% ${46 + 32 * lighting(turn(normal))}%)`;

function copper(towardGap) {
  return (turn) => {
    const normal = turn(towardGap);
    return `hsl(24 62% ${(normal[2] > 0 ? 58 : 40) + 24 * lighting(normal)}%)`;
  };
}

/** Facets are painted in the order of their centres, which goes wrong unless they are small. */
function plateFacets(rows, side, largest) {
  const segments = segmentsOf(thinned(rows, MOST_FACETS + 1));
  return segments.flatMap(([from, to], index) => {
    const along = Math.ceil(Math.hypot(to.z - from.z, to.y - from.y) / largest);
    const across = Math.ceil(Math.max(from.width, to.width) / largest);
    const slope = Math.atan2(to.y - from.y, to.z - from.z);
    const colour = from.ohms
      ? () => resistiveColour(from.ohms)
      : copper([side * Math.sin(slope), -side * Math.cos(slope), 0]);
    const corner = (i, j) => {
      const between = (key) => from[key] + (i / along) * (to[key] - from[key]);
      return [between("z"), between("y"), (j / across - 0.5) * between("width")];
    };
    return indices(along).flatMap((i) =>
      indices(across).map((j) => {
        const isLast = index === segments.length - 1 && i === along - 1;
        const isRim = [j === 0, isLast, j === across - 1, index === 0 && i === 0];
        const corners = [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)];
        return { corners, colour, rims: indices(4).filter((edge) => isRim[edge]) };
      }),
    );
  });
}

function cylinderFacets({ axis, z, y, width }, largest) {
  const [ends, centre] = axis === "z" ? [z, (y[0] + y[1]) / 2] : [y, (z[0] + z[1]) / 2];
  const inSpace = (along, up, x) => (axis === "z" ? [along, up, x] : [up, along, x]);
  const rings = Math.max(1, Math.ceil((ends[1] - ends[0]) / Math.min(largest, width)));
  const angle = (j) => (2 * Math.PI * j) / ROUND_SIDES;
  const corner = (i, j) =>
    inSpace(
      ends[0] + (i / rings) * (ends[1] - ends[0]),
      centre + (width / 2) * Math.cos(angle(j)),
      (width / 2) * Math.sin(angle(j)),
    );
  const sides = indices(rings).flatMap((i) =>
    indices(ROUND_SIDES).map((j) => ({
      corners: [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)],
      colour: steel(inSpace(0, Math.cos(angle(j + 0.5)), Math.sin(angle(j + 0.5)))),
    })),
  );
  const cap = indices(ROUND_SIDES).map((j) => corner(0, j));
  return [...sides, { corners: cap, colour: steel(inSpace(1, 0, 0)) }];
}

function flangeFacet({ z, y, width }) {
  const corners = [0, 1, 1, 0].map((end, i) => [z[0], y[end], (i < 2 ? -width : width) / 2]);
  return { corners, colour: steel([1, 0, 0]), rims: indices(4) };
}

function facetsOf(horn) {
  const { upper, lower } = platesOf(horn);
  const largest = Math.max(...Object.values(sizeOf(horn))) / 10;
  return [
    ...plateFacets(upper, 1, largest),
    ...plateFacets(lower, -1, largest),
    ...connectorParts(horn).flatMap((part) =>
      part.axis ? cylinderFacets(part, largest) : flangeFacet(part),
    ),
  ];
}

/** Appends the view, and returns the function that shows a horn in it. */
export function solidView(parent) {
  const show = turntable(parent, "The horn in three dimensions");
  return (horn) => show(facetsOf(horn));
}
