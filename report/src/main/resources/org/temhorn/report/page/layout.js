// What surrounds every page's content: its title, its notes and its assumptions.
import { add, el } from "./dom.js";
import { brief, data } from "./format.js";

const main = document.querySelector("main");

const MODELS = {
  aperture:
    "Aperture: the thesis's line and aperture-field models. A first guess, for flares below " +
    "about 45°; it has no back lobe.",
  fast: "Fast: a transmission line and the radiation of its currents. An estimate, for searching.",
  "full-wave":
    "Full-wave: a method-of-moments solution of the currents in all the metal and plastic.",
};

export function pageHeader(kind, subtitles) {
  document.title = `${data.title} · temhorn ${kind}`;
  add(
    main,
    "header",
    {},
    el("p", { class: "command-name" }, `temhorn ${kind}`),
    el("h1", {}, data.title),
    el("p", { class: "muted" }, subtitles.join(" · ")),
  );
}

/** Appends a section, whose heading may have more beside it. */
export function section(id, title, ...beside) {
  const heading = el("div", { class: "heading" }, el("h2", { id: `${id}-title` }, title), beside);
  return add(main, "section", { id, "aria-labelledby": `${id}-title` }, heading);
}

export function noteList(notes) {
  return (
    notes.length > 0 &&
    el(
      "ul",
      { class: "notes" },
      notes.map((n) => el("li", {}, n)),
    )
  );
}

/** Small print that ends by saying where return loss is taken. */
export function portNote(...before) {
  const text = data.connectorType
    ? `Return loss is against 50 Ω at the ${data.connectorType.toUpperCase()} connector's face.`
    : `Return loss is at an ideal balanced ${brief(data.ohms)} Ω port, with no connector or balun.`;
  return el("p", { class: "fine" }, [...before, text].filter(Boolean).join(" "));
}

function portAssumptions(horns) {
  const types = new Set(horns.map(({ connector }) => connector?.type.toUpperCase()));
  return [...types].map((type) =>
    type
      ? `A coaxial 50 Ω port at the ${type} connector's face. ` +
        "The cable is a straight, closed metal cylinder of the length drawn."
      : `An ideal balanced ${data.ohms ? `${brief(data.ohms)} Ω ` : ""}port at the first station. ` +
        "A real connector adds its own reflection, and tilts the beam.",
  );
}

function materialAssumption(horns) {
  const thickness = horns.some((horn) => horn.thickness > 0)
    ? "the thickness drawn"
    : "no thickness";
  const medium = horns.some(({ dielectrics }) => dielectrics.length)
    ? "with only the plastic drawn"
    : "alone in air";
  return `Plates of ${thickness}, ${medium}, and perfectly conducting unless drawn as resistive.`;
}

export function assumptions(horns, models, ...more) {
  const lines = [
    ...portAssumptions(horns),
    materialAssumption(horns),
    ...models.map((model) => MODELS[model]),
    ...more,
  ];
  const list = el(
    "ul",
    { class: "muted" },
    lines.map((line) => el("li", {}, line)),
  );
  section("assumptions", "What was assumed").append(list);
}
