// Whether a horn meets the spec, and whether the full-wave model says so: in shape, colour and words.
import { RED } from "./chart.js";
import { el, svg } from "./dom.js";

const CROSS = "M2 0L6 4L10 0L12 2L8 6L12 10L10 12L6 8L2 12L0 10L4 6L0 2Z";
const DISC_OUTLINE = "M0 6A6 6 0 1 1 12 6A6 6 0 1 1 0 6Z";

export const STATUSES = [
  {
    text: "Passes",
    meets: true,
    verified: true,
    color: "#0a7046",
    dash: [],
    outline: DISC_OUTLINE,
  },
  { text: "Fails", meets: false, verified: true, color: RED, dash: [9, 3], outline: CROSS },
  {
    text: "Passes, unverified",
    meets: true,
    verified: false,
    color: "#4f86b8",
    dash: [4, 3],
    outline: "M6 0L12 6L6 12L0 6Z",
  },
  {
    text: "Fails, unverified",
    meets: false,
    verified: false,
    color: "#a08060",
    dash: [1, 3],
    outline: "M0 1H12L6 12Z",
  },
];

export function statusOf(horn) {
  const isVerified = horn.model === "full-wave";
  return STATUSES.find(({ meets, verified }) => meets === horn.meets && verified === isVerified);
}

/** Its mark in the scatter plot, which is hollow until the horn is verified, and its name. */
export function statusLabel({ text, color, outline, verified }) {
  const mark = svg("path", {
    d: outline,
    fill: verified ? color : "none",
    stroke: color,
    "stroke-width": verified ? 0 : 1.5,
  });
  return el(
    "span",
    { class: "status" },
    svg("svg", { viewBox: "-1 -1 14 14", "aria-hidden": "true" }, mark),
    text,
  );
}

export const FRONT_COLOUR = "#ffdf80";

/** The disc that lies behind a horn of the Pareto front in the scatter plot. */
export function frontMark() {
  const disc = svg("path", { d: DISC_OUTLINE, fill: FRONT_COLOUR });
  return el(
    "span",
    { class: "status" },
    svg("svg", { viewBox: "0 0 12 12", "aria-hidden": "true" }, disc),
  );
}
