// A pulse through the horn: what goes in, what is radiated, and what comes back.
import { PENS, legend } from "./chart.js";
import { add, el, facts, table } from "./dom.js";
import { FIGURES, amount, brief, data, extent, fixed, quantity } from "./format.js";
import { noteList, section } from "./layout.js";
import { lineChart } from "./lines.js";
import { PLANES } from "./polar.js";

const TIME = quantity("time", "ns");
const LOWEST_ENVELOPE = -60;

const volts = (key) => ({ ...quantity(key, "V"), decimals: 3 });

/** A trace of one of the pulse's columns against time. */
function inTime(name, column, pen, shown = (value) => value) {
  const points = data.pulse.time_ns.map((time, i) => [time, shown(data.pulse[column][i])]);
  return { name, pen: { ...pen, dash: [], width: 1.5 }, points };
}

function plotWithKey(grid, y, title, traces) {
  lineChart(grid, y, title)(TIME, traces, { plainEnds: true });
  grid.lastChild.append(legend(traces));
}

function plotEnvelope(grid) {
  const { time_ns: times, boresight_envelope_v: envelope, settling } = data.pulse;
  const [, peak] = extent(envelope);
  const decibels = (value) => Math.max(LOWEST_ENVELOPE, 20 * Math.log10(value / peak));
  const late = [times[envelope.indexOf(peak)] + settling, times.at(-1)];
  lineChart(grid, quantity("envelope", "dB"), "Its envelope (dB against the peak)")(
    TIME,
    [inTime("Boresight", "boresight_envelope_v", PENS[0], decibels)],
    { plainEnds: true, shades: [{ band: late, text: "ringing" }] },
  );
}

function plotOffBoresight(grid) {
  for (const [plane, title] of Object.entries(PLANES)) {
    const traces = data.pulse.off_boresight
      .filter((direction) => direction.plane === plane)
      .map(({ key, theta_deg: angle, fidelity }, i) => {
        const name = `${brief(angle)}°, fidelity ${fixed(fidelity, 3)}`;
        return inTime(name, `${key}_field_v`, PENS[i + 1]);
      });
    if (traces.length) {
      plotWithKey(grid, volts(`pulse_${plane}`), `${title}, off boresight: r × E (V)`, traces);
    }
  }
}

function showEchoes(part) {
  const { distance_mm: distances, reflectometer, landmarks, echoes, resolution } = data.pulse;
  const grid = add(part, "div", { class: "grid two" });
  const furthest = 2 * extent(landmarks.map(({ at }) => at))[1] + resolution;
  const points = distances
    .map((distance, i) => [distance, reflectometer[i]])
    .filter(([distance]) => -resolution <= distance && distance <= furthest);
  lineChart(grid, { ...quantity("reflection", ""), decimals: 3 }, "Reflectometer: |reflection|")(
    { label: "Distance from the port", unit: "mm" },
    [{ name: "Echo", pen: { ...PENS[1], dash: [] }, points }],
    {
      plainEnds: true,
      marks: landmarks.map(({ name, at }) => ({ at, text: name.replace("the ", "") })),
    },
  );
  const rows = echoes.map((echo) => [
    echo.place,
    fixed(echo.reflection, 3),
    fixed(echo.distance_mm, 0),
    fixed(echo.z_mm, 0),
  ]);
  add(
    grid,
    "div",
    { class: "card", id: "echoes" },
    table("Echoes", ["Echo from", "Reflection", "Distance (mm)", "z (mm)"], rows),
    el(
      "p",
      { class: "fine" },
      `Reflections less than ${fixed(resolution, 0)} mm apart merge; a wider band tells them apart.`,
    ),
  );
}

export function showPulse() {
  const { pulse } = data;
  const part = section("pulse", "The pulse");
  const outside =
    `${fixed(pulse.energy_outside_band_percent, 1)}% of the waveform's energy lies outside the ` +
    "band. Only the part inside is followed and drawn.";
  add(
    part,
    "div",
    { class: "card" },
    facts([
      ["Waveform", pulse.waveform],
      ["Fidelity", amount(pulse.fidelity, FIGURES.fidelity)],
      ["Ringing", amount(pulse.ringing_db, FIGURES.ringing)],
      ["Ringing of the incident pulse", amount(pulse.incident_ringing_db, FIGURES.ringing)],
    ]),
    noteList(pulse.energy_outside_band_percent > 1 ? [outside] : []),
  );
  const grid = add(part, "div", { class: "grid three" });
  plotWithKey(grid, volts("port"), "At the port (V)", [
    inTime("Incident", "incident_v", PENS[0]),
    inTime("Echo", "echo_v", PENS[1]),
  ]);
  lineChart(grid, volts("boresight"), "Radiated on boresight: r × E (V)")(
    TIME,
    [inTime("Boresight", "boresight_field_v", PENS[0])],
    { plainEnds: true },
  );
  plotEnvelope(grid);
  plotOffBoresight(add(part, "div", { class: "grid two" }));
  showEchoes(part);
}
