// The pulse that each shown horn radiates on boresight: its field, and its envelope in decibels.
import { TICKS, legend } from "./chart.js";
import { add, el, fill } from "./dom.js";
import { bandText, data, quantity } from "./format.js";
import { section } from "./layout.js";
import { lineChart } from "./lines.js";

const TIME_AFTER_PEAK = { label: "Time after the peak", unit: "ns" };
const ENVELOPE_FLOOR = -70;

/** Appends the section, and returns the function that shows { name, pen, curves } traces in it. */
export function pulseViewer() {
  const key = el("div");
  const part = section("pulse", "The radiated pulse", key);
  const grid = add(part, "div", { class: "grid two" });
  const field = lineChart(grid, quantity("pulse", ""), "Boresight field, relative to its peak");
  const envelope = lineChart(grid, quantity("envelope", "dB"));
  const text = `The incident pulse fills ${bandText(data.pulseBand)}, and its own ringing is −41 dB. Ringing is the highest envelope in the shaded time.`;
  add(part, "p", { class: "fine" }, text);
  return (all) => {
    const traces = all.filter(({ curves }) => curves.pulse);
    part.hidden = !traces.length;
    if (part.hidden) return;
    const inTime = (column) =>
      traces.map(({ name, pen, curves: { pulse } }) => {
        const step = (pulse.end - pulse.start) / (pulse[column].length - 1);
        const point = (value, i) => [
          pulse.start + i * step,
          Math.max(value ?? -Infinity, ENVELOPE_FLOOR),
        ];
        return { name, pen, points: pulse[column].map(point) };
      });
    const end = Math.max(...traces.map(({ curves }) => curves.pulse.end));
    const band = [-traces[0].curves.pulse.start, end];
    const limits = data.requirements
      .filter((limit) => limit.figure === "ringing" && `${limit.band}` === `${data.pulseBand}`)
      .map((limit) => ({ ...limit, band }));
    const xAxis = { axisLabel: { ...TICKS, showMinLabel: false, showMaxLabel: false } };
    fill(key, legend(traces));
    field(TIME_AFTER_PEAK, inTime("field"), { xAxis });
    envelope(TIME_AFTER_PEAK, inTime("envelope"), {
      xAxis,
      limits,
      shades: [{ band, text: "ringing" }],
    });
  };
}
