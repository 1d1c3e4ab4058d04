// What surrounds every page's content: its title, its notes and its assumptions.
import { add, el } from "./dom.js";
import { brief, data } from "./format.js";

const main = document.querySelector("main");

const MODELS = {
  aperture:
    "Aperture: the thesis's line and aperture-field models. A first guess, for flares below " +
    "about 45°; it has no back lobe.",
  fast: "Fast: a transmission line and the radiation of its currents. An estimate, for searching.",
  "full-wave": "Full-wave: a method-of-moments solution of the currents on both plates.",
};

export function masthead(kind, subtitles) {
  document.title = `${data.title} · temhorn ${kind}`;
  add(
    main,
    "header",
    {},
    el("p", { class: "kicker" }, `temhorn ${kind}`),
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

/** The short form of the assumptions, for wherever a return loss is stated, after other small print. */
export function portCaveat(...before) {
  const text = `Return loss is at an ideal balanced ${brief(data.ohms)} Ω port, with no connector or balun.`;
  return el("p", { class: "fine" }, [...before, text].filter(Boolean).join(" "));
}

export function assumptions(models, ...more) {
  const lines = [
    `An ideal balanced ${brief(data.ohms)} Ω port at the first station.`,
    "Perfectly conducting plates of no thickness, alone in air.",
    "No connector, cable or balun. A real feed adds its own reflection, and an unbalanced one " +
      "tilts the beam.",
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
