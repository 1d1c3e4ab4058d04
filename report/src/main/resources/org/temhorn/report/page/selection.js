// What the explorer's views share: the picked horn, the overlaid ones, and the filters.
import { PENS } from "./chart.js";
import { data } from "./format.js";

const MOST_OVERLAID = 3;

export const FILTERS = [
  { key: "passing", label: "Only horns that pass", accepts: (horn) => horn.meets },
  { key: "front", label: "Only the front", accepts: (horn) => horn.front > 0 },
];

export const selection = {
  picked: data.horns[0],
  overlaid: [],
  filters: new Set(),
  /** For each metric, the [low, high] ranges in which a horn must lie. */
  ranges: new Map(),
  /** The horns that pass the filters and the ranges. */
  kept: data.horns,
};

const listeners = { pick: [], filter: [] };
const pending = new Set();

/** Calls the listener now, and after each "pick" or "filter". */
export function follow(change, listener) {
  listeners[change].push(listener);
  listener();
}

/** A drag or a held key makes changes faster than they can be drawn, so they wait for a frame. */
function announce(change) {
  if (pending.has(change) || !listeners[change].length) return;
  pending.add(change);
  requestAnimationFrame(() => {
    pending.delete(change);
    listeners[change].forEach((listener) => listener());
  });
}

export const hornWithId = (id) => data.horns.find(({ ids }) => ids.includes(id));

export function pick(horn) {
  selection.picked = horn;
  announce("pick");
}

/** These horns stay in the plots whichever is picked. If there are too many, the oldest go. */
export function setOverlays(horns) {
  selection.overlaid = [...new Set(horns)].slice(-MOST_OVERLAID);
  announce("pick");
}

export function toggleOverlay(horn) {
  const others = selection.overlaid.filter((other) => other !== horn);
  setOverlays(others.length < selection.overlaid.length ? others : [...others, horn]);
}

export function pickOrOverlay(horn, click) {
  if (click.shiftKey) toggleOverlay(horn);
  else pick(horn);
}

export const passesFilters = (horn) => [...selection.filters].every(({ accepts }) => accepts(horn));

function applyFilters() {
  const limited = [...selection.ranges];
  const within = (value, ranges) =>
    value != null && ranges.some(([low, high]) => low <= value && value <= high);
  selection.kept = data.horns.filter(
    (horn) => passesFilters(horn) && limited.every(([{ of }, ranges]) => within(of(horn), ranges)),
  );
  announce("filter");
}

export function setFilter(filter, isOn) {
  if (isOn) selection.filters.add(filter);
  else selection.filters.delete(filter);
  applyFilters();
}

/** Keeps the horns whose metric lies in one of the [low, high] ranges; all, if there are none. */
export function setRanges(metric, ranges) {
  if (ranges.length) selection.ranges.set(metric, ranges);
  else selection.ranges.delete(metric);
  applyFilters();
}

/** The picked horn and then the overlaid ones, as { name, pen, horn } traces. */
export function shownHorns() {
  const horns = [...new Set([selection.picked, ...selection.overlaid])];
  return horns.map((horn, i) => ({ name: horn.name, pen: PENS[i], horn }));
}

export function scrollToPicked() {
  document.getElementById("picked").scrollIntoView();
}
