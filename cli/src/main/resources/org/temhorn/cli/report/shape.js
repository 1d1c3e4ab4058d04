// A horn's shape: its three views, its impedance profile, and its station table as a file.
import { TICKS } from "./chart.js";
import { add, card, el, fill } from "./dom.js";
import { plateView, sideView, stationsOf } from "./drawing.js";
import { quantity } from "./format.js";
import { lineChart } from "./lines.js";
import { solidView } from "./solid.js";

/** Appends four cards, and returns the function that shows { name, pen, horn } traces in them. */
export function shapeViewer(parent) {
  const grid = add(parent, "div", { class: "grid four" });
  const side = add(card(grid, "Side view (mm)"), "div", { id: "side-view" });
  const plate = add(card(grid, "Flat plate (mm)"), "div", { id: "plate-view" });
  const solid = solidView(
    card(grid, ["3-D view", el("small", { class: "on-screen" }, "drag to turn")]),
  );
  const profile = lineChart(grid, quantity("impedance", "ohm"), "Impedance of the plates (Ω)");
  return (traces) => {
    fill(side, sideView(traces));
    fill(plate, plateView(traces));
    solid(traces[0].horn);
    const lines = traces.map((trace) => ({ ...trace, points: trace.horn.impedances }));
    const axisLabel = { ...TICKS, showMinLabel: false, showMaxLabel: false };
    profile({ label: "z", unit: "mm" }, lines, { xAxis: { axisLabel } });
  };
}

function saveStations(horn) {
  const rows = stationsOf(horn).map(({ z, gap, width }) => `${z},${gap},${width}\n`);
  const file = new Blob(["z_mm,gap_mm,width_mm\n", ...rows], { type: "text/csv" });
  const href = URL.createObjectURL(file);
  el("a", { href, download: `${horn.name.toLowerCase().replace(" ", "-")}-stations.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Saves the station table of whichever horn the function gives when it is pressed. */
export function saveButton(id, hornOf) {
  return el(
    "button",
    { id, class: "on-screen trailing", click: () => saveStations(hornOf()) },
    "Save station table",
  );
}
