// Facets in three dimensions, turned by dragging or by the arrow keys.
import { fill, svg } from "./dom.js";
import { extent } from "./format.js";

const KEY_TURNS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const VIEW_MARGIN = 14;

/** The facets from the farthest to the nearest, which hides what lies behind. */
function paintFacets(facets, { width, height, yaw, pitch }) {
  const turn = ([z, y, x]) => {
    const depth = x * Math.cos(yaw) - z * Math.sin(yaw);
    return [
      z * Math.cos(yaw) + x * Math.sin(yaw),
      y * Math.cos(pitch) - depth * Math.sin(pitch),
      y * Math.sin(pitch) + depth * Math.cos(pitch),
    ];
  };
  const turned = facets.map((facet) => {
    const corners = facet.corners.map(turn);
    return {
      ...facet,
      corners,
      nearness: corners.reduce((sum, c) => sum + c[2], 0) / corners.length,
    };
  });
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    extent(turned.flatMap(({ corners }) => corners.map((corner) => corner[axis]))),
  );
  const scale = Math.min(
    (width - 2 * VIEW_MARGIN) / (right - left),
    (height - 2 * VIEW_MARGIN) / (top - bottom),
  );
  const place = ([x, y]) =>
    [width / 2 + scale * (x - (left + right) / 2), height / 2 - scale * (y - (top + bottom) / 2)]
      .map((coordinate) => coordinate.toFixed(1))
      .join();
  return turned
    .sort((a, b) => a.nearness - b.nearness)
    .map(({ corners, colour, rims = [] }) => {
      const points = corners.map(place);
      const paint = colour(turn);
      const d = rims.map((i) => `M${points[i]}L${points[(i + 1) % points.length]}`).join("");
      return [
        svg("polygon", { points: points.join(" "), fill: paint, stroke: paint }),
        d !== "" && svg("path", { class: "rim", d }),
      ];
    });
}

/**
 * Appends the view, and returns the function that shows facets in it. A facet has corners as
 * [z, y, x], a colour that is a function of the turn, and perhaps the indices of its sides that are
 * rims.
 */
export function turntable(parent, label, start = {}) {
  const pose = { width: 400, height: 330, yaw: -0.62, pitch: 0.2, ...start };
  let facets = [];
  const turnBy = (right, down) => {
    pose.yaw += right;
    pose.pitch = Math.max(-1.5, Math.min(1.5, pose.pitch + down));
    fill(view, paintFacets(facets, pose));
  };
  const view = svg("svg", {
    class: "drawing solid",
    viewBox: `0 0 ${pose.width} ${pose.height}`,
    tabindex: 0,
    role: "img",
    "aria-label": `${label}. The arrow keys turn it.`,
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
  return (shown) => {
    facets = shown;
    turnBy(0, 0);
  };
}
