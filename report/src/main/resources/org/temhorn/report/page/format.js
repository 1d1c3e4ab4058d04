// The page's data, and the words and digits for its figures. Nothing depends on the locale.

export const data = JSON.parse(document.getElementById("data").textContent);

const LABELS = {
  vswr: "VSWR",
  beamwidth_h: "H-plane beamwidth",
  beamwidth_e: "E-plane beamwidth",
  front_to_back: "Front-to-back ratio",
  field: "Field on the axis",
  off_axis_level: "Off-axis level",
};
const SYMBOLS = { deg: "°", ohm: "Ω" };
const DECIMALS = { "": 2, ns: 3, fidelity: 4 };

/** Anything with a name and a unit, such as a figure or a horn's parameter. */
export function quantity(key, unit) {
  const words = key.replace(/[_.]/g, " ");
  const label = LABELS[key] ?? words[0].toUpperCase() + words.slice(1);
  return {
    key,
    label,
    unit: SYMBOLS[unit] ?? unit,
    decimals: DECIMALS[key] ?? DECIMALS[unit] ?? 1,
  };
}

export const FIGURES = Object.fromEntries(
  data.figures.map((figure) => [figure.key, { ...figure, ...quantity(figure.key, figure.unit) }]),
);

/** A number with a true minus sign; a dash for one that the model does not predict. */
export function fixed(value, decimals) {
  if (value == null) return "–";
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) ? `−${digits}` : digits;
}

export function signed(value, decimals) {
  const digits = fixed(value, decimals);
  return Number(digits) > 0 ? `+${digits}` : digits;
}

/** A number without trailing zeros. */
export function brief(value, significant = 4) {
  return String(Number(value.toPrecision(significant))).replace("-", "−");
}

export function withUnit(digits, unit) {
  return digits === "–" || !unit ? digits : `${digits}${unit === "°" ? "" : "\u00a0"}${unit}`;
}

export function amount(value, { unit, decimals }) {
  return withUnit(fixed(value, decimals), unit);
}

/** The unit of a change in a quantity. */
export function differenceUnit({ unit }) {
  return { dBi: "dB", "%": "points" }[unit] ?? unit;
}

export function titled({ label, unit }) {
  return unit ? `${label} (${unit})` : label;
}

export function bandText(band, significant = 4) {
  const ends = new Set(band.map((end) => brief(end, significant)));
  return withUnit([...ends].join("–"), "GHz");
}

export function counted(count, noun) {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The least and the greatest of the numbers in a list; infinities if it has none. */
export function extent(values) {
  const widen = ([low, high], v) =>
    v == null ? [low, high] : [Math.min(low, v), Math.max(high, v)];
  return values.reduce(widen, [Infinity, -Infinity]);
}

export const indices = (count) => Array.from({ length: count }, (_, i) => i);

/** The bytes of a Base64 text. */
export const bytesOf = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));

/** At most this many items, evenly spread, with both ends. */
export function thinned(items, most) {
  if (items.length <= most) return items;
  const step = (items.length - 1) / (most - 1);
  return indices(most).map((i) => items[Math.round(i * step)]);
}

export function nearestTo(target, items, valueOf) {
  const distance = (item) => Math.abs(valueOf(item) - target);
  return items.reduce((best, item) => (distance(item) < distance(best) ? item : best));
}
