// What the explorer's views share: the picked horn, the overlaid ones, and the brushed ranges.
import { PENS } from "./chart.js";
import { data } from "./format.js";

const MOST_OVERLAID = 3;

export const selection = {
  picked: data.horns[0],
  overlaid: [],
  brushes: new Map(),
  kept: data.horns,
};

const listeners = { pick: [], brush: [] };
const pending = new Set();

/** Calls the listener now, and after each "pick" or "brush". */
export function follow(change, listener) {
  listeners[change].push(listener);
  listener();
}

/** A drag or a held key makes changes faster than they can be drawn, so they wait for a frame. */
function announce(change) {
  if (pending.has(change)) return;
  pending.add(change);
  requestAnimationFrame(() => {
    pending.delete(change);
    listeners[change].forEach((listener) => listener());
  });
}

export function pick(horn) {
  selection.picked = horn;
  announce("pick");
}

/** Keeps a horn in the plots whichever is picked, or lets it go. One too many drops the oldest. */
export function toggleOverlay(horn) {
  const others = selection.overlaid.filter((other) => other !== horn);
  const wasOverlaid = others.length < selection.overlaid.length;
  selection.overlaid = wasOverlaid ? others : [...others, horn].slice(-MOST_OVERLAID);
  announce("pick");
}

export function pickOrOverlay(horn, click) {
  if (click.shiftKey) toggleOverlay(horn);
  else pick(horn);
}

/** Lets through the horns whose measure lies in one of the [low, high] ranges; all, if none. */
export function brush(measure, ranges) {
  if (ranges.length) selection.brushes.set(measure, ranges);
  else selection.brushes.delete(measure);
  const brushes = [...selection.brushes];
  const within = (value, ranges) =>
    value != null && ranges.some(([low, high]) => low <= value && value <= high);
  selection.kept = data.horns.filter((horn) =>
    brushes.every(([{ of }, ranges]) => within(of(horn), ranges)),
  );
  announce("brush");
}

/** The picked horn and then the overlaid ones, as { name, pen, horn } traces. */
export function shownHorns() {
  const horns = [...new Set([selection.picked, ...selection.overlaid])];
  return horns.map((horn, i) => ({ name: horn.name, pen: PENS[i], horn }));
}
