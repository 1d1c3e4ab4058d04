// The page of `temhorn design`.
import { showAnswer } from "./answer.js";
import { swatch } from "./chart.js";
import { add, el, fill } from "./dom.js";
import { FIGURES, bandText, brief, counted, data } from "./format.js";
import { assumptions, masthead, noteList, section } from "./frame.js";
import { hornListing } from "./listing.js";
import { MAIN_MEASURES, ROOM_FOR_MEASURES, scopeText } from "./measures.js";
import { parallelPlot } from "./parallel.js";
import { showPickedHorn } from "./picked.js";
import { scatterPlot } from "./scatter.js";
import { follow, selection } from "./selection.js";
import { STANDINGS, standingLabel, standingOf } from "./standing.js";

function aimText(objective) {
  const label = FIGURES[objective.figure].label.replace(/^[A-Z](?=[a-z])/, (initial) =>
    initial.toLowerCase(),
  );
  return `${objective.maximize ? "maximize" : "minimize"} ${label} ${scopeText(objective)}`.trim();
}

function showFront() {
  const entries = STANDINGS.flatMap((standing) => {
    const count = data.horns.filter((horn) => standingOf(horn) === standing).length;
    const line = swatch({ ...standing, width: 1 });
    return count
      ? [el("li", {}, standingLabel(standing), el("small", {}, String(count)), line)]
      : [];
  });
  const jump = el("a", { href: "#picked", class: "on-screen trailing" });
  const part = section(
    "front",
    "The Pareto front",
    el("ul", { class: "legend standings" }, entries),
    jump,
  );
  const grid = add(part, "div", {
    class: MAIN_MEASURES.length > ROOM_FOR_MEASURES ? "grid" : "grid front",
  });
  scatterPlot(grid);
  parallelPlot(grid);
  hornListing(part);
  follow("pick", () => fill(jump, `See ${selection.picked.name} in full ↓`));
}

masthead(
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
  document.body.style.setProperty("--measures", MAIN_MEASURES.length);
  showAnswer(data.horns[0]);
  showFront();
  showPickedHorn();
} else {
  fill(add(section("answer", "The search found no horn"), "div"), noteList(data.notes));
}
assumptions([...new Set([...data.horns.map(({ model }) => model), "fast"])]);
