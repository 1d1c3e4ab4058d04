// What surrounds every page's content: its title, its notes and its assumptions.
import { add, el } from "./dom.js";
import { brief, data } from "./format.js";

const main = document.querySelector("main");

const MODELS = {
  aperture:
    "Aperture: the thesis's line and aperture-field models. A first guess, for flares below " +
    "about 45°; it has no back lobe.",
  fast: "Fast: a transmission line and the radiation of its currents. An estimate, for searching.",
  "full-wave": "Full-wave: a method-of-moments solution of the currents on all the metal.",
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

/** Where return loss is taken, for wherever one is stated, after other small print. */
export function portCaveat(...before) {
  const text = data.connectorType
    ? `Return loss is against 50 Ω at the ${data.connectorType.toUpperCase()} connector's face.`
    : `Return loss is at an ideal balanced ${brief(data.ohms)} Ω port, with no connector or balun.`;
  return el("p", { class: "fine" }, [...before, text].filter(Boolean).join(" "));
}

export function assumptions(models, ...more) {
  const lines = [
    data.connectorType
      ? `A coaxial 50 Ω port at the ${data.connectorType.toUpperCase()} connector's face. ` +
        "The cable is a straight, closed metal cylinder of the length drawn."
      : `An ideal balanced ${brief(data.ohms)} Ω port at the first station. A real connector ` +
        "adds its own reflection, and tilts the beam.",
    "Plates of no thickness, alone in air, and perfectly conducting unless drawn as resistive.",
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
