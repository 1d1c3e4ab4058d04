// A horn's shape: its three views, and its impedance profile.
import { add, card, el, fill } from "./dom.js";
import { plateView, sideView } from "./drawing.js";
import { quantity } from "./format.js";
import { lineChart } from "./lines.js";
import { solidView } from "./solid.js";

/** Appends four cards, and returns the function that shows { name, pen, horn } traces in them. */
export function shapeViewer(parent) {
  const grid = add(parent, "div", { class: "grid four" });
  const side = add(card(grid, "Side view (mm)"), "div", { id: "side-view" });
  const plate = add(card(grid, "Flat plate (mm)"), "div", { id: "plate-view" });
  const solidName = el("span");
  const solid = solidView(
    card(grid, ["3-D view", solidName, el("small", { class: "on-screen" }, "drag to turn")]),
  );
  const profile = lineChart(grid, quantity("impedance", "ohm"), "Impedance of the plates (Ω)");
  const profileNote = add(
    grid.lastChild,
    "p",
    { class: "fine" },
    "As if they were thin and in air.",
  );
  return (traces) => {
    profileNote.hidden = traces.every(({ horn }) => !horn.thickness && !horn.dielectrics.length);
    fill(side, sideView(traces));
    fill(plate, plateView(traces));
    solid(traces[0].horn);
    fill(solidName, traces.length > 1 && ` of ${traces[0].name}`);
    const lines = traces.map((trace) => ({ ...trace, points: trace.horn.impedances }));
    profile({ label: "z", unit: "mm" }, lines, { plainEnds: true });
  };
}
