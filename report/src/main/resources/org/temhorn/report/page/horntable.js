// The horns as a sortable table, a page at a time so that a thousand cost no more than ten.
import { overallSizeText } from "./assembly.js";
import { add, el, fill } from "./dom.js";
import { counted, data, fixed, titled } from "./format.js";
import { MAIN_METRICS } from "./metrics.js";
import { follow, pick, pickOrOverlay, selection, toggleOverlay } from "./selection.js";
import { STATUSES, frontMark, statusLabel, statusOf } from "./status.js";
import { markedValue, modelTag } from "./verdicts.js";

const PAGE_ROWS = 10;
const KEY_STEPS = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_ROWS,
  PageDown: PAGE_ROWS,
  Home: -Infinity,
  End: Infinity,
};

function metricCell(metric, horn) {
  const verdicts = metric.limits.map((limit) => horn.verdicts[data.requirements.indexOf(limit)]);
  return [
    markedValue(fixed(metric.of(horn), metric.decimals), verdicts, metric),
    modelTag(horn, metric.key),
  ];
}

const COLUMNS = [
  { title: "Horn", words: true, of: (horn) => horn.index },
  {
    title: "Verdict",
    words: true,
    of: (horn) => STATUSES.indexOf(statusOf(horn)),
    cell: (horn) => [
      statusLabel(statusOf(horn)),
      horn.model !== "full-wave" && el("small", {}, horn.model),
    ],
  },
  {
    title: "On the front",
    words: true,
    of: (horn) => horn.front || null,
    cell: (horn) => (horn.front ? [frontMark(), `no. ${horn.front}`] : "–"),
  },
  { title: "Shape", words: true, of: (horn) => horn.shape, cell: (horn) => horn.shape },
  {
    title: "Overall size",
    of: ({ overall: [length, width, height] }) => length * width * height,
    cell: overallSizeText,
  },
  ...MAIN_METRICS.map((metric) => ({
    title: titled(metric),
    of: metric.of,
    cell: (horn) => metricCell(metric, horn),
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

export function hornTable(parent) {
  let [column, sign, page] = [COLUMNS[0], 1, 0];
  let rows = data.horns;
  let lastPicked = null;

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
    { class: "card flush", id: "horn-table" },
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
    const filtered =
      rows.length < data.horns.length
        ? `, filtered from ${data.horns.length.toLocaleString("en-US")}`
        : "";
    count.textContent = rows.length
      ? `${first + 1}–${first + shown.length} of ${counted(rows.length, "horn")}${filtered}`
      : "No horn passes the filters";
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

  follow("filter", arrange);
  follow("pick", showPicked);
}
