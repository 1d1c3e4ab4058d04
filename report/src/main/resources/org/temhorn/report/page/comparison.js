// The page of `temhorn analyze` with several horns.
import { overallSizeText, sizeText } from "./assembly.js";
import { legend, penAt, swatch } from "./chart.js";
import { add, el, fill, table } from "./dom.js";
import { FIGURES, bandText, counted, data, extent, fixed, titled } from "./format.js";
import { assumptions, noteList, pageHeader, section } from "./layout.js";
import { cutViewer } from "./polar.js";
import { measuredTraces, showFrequencyPlots, showMatchComparison } from "./response.js";
import { shapeViewer } from "./shape.js";

const hornTraces = data.horns.map((horn, i) => ({
  name: horn.name,
  pen: penAt(i),
  curves: horn,
  horn,
}));

function showHorns() {
  const figures = Object.keys(data.horns[0].worst).map((key) => FIGURES[key]);
  const rows = hornTraces.map(({ name, pen, horn }) => [
    [swatch(pen), el("a", { href: `${horn.folder}/analysis.html` }, name)],
    overallSizeText(horn),
    sizeText(horn),
    ...figures.map(({ key, decimals }) => fixed(horn.worst[key], decimals)),
    horn.connector
      ? `${horn.connector.type.toUpperCase()}, ${horn.connector.mount}`
      : `ideal, ${horn.ohms} Ω`,
  ]);
  const headings = [
    "Horn",
    "Overall size",
    "The plates, from the throat",
    ...figures.map(titled),
    "Port",
  ];
  const part = section("summary", "The horns");
  add(part, "div", { class: "card flush" }, table("The horns", headings, rows));
  add(
    part,
    "p",
    { class: "fine" },
    "Each figure is the worst over the band. A horn's name leads to its own page.",
  );
  fill(add(part, "div"), noteList(data.notes));
}

const comparedBand = extent(data.horns[0].match.ghz);
const allTraces = [...hornTraces, ...measuredTraces(hornTraces.length)];
pageHeader("comparison", [
  bandText(comparedBand),
  counted(data.horns.length, "horn"),
  `${data.model} model`,
]);
showHorns();
showMatchComparison(allTraces);
showFrequencyPlots(allTraces);
cutViewer(
  section("patterns", "Patterns", legend(hornTraces)),
  data.horns[0].askedCuts[0] ?? (comparedBand[0] + comparedBand[1]) / 2,
)(hornTraces);
shapeViewer(section("shape", "Shapes", legend(hornTraces)))(hornTraces);
assumptions(data.horns, [data.model]);
