// The realized gain in every direction: a map of each hemisphere, and the pattern in 3-D.
import { colourKey, levelColour } from "./colormap.js";
import { add, card, el, facts, svg } from "./dom.js";
import { bandText, brief, bytesOf, data, fixed, indices, withUnit } from "./format.js";
import { section } from "./layout.js";
import { turntable } from "./turntable.js";

const SPHERE_RANGE_DB = 30;
const HEMISPHERE = { size: 330, radius: 135, pixels: 540 };
const SOLID_STEP_DEGREES = 4;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Returns the gain in dBi at any θ and φ in degrees. It undoes SphereStudy.java's packing. */
function gainInterpolator({ step, peak, decibelsPerCode, levels }) {
  const codes = bytesOf(levels);
  const [columns, lastRow] = [360 / step, 180 / step];
  const code = (row, column) => codes[Math.min(row, lastRow) * columns + (column % columns)];
  return (theta, phi) => {
    const [row, column] = [theta / step, (phi + 360) / step];
    const [i, j] = [Math.floor(row), Math.floor(column)];
    const inRow = (at) => code(at, j) + (column - j) * (code(at, j + 1) - code(at, j));
    return peak - decibelsPerCode * (inRow(i) + (row - i) * (inRow(i + 1) - inRow(i)));
  };
}

/** θ and φ in degrees, at a place on a hemisphere's map whose rim has a radius of 1. */
function directionAt(right, up, isFront) {
  const fromCentre = 90 * Math.hypot(right, up);
  const phi = Math.atan2(up, isFront ? right : -right) / RADIANS_PER_DEGREE;
  return [isFront ? fromCentre : 180 - fromCentre, phi];
}

function hemisphereImage(levelAt, isFront) {
  const { pixels } = HEMISPHERE;
  const image = new ImageData(pixels, pixels);
  for (let i = 0; i < pixels * pixels; i++) {
    const right = (2 * (i % pixels) + 1) / pixels - 1;
    const up = 1 - (2 * Math.floor(i / pixels) + 1) / pixels;
    if (Math.hypot(right, up) <= 1) {
      image.data.set(levelColour(levelAt(...directionAt(right, up, isFront))), 4 * i);
      image.data[4 * i + 3] = 255;
    }
  }
  const canvas = el("canvas", { width: pixels, height: pixels });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** A hemisphere as seen from outside, with θ growing evenly from the centre to the rim. */
function hemisphereMap(levelAt, gainAt, isFront) {
  const { size, radius } = HEMISPHERE;
  const readout = svg("text", { class: "small readout", x: -size / 2, y: size / 2 - 2 });
  const pointermove = ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(map.getScreenCTM().inverse());
    const [theta, phi] = directionAt(x / radius, -y / radius, isFront);
    readout.textContent =
      Math.hypot(x, y) > radius
        ? ""
        : `θ ${fixed(theta, 0)}°, φ ${fixed((phi + 360) % 360, 0)}°: ${fixed(gainAt(theta, phi), 1)} dBi`;
  };
  const label = (x, y, text, style = "quiet") =>
    svg("text", { class: `small ${style}`, x, y: y + 4, "text-anchor": "middle" }, text);
  const ring = (degrees) => {
    const r = (radius * degrees) / 90;
    const text = `${isFront ? degrees : 180 - degrees}°`;
    return [svg("circle", { class: "graticule", r }), label(0.71 * r, 0.71 * r, text, "outlined")];
  };
  const href = hemisphereImage(levelAt, isFront);
  const map = svg(
    "svg",
    {
      class: "drawing",
      viewBox: `${-size / 2} ${-size / 2} ${size} ${size}`,
      role: "img",
      "aria-label": `Realized gain over the ${isFront ? "front" : "rear"} hemisphere`,
      pointermove,
    },
    svg("image", { href, x: -radius, y: -radius, width: 2 * radius, height: 2 * radius }),
    svg("path", { class: "graticule", d: `M${-radius} 0H${radius}M0 ${-radius}V${radius}` }),
    [30, 60, 90].map(ring),
    label(0, -radius - 12, "+y, the upper plate's side"),
    label((isFront ? 1 : -1) * (radius + 14), 0, "+x"),
    readout,
  );
  return map;
}

/** The pattern as a surface whose radius grows with the gain in decibels. */
function patternFacets(levelAt) {
  const step = SOLID_STEP_DEGREES;
  const corner = (theta, phi) => {
    const radius = Math.max(0, levelAt(theta, phi));
    const [polar, azimuth] = [theta * RADIANS_PER_DEGREE, phi * RADIANS_PER_DEGREE];
    const across = radius * Math.sin(polar);
    return [across * Math.cos(azimuth), across * Math.sin(azimuth), radius * Math.cos(polar)];
  };
  return indices(180 / step).flatMap((i) =>
    indices(360 / step).map((j) => ({
      corners: [0, 1, 1, 0].map((down, n) => corner(step * (i + down), step * (j + (n >> 1)))),
      colour: levelColour(levelAt(step * (i + 0.5), step * (j + 0.5))),
      lit: true,
    })),
  );
}

export function showSphere() {
  const { ghz, peak, highest } = data.sphere;
  const gainAt = gainInterpolator(data.sphere);
  const top = Math.ceil(peak);
  const levelAt = (theta, phi) => 1 + (gainAt(theta, phi) - top) / SPHERE_RANGE_DB;
  const part = section("sphere", `The whole pattern at ${bandText([ghz, ghz])}`);
  const block = add(part, "div", { class: "together" });
  const grid = add(block, "div", { class: "grid three" });
  card(grid, "From the front: boresight at the centre").append(
    hemisphereMap(levelAt, gainAt, true),
  );
  card(grid, "From behind").append(hemisphereMap(levelAt, gainAt, false));
  const title = [
    "In 3-D, boresight to the right",
    el("small", { class: "on-screen" }, "drag to turn"),
  ];
  turntable(card(grid, title), "The pattern in three dimensions", { yaw: -0.3 })(
    patternFacets(levelAt),
  );
  const fact = ({ beyond, gain, theta, phi }) => [
    beyond ? `Highest beyond ${brief(beyond)}°` : "Highest",
    [withUnit(fixed(gain, 1), "dBi"), el("small", {}, `at θ ${theta}°, φ ${phi}°`)],
  ];
  add(
    block,
    "div",
    { class: "card" },
    colourKey([3, 2, 1, 0].map((i) => withUnit(fixed(top - (i * SPHERE_RANGE_DB) / 3, 0), "dBi"))),
    facts([
      ["On boresight", withUnit(fixed(data.sphere.boresight, 1), "dBi")],
      ...highest.map(fact),
    ]),
    el(
      "p",
      { class: "fine" },
      "Realized gain. θ is measured from boresight (+z), and φ from +x toward +y. sphere.csv has the values.",
    ),
  );
}
