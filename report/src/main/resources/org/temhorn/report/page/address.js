// Keeps the picked horn, the overlays and the filters in the page's address, after the #.
import { data } from "./format.js";
import {
  FILTERS,
  follow,
  hornWithId,
  pick,
  selection,
  setFilter,
  setOverlays,
} from "./selection.js";

/** Whatever the address names that this page lacks is ignored. Returns the horn that it picks. */
function readAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const listed = (key) => fields.get(key)?.split(",") ?? [];
  const horn = hornWithId(fields.get("horn"));
  pick(horn ?? data.horns[0]);
  setOverlays(listed("overlay").map(hornWithId).filter(Boolean));
  FILTERS.forEach((filter) => setFilter(filter, listed("only").includes(filter.key)));
  return horn;
}

function writeAddress() {
  const { picked, overlaid, filters } = selection;
  const hash = Object.entries({
    horn: picked === data.horns[0] ? "" : picked.ids[0],
    overlay: overlaid.map(({ ids }) => ids[0]).join(),
    only: [...filters].map(({ key }) => key).join(),
  })
    .filter(([, value]) => value)
    .map((field) => field.join("="))
    .join("&");
  if (hash !== location.hash.slice(1)) history.replaceState(null, "", `#${hash}`);
}

/** Applies the address, and keeps it up to date. Returns the horn that it picks, if any. */
export function followAddress() {
  const horn = readAddress();
  addEventListener("hashchange", readAddress);
  // Browsers limit how often a page may change its address, and a held key picks many horns.
  let timer;
  const writeSoon = () => {
    clearTimeout(timer);
    timer = setTimeout(writeAddress, 50);
  };
  follow("pick", writeSoon);
  follow("filter", writeSoon);
  return horn;
}
