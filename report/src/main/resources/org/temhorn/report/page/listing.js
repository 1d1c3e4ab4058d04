// The horns as a sortable table, a page at a time so that a thousand cost no more than ten.
import { add, el, fill } from "./dom.js";
import { counted, data, fixed, titled } from "./format.js";
import { MAIN_MEASURES } from "./measures.js";
import { follow, pick, pickOrOverlay, selection, toggleOverlay } from "./selection.js";
import { STANDINGS, standingLabel, standingOf } from "./standing.js";
import { marked, modelTag } from "./verdicts.js";

const PAGE_ROWS = 10;
const KEY_STEPS = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_ROWS,
  PageDown: PAGE_ROWS,
  Home: -Infinity,
  End: Infinity,
};

function measureCell(measure, horn) {
  const missed = measure.limits
    .map((limit) => horn.verdicts[data.requirements.indexOf(limit)])
    .filter(({ met }) => !met);
  const isCable = missed.length > 0 && missed.every(({ missedByCable }) => missedByCable);
  return [
    marked(!missed.length, fixed(measure.of(horn), measure.decimals)),
    isCable && el("small", { class: "fail" }, "cable"),
    modelTag(horn, measure.key),
  ];
}

const COLUMNS = [
  { title: "Horn", words: true, of: (horn) => horn.index },
  {
    title: "Verdict",
    words: true,
    of: (horn) => STANDINGS.indexOf(standingOf(horn)),
    cell: (horn) => standingLabel(standingOf(horn)),
  },
  { title: "Model", words: true, of: (horn) => horn.model, cell: (horn) => horn.model },
  { title: "Shape", words: true, of: (horn) => horn.shape, cell: (horn) => horn.shape },
  ...MAIN_MEASURES.map((measure) => ({
    title: titled(measure),
    of: measure.of,
    cell: (horn) => measureCell(measure, horn),
  })),
];

/** An unknown value comes last, whichever way the order runs. */
function sortedBy({ of }, sign, horns) {
  const compare = (a, b) =>
    a == null || b == null ? (a == null) - (b == null) : sign * ((a > b) - (a < b));
  return [...horns].sort((a, b) => compare(of(a), of(b)));
}

function hornRow(horn) {
  const isPicked = horn === selection.picked;
  const overlay = el("input", {
    type: "checkbox",
    "data-control": "overlay",
    "aria-label": `Overlay ${horn.name}`,
    checked: selection.overlaid.includes(horn),
    change: () => toggleOverlay(horn),
  });
  const name = el(
    "button",
    { class: "plain", "data-control": "pick", "aria-pressed": String(isPicked) },
    horn.name,
  );
  const click = (event) => event.target !== overlay && pickOrOverlay(horn, event);
  return el(
    "tr",
    { "data-horn": horn.index, class: isPicked && "picked", click },
    el("th", { scope: "row" }, name),
    COLUMNS.slice(1).map(({ cell, words }) => el("td", { class: words && "words" }, cell(horn))),
    el("td", { class: "on-screen" }, overlay),
  );
}

export function hornListing(parent) {
  let [column, sign, page] = [COLUMNS[0], 1, 0];
  let rows = data.horns;
  let lastPicked = selection.picked;

  const headings = COLUMNS.map((own) => {
    const click = () => {
      [column, sign] = [own, own === column ? -sign : 1];
      arrange();
    };
    return el(
      "th",
      { scope: "col", class: own.words && "words" },
      el("button", { class: "plain", click }, own.title),
    );
  });
  const keydown = (event) => {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    const at = rows.indexOf(data.horns[event.target.closest("tr").dataset.horn]);
    pick(rows[Math.max(0, Math.min(rows.length - 1, at + KEY_STEPS[event.key]))]);
    showPicked();
    body.querySelector(".picked button").focus();
  };
  const body = el("tbody", { keydown });
  const count = el("span", { id: "count", role: "status" });
  const turner = (id, text, step) =>
    el("button", { id, class: "on-screen", click: () => showPage(page + step) }, text);
  const [previous, next] = [turner("previous", "‹ Previous", -1), turner("next", "Next ›", 1)];
  const head = el(
    "thead",
    {},
    el("tr", {}, headings, el("th", { scope: "col", class: "on-screen" }, "Overlay")),
  );
  const hint = el(
    "span",
    { class: "fine on-screen" },
    "↑ and ↓ pick the next horn. A figure is its worst over the band, unless its heading says otherwise.",
  );
  add(
    parent,
    "div",
    { class: "card flush", id: "listing" },
    el("div", { class: "scroll" }, el("table", { "aria-label": "The horns" }, head, body)),
    el("div", { class: "controls pager" }, previous, next, count, hint),
  );

  function showPage(wanted) {
    const focused = body.contains(document.activeElement) && document.activeElement;
    const sameControl =
      focused &&
      `[data-horn="${focused.closest("tr").dataset.horn}"] [data-control="${focused.dataset.control}"]`;
    page = wanted;
    const first = page * PAGE_ROWS;
    const shown = rows.slice(first, first + PAGE_ROWS);
    fill(body, shown.map(hornRow));
    if (focused) body.querySelector(sameControl)?.focus({ preventScroll: true });
    previous.disabled = page === 0;
    next.disabled = first + PAGE_ROWS >= rows.length;
    const brushed = selection.brushes.size
      ? ` brushed, out of ${data.horns.length.toLocaleString("en-US")}`
      : "";
    count.textContent = rows.length
      ? `${first + 1}–${first + shown.length} of ${counted(rows.length, "horn")}${brushed}`
      : "No horn lies in the brushed ranges";
  }

  function showPicked() {
    const at = selection.picked === lastPicked ? -1 : rows.indexOf(selection.picked);
    lastPicked = selection.picked;
    showPage(at < 0 ? page : Math.floor(at / PAGE_ROWS));
  }

  function arrange() {
    rows = sortedBy(column, sign, selection.kept);
    const order = sign > 0 ? "ascending" : "descending";
    headings.forEach((heading, i) =>
      COLUMNS[i] === column
        ? heading.setAttribute("aria-sort", order)
        : heading.removeAttribute("aria-sort"),
    );
    showPage(0);
  }

  follow("brush", arrange);
  follow("pick", showPicked);
}
