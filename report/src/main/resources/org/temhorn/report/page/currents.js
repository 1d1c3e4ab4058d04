// The surface current on the whole assembly, at a frequency that the user chooses.
import { add, card, el, facts, fill } from "./dom.js";
import { brief, bytesOf, data, extent, withUnit } from "./format.js";
import { section } from "./layout.js";
import { colourKey, levelColour } from "./colormap.js";
import { frequencySlider } from "./slider.js";
import { turntable } from "./turntable.js";

const CURRENT_DECADES = 3;
const SHARE_ABOVE_SCALE = 0.05;

/** Each facet's corners and its current in A/m. It undoes CurrentPictures.java's packing. */
function unpackCurrents({ mesh, highest, levels }) {
  const numbers = new DataView(bytesOf(data.meshes[mesh]).buffer);
  const corner = (index) =>
    [0, 1, 2].map((axis) => data.meshUnit * numbers.getInt16(2 * (3 * index + axis), true));
  return Array.from(bytesOf(levels), (code, i) => ({
    corners: [0, 1, 2, 3].map((j) => corner(4 * i + j)),
    current: highest * 10 ** (-code / 40),
  }));
}

/** The current that few facets exceed. The very highest lies in a corner, and is too small to see. */
function strongCurrent(stop) {
  const currents = unpackCurrents(stop).map(({ current }) => current);
  return currents.sort((a, b) => b - a)[Math.floor(SHARE_ABOVE_SCALE * currents.length)];
}

export function showCurrents(firstGigahertz) {
  const block = add(section("currents", "Surface current"), "div", { class: "together" });
  const control = add(block, "div");
  const grid = add(block, "div", { class: "grid two" });
  const hint = () => el("small", { class: "on-screen" }, "drag to turn");
  const views = [
    ["From the front and above", { yaw: -0.5, pitch: 0.45 }],
    ["From behind and below", { yaw: 0.7, pitch: -0.8 }],
  ].map(([title, pose]) =>
    turntable(card(grid, [title, hint()]), `The current ${title.toLowerCase()}`, {
      width: 600,
      ...pose,
    }),
  );
  // One scale for every frequency, so that they can be compared.
  const top = Math.round(Math.log10(extent(data.currents.map(strongCurrent))[1]));
  const perMetre = (current) => withUnit(brief(current, 2), "A/m");
  const decades = Array.from({ length: CURRENT_DECADES + 1 }, (_, i) => top - CURRENT_DECADES + i);
  const figures = el("div");
  add(
    block,
    "div",
    { class: "card" },
    colourKey(decades.map((decade) => perMetre(10 ** decade))),
    figures,
    el(
      "p",
      { class: "fine" },
      data.thickness
        ? "The current on each face"
        : "The sum of the currents on a plate's two faces",
      ", for 1 W incident. --cuts adds frequencies. ",
      data.connector && "Current on the cable radiates, and changes with the cable that you use.",
    ),
  );
  const slider = { id: "current-frequency", label: "Current at", firstGigahertz };
  frequencySlider(control, slider, (stop) => {
    const facets = unpackCurrents(stop).map(({ corners, current }) => {
      return { corners, colour: levelColour(1 + (Math.log10(current) - top) / CURRENT_DECADES) };
    });
    views.forEach((show) => show(facets));
    const onCable = stop.onCable != null && [["Highest on the cable", perMetre(stop.onCable)]];
    fill(figures, onCable && facts(onCable));
  })(data.currents);
}
