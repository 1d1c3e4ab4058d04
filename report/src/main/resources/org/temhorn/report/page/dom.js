// Builds elements. A string always becomes a text node, so users' text is never markup.

function configure(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value != null && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, ...children);
}

/** Replaces a node's children. Lists are flattened, and null and false are left out. */
export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter((c) => c != null && c !== false));
  return node;
}

/** An HTML element. An attribute whose value is a function is a listener for that event. */
export function el(tag, attributes = {}, ...children) {
  return configure(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return configure(
    document.createElementNS("http://www.w3.org/2000/svg", tag),
    attributes,
    children,
  );
}

/** Appends a new element and returns it. */
export function add(parent, tag, attributes, ...children) {
  return parent.appendChild(el(tag, attributes, ...children));
}

export function card(parent, title, attributes = {}) {
  return add(parent, "div", { class: "card", ...attributes }, el("h3", {}, title));
}

/** A table whose first column heads the rows, in a box that scrolls on a narrow screen. */
export function table(label, headings, rows) {
  const cell = (content, i) => (i ? el("td", {}, content) : el("th", { scope: "row" }, content));
  const head = el(
    "tr",
    {},
    headings.map((heading) => el("th", { scope: "col" }, heading)),
  );
  const body = rows.map((row) => el("tr", {}, row.map(cell)));
  return el(
    "div",
    { class: "scroll", tabindex: 0, role: "region", "aria-label": label },
    el("table", {}, el("thead", {}, head), el("tbody", {}, body)),
  );
}

/** A labelled drop-down list, which reports the index chosen. */
export function choice(id, label, options, selected, onChange) {
  const items = options.map((text, i) => el("option", { selected: i === selected }, text));
  const change = (event) => onChange(event.target.selectedIndex);
  return el("label", {}, label, el("select", { id, change }, items));
}

/** Labelled values in a row, from [label, value] pairs. */
export function facts(pairs) {
  const fact = ([label, value]) => el("div", {}, el("dt", {}, label), el("dd", {}, value));
  return el("dl", { class: "facts" }, pairs.map(fact));
}
