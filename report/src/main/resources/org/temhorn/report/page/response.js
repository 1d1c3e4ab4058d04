// The figures of analysed horns against frequency, with measured traces laid over the return loss.
import { legend, penAt, swatch } from "./chart.js";
import { add, el, table } from "./dom.js";
import { FIGURES, bandText, data, extent, fixed, quantity } from "./format.js";
import { section } from "./layout.js";
import { FREQUENCY, againstFrequency, lineChart } from "./lines.js";

const MATCHED_RETURN_LOSS = 10;
const MOST_BANDS_NAMED = 4;
export const MATCHED_LABEL = `Matched to ${MATCHED_RETURN_LOSS} dB`;

export function matchedText(bands) {
  const texts = bands.map((band) => bandText(band, 3));
  const named = texts.slice(0, MOST_BANDS_NAMED).join(", ") || "nowhere";
  const rest = bands.length - MOST_BANDS_NAMED;
  return rest > 0 ? `${named} and ${rest} more` : named;
}

/** The measured traces, in the pens that follow those of so many horns. */
export function measuredTraces(hornCount) {
  return data.measured.map((curves, i) => ({
    name: `Measured: ${curves.name}`,
    pen: { ...penAt(hornCount + i), width: 1.5 },
    curves,
  }));
}

/** Appends the table that compares the traces' match, unless they share no frequency. */
export function showMatchComparison(traces) {
  if (!data.comparison) return;
  const { band, curves } = data.comparison;
  const rows = curves.map(({ worst, worstAt, matched, differences }, i) => [
    [swatch(traces[i].pen), `${i + 1}. ${traces[i].name}`],
    fixed(worst, 1),
    fixed(worstAt, 2),
    matchedText(matched),
    ...differences.slice(0, -1).map((difference, j) => (j === i ? "" : fixed(difference, 3))),
  ]);
  const others = curves.slice(0, -1).map((_, i) => `Difference from ${i + 1}`);
  const headings = ["Curve", "Worst return loss (dB)", "At (GHz)", MATCHED_LABEL, ...others];
  section("comparison", `The match over the shared band, ${bandText(band)}`).append(
    el("div", { class: "card flush" }, table("The match compared", headings, rows)),
    el("p", { class: "fine" }, "A difference is the rms difference in |S11| over that band."),
  );
}

/** Appends the section, and returns the grid of its smaller plots. */
export function showFrequencyPlots(traces) {
  const part = section("response", "Against frequency", legend(traces));
  const band = extent(traces.flatMap(({ curves }) => curves.match.ghz));
  lineChart(add(part, "div", { class: "grid" }), FIGURES.return_loss)(
    FREQUENCY,
    againstFrequency(traces, "return_loss"),
    { limits: [{ band, low: MATCHED_RETURN_LOSS }] },
  );
  const valuesOf = (key) => traces.flatMap(({ curves }) => curves.beams?.[key] ?? []);
  const figures = [
    FIGURES.directivity,
    FIGURES.realized_gain,
    quantity("antenna_factor", "dB/m"),
    FIGURES.beamwidth_h,
    FIGURES.beamwidth_e,
    FIGURES.back_lobe,
    valuesOf("side_lobe").some((level) => level != null) && FIGURES.side_lobe,
    valuesOf("squint").some((squint) => squint !== 0) && FIGURES.squint,
    valuesOf("efficiency").some((percent) => percent < 100) && FIGURES.efficiency,
  ];
  const grid = add(part, "div", { class: "grid three" });
  for (const figure of figures.filter(Boolean)) {
    lineChart(grid, figure)(FREQUENCY, againstFrequency(traces, figure.key));
  }
  return grid;
}
