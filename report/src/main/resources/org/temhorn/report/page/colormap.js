// The colours of a level, from weak to strong, and their key.
import { el } from "./dom.js";

const COLOUR_STOPS = [
  [30, 27, 75],
  [84, 39, 143],
  [188, 55, 84],
  [243, 130, 30],
  [252, 235, 130],
];

export const cssColour = (colour) => `rgb(${colour.join(" ")})`;

/** [red, green, blue] for a level from 0 to 1. Levels beyond those get the end colours. */
export function levelColour(level) {
  const place = Math.max(0, Math.min(1, level)) * (COLOUR_STOPS.length - 1);
  const below = Math.min(Math.floor(place), COLOUR_STOPS.length - 2);
  return COLOUR_STOPS[below].map((part, i) =>
    Math.round(part + (place - below) * (COLOUR_STOPS[below + 1][i] - part)),
  );
}

/** A bar of the colours over evenly spaced labels. */
export function colourKey(labels) {
  const gradient = `linear-gradient(to right, ${COLOUR_STOPS.map(cssColour).join()})`;
  return el(
    "div",
    { class: "colour-key" },
    el("div", { style: `background: ${gradient}` }),
    labels.map((label) => el("span", {}, label)),
  );
}
