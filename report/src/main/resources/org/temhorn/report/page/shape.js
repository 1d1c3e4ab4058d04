// A horn's shape: its three views, its impedance profile, and its table as a file.
import { platesOf } from "./assembly.js";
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
  const solid = solidView(
    card(grid, ["3-D view", el("small", { class: "on-screen" }, "drag to turn")]),
  );
  const profile = lineChart(grid, quantity("impedance", "ohm"), "Impedance of the plates (Ω)");
  return (traces) => {
    fill(side, sideView(traces));
    fill(plate, plateView(traces));
    solid(traces[0].horn);
    const lines = traces.map((trace) => ({ ...trace, points: trace.horn.impedances }));
    profile({ label: "z", unit: "mm" }, lines, { plainEnds: true });
  };
}

/** A station table if that holds both plates whole, and a plate table if not. */
function tableOf(horn) {
  const plates = platesOf(horn);
  const isPlain = (row, i, rows) => !row.ohms && (i === 0 || row.z > rows[i - 1].z);
  if (!horn.plates.lower && plates.upper.every(isPlain)) {
    const rows = plates.upper.map(({ z, y, width }) => [z, 2 * y, width]);
    return ["stations", ["z_mm,gap_mm,width_mm", ...rows]];
  }
  const rows = Object.entries(plates).flatMap(([name, plate]) =>
    plate.map(({ z, y, width, ohms }) => [name, z, y, width, ohms]),
  );
  return ["plates", ["plate,z_mm,y_mm,width_mm,ohms_per_square", ...rows]];
}

function savePlates(horn) {
  const [kind, rows] = tableOf(horn);
  const file = new Blob([`${rows.join("\n")}\n`], { type: "text/csv" });
  const href = URL.createObjectURL(file);
  el("a", { href, download: `${horn.name.toLowerCase().replace(" ", "-")}-${kind}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Saves the table of the plates of whichever horn the function gives when it is pressed. */
export function saveButton(id, hornOf) {
  return el(
    "button",
    { id, class: "on-screen trailing", click: () => savePlates(hornOf()) },
    "Save table of plates",
  );
}
