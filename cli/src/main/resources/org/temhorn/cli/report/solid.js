// Both plates in three dimensions, turned by dragging or by the arrow keys.
import { fill, svg } from "./dom.js";
import { stationsOf } from "./drawing.js";
import { extent, thinned } from "./format.js";

const VIEW = { width: 400, height: 330, margin: 14 };
const MOST_FACETS = 120;
const KEY_TURNS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const LIGHT = [-0.35, 0.7, 0.62];

/** Each facet's corners and its normal toward the gap, as [z, y, x]. */
function facetsOf(horn) {
  const stations = thinned(stationsOf(horn), MOST_FACETS + 1);
  return [1, -1].flatMap((side) =>
    stations.slice(1).map((to, i) => {
      const from = stations[i];
      const corner = ({ z, gap, width }, edge) => [z, (side * gap) / 2, (edge * width) / 2];
      const slope = Math.atan2((to.gap - from.gap) / 2, to.z - from.z);
      return {
        corners: [corner(from, 1), corner(to, 1), corner(to, -1), corner(from, -1)],
        normal: [Math.sin(slope), -side * Math.cos(slope), 0],
        isFirst: i === 0,
        isLast: i === stations.length - 2,
      };
    }),
  );
}

function copper(normal) {
  const lit = Math.abs(normal.reduce((sum, part, i) => sum + part * LIGHT[i], 0));
  const facesTheGap = normal[2] > 0;
  return `hsl(24 62% ${(facesTheGap ? 58 : 40) + 24 * lit}%)`;
}

/** The facets from the farthest to the nearest, which hides what lies behind. */
function paintFacets(facets, yaw, pitch) {
  const turn = ([z, y, x]) => {
    const depth = x * Math.cos(yaw) - z * Math.sin(yaw);
    return [
      z * Math.cos(yaw) + x * Math.sin(yaw),
      y * Math.cos(pitch) - depth * Math.sin(pitch),
      y * Math.sin(pitch) + depth * Math.cos(pitch),
    ];
  };
  const turned = facets.map((facet) => ({ ...facet, corners: facet.corners.map(turn) }));
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    extent(turned.flatMap(({ corners }) => corners.map((corner) => corner[axis]))),
  );
  const scale = Math.min(
    (VIEW.width - 2 * VIEW.margin) / (right - left),
    (VIEW.height - 2 * VIEW.margin) / (top - bottom),
  );
  const place = ([x, y]) =>
    `${VIEW.width / 2 + scale * (x - (left + right) / 2)},${VIEW.height / 2 - scale * (y - (top + bottom) / 2)}`;
  const nearness = ({ corners }) => corners[0][2] + corners[1][2] + corners[2][2] + corners[3][2];
  return turned
    .sort((a, b) => nearness(a) - nearness(b))
    .map(({ corners, normal, isFirst, isLast }) => {
      const [a, b, c, d] = corners.map(place);
      const colour = copper(turn(normal));
      const rim = `M${a}L${b}${isLast ? "L" : "M"}${c}L${d}${isFirst ? `L${a}` : ""}`;
      return [
        svg("polygon", { points: `${a} ${b} ${c} ${d}`, fill: colour, stroke: colour }),
        svg("path", { class: "rim", d: rim }),
      ];
    });
}

/** Appends the view, and returns the function that shows a horn in it. */
export function solidView(parent) {
  let [yaw, pitch] = [-0.62, 0.2];
  let facets = [];
  const turnBy = (right, down) => {
    yaw += right;
    pitch = Math.max(-1.5, Math.min(1.5, pitch + down));
    fill(view, paintFacets(facets, yaw, pitch));
  };
  const view = svg("svg", {
    class: "drawing solid",
    viewBox: `0 0 ${VIEW.width} ${VIEW.height}`,
    tabindex: 0,
    role: "img",
    "aria-label": "Both plates in three dimensions. The arrow keys turn them.",
    pointerdown: (event) => view.setPointerCapture(event.pointerId),
    pointermove: (event) => {
      if (view.hasPointerCapture(event.pointerId))
        turnBy(event.movementX / 120, event.movementY / 120);
    },
    keydown: (event) => {
      if (!KEY_TURNS[event.key]) return;
      event.preventDefault();
      turnBy(...KEY_TURNS[event.key].map((direction) => 0.15 * direction));
    },
  });
  parent.append(view);
  return (horn) => {
    facets = facetsOf(horn);
    turnBy(0, 0);
  };
}
