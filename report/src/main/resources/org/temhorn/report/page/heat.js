// The colours of a level, from weak to strong, and their key.
import { el } from "./dom.js";

const HEAT = [
  [30, 27, 75],
  [84, 39, 143],
  [188, 55, 84],
  [243, 130, 30],
  [252, 235, 130],
];

/** Of a share of the scale; beyond 0 and 1 it stays at the ends' colours. */
export function heatColour(share) {
  const place = Math.max(0, Math.min(1, share)) * (HEAT.length - 1);
  const below = Math.min(Math.floor(place), HEAT.length - 2);
  const blend = (part, i) => Math.round(part + (place - below) * (HEAT[below + 1][i] - part));
  return `rgb(${HEAT[below].map(blend).join(" ")})`;
}

/** A bar of the colours over evenly spaced labels. */
export function heatKey(labels) {
  const colours = HEAT.map((_, i) => heatColour(i / (HEAT.length - 1)));
  return el(
    "div",
    { class: "heat-key" },
    el("div", { style: `background: linear-gradient(to right, ${colours.join()})` }),
    labels.map((label) => el("span", {}, label)),
  );
}
