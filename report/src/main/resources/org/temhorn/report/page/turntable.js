// Facets in three dimensions, turned by dragging or by the arrow keys.
import { rasterize } from "./depthbuffer.js";
import { add } from "./dom.js";
import { extent } from "./format.js";

const KEY_TURNS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const RADIANS_PER_KEY = 0.15;
const PIXELS_PER_RADIAN = 120;
/** The image has this many pixels for each of the page's, which smooths its edges. */
const OVERSAMPLING = 2;
const VIEW_MARGIN = 14 * OVERSAMPLING;
const TOWARD_LIGHT = [-0.35, 0.7, 0.62];

/** Turns [x, y, z] into [right, up, toward the eye]. With no yaw, boresight points to the right. */
function rotation({ yaw, pitch }) {
  const [cosYaw, sinYaw] = [Math.cos(yaw), Math.sin(yaw)];
  const [cosPitch, sinPitch] = [Math.cos(pitch), Math.sin(pitch)];
  return ([x, y, z]) => {
    const depth = -x * cosYaw - z * sinYaw;
    return [
      z * cosYaw - x * sinYaw,
      y * cosPitch - depth * sinPitch,
      y * sinPitch + depth * cosPitch,
    ];
  };
}

/** The colour of a matt surface with these corners, lit from above the eye. */
function shaded(colour, [a, b, c, d = a]) {
  const [u, v] = [a.map((part, i) => c[i] - part), b.map((part, i) => d[i] - part)];
  const normal = [0, 1, 2].map(
    (i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3],
  );
  const towardLight = normal.reduce((sum, part, i) => sum + part * TOWARD_LIGHT[i], 0);
  const brightness = 0.6 + (0.4 * Math.abs(towardLight)) / (Math.hypot(...normal) || 1);
  return colour.map((part) => part * brightness);
}

/** The facets as polygons in pixels, scaled to fill the canvas. */
function projected(facets, pose, { width, height }) {
  const turn = rotation(pose);
  const turned = facets.map(({ corners }) => corners.map(turn));
  const points = turned.flat();
  const [[left, right], [bottom, top]] = [0, 1].map((i) => extent(points.map((point) => point[i])));
  const scale = Math.min(
    (width - 2 * VIEW_MARGIN) / (right - left),
    (height - 2 * VIEW_MARGIN) / (top - bottom),
  );
  const place = ([x, y, depth]) => [
    width / 2 + scale * (x - (left + right) / 2),
    height / 2 - scale * (y - (top + bottom) / 2),
    scale * depth,
  ];
  return facets.map((facet, i) => ({
    ...facet,
    corners: turned[i].map(place),
    colour: facet.lit ? shaded(facet.colour, turned[i]) : facet.colour,
  }));
}

/**
 * Appends the view, and returns the function that shows facets in it. A facet is a polygon of
 * depthbuffer.js with corners as [x, y, z]; a lit one is shaded by the way that it faces.
 */
export function turntable(parent, label, { width = 400, yaw = -0.62, pitch = 0.2 } = {}) {
  const pose = { yaw, pitch };
  let facets = [];
  let pointer = null;
  const turnBy = (right, down) => {
    pose.yaw += right;
    pose.pitch = Math.max(-1.5, Math.min(1.5, pose.pitch + down));
    const image = rasterize(projected(facets, pose, view), view.width, view.height);
    view.getContext("2d").putImageData(image, 0, 0);
  };
  const view = add(parent, "canvas", {
    class: "drawing solid",
    width: OVERSAMPLING * width,
    height: OVERSAMPLING * 330,
    tabindex: 0,
    role: "img",
    "aria-label": `${label}. The arrow keys turn it.`,
    pointerdown: (event) => {
      view.setPointerCapture(event.pointerId);
      pointer = event;
    },
    pointermove: (event) => {
      if (!view.hasPointerCapture(event.pointerId)) return;
      turnBy(
        ...["clientX", "clientY"].map((key) => (event[key] - pointer[key]) / PIXELS_PER_RADIAN),
      );
      pointer = event;
    },
    keydown: (event) => {
      if (!KEY_TURNS[event.key]) return;
      event.preventDefault();
      turnBy(...KEY_TURNS[event.key].map((direction) => RADIANS_PER_KEY * direction));
    },
  });
  return (shown) => {
    facets = shown;
    turnBy(0, 0);
  };
}
