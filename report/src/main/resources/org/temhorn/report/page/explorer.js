// The page of `temhorn design`.
import { followAddress } from "./address.js";
import { showBestHorn } from "./best.js";
import { swatch } from "./chart.js";
import { add, el, fill } from "./dom.js";
import { FIGURES, bandText, brief, counted, data } from "./format.js";
import { assumptions, pageHeader, noteList, section } from "./layout.js";
import { hornTable } from "./horntable.js";
import { MAIN_METRICS, ROOM_FOR_METRICS, scopeText } from "./metrics.js";
import { parallelPlot } from "./parallel.js";
import { showPickedHorn } from "./picked.js";
import { scatterPlot } from "./scatter.js";
import { FILTERS, follow, scrollToPicked, selection, setFilter } from "./selection.js";
import { STATUSES, frontMark, statusLabel, statusOf } from "./status.js";
import { showTradeOffs } from "./tradeoffs.js";

function aimText(objective) {
  const label = FIGURES[objective.figure].label.replace(/^[A-Z](?=[a-z])/, (initial) =>
    initial.toLowerCase(),
  );
  return `${objective.maximize ? "maximize" : "minimize"} ${label} ${scopeText(objective)}`.trim();
}

function filterBox(filter) {
  const change = () => setFilter(filter, box.checked);
  const box = el("input", { type: "checkbox", id: `only-${filter.key}`, change });
  follow("filter", () => (box.checked = selection.filters.has(filter)));
  return el("label", {}, box, filter.label);
}

function showFront() {
  const entries = STATUSES.flatMap((status) => {
    const count = data.horns.filter((horn) => statusOf(horn) === status).length;
    const line = swatch({ ...status, width: 1 });
    return count ? [el("li", {}, statusLabel(status), el("small", {}, String(count)), line)] : [];
  });
  const jump = el("button", { class: "plain link on-screen trailing", click: scrollToPicked });
  const onFront = String(data.horns.filter(({ front }) => front).length);
  entries.push(el("li", {}, frontMark(), "On the Pareto front", el("small", {}, onFront)));
  const part = section("front", "All horns", el("ul", { class: "legend statuses" }, entries), jump);
  add(part, "div", { class: "controls on-screen" }, FILTERS.map(filterBox));
  const grid = add(part, "div", {
    class: MAIN_METRICS.length > ROOM_FOR_METRICS ? "grid" : "grid front",
  });
  scatterPlot(grid);
  parallelPlot(grid);
  hornTable(part);
  follow("pick", () => fill(jump, `See ${selection.picked.name} in full ↓`));
}

pageHeader(
  "design",
  [
    bandText(data.band),
    data.connectorType
      ? `${data.connectorType.toUpperCase()} connector`
      : `ideal ${brief(data.ohms)} Ω port`,
    data.objectives.map(aimText).join(", "),
    `${counted(data.searched, "horn")} searched, ${data.solved.toLocaleString("en-US")} solved full-wave`,
    `seed ${data.seed}`,
  ].filter(Boolean),
);
if (data.horns.length) {
  document.body.style.setProperty("--metrics", MAIN_METRICS.length);
  const linked = followAddress();
  showBestHorn(data.horns[0]);
  showTradeOffs();
  showFront();
  showPickedHorn();
  // On a reload the browser restores the place by itself.
  if (linked && performance.getEntriesByType("navigation")[0]?.type === "navigate")
    scrollToPicked();
} else {
  fill(add(section("best", "The search found no horn"), "div"), noteList(data.notes));
}
assumptions(data.horns, [...new Set([...data.horns.map(({ model }) => model), "fast"])]);
