// The way from a horn to its build files: links to those that exist, and the command that writes them.
import { platesOf } from "./assembly.js";
import { el } from "./dom.js";

/** Each is { folder, files }. `temhorn export` adds one to this page for each horn that it writes. */
const EXPORTS = [...document.querySelectorAll("script.build-files")].map(({ textContent }) =>
  JSON.parse(textContent),
);

const BUILD_GUIDE = "build.pdf";
const FILE_GROUPS = [
  ["To cut", /\.(dxf|svg)$/],
  ["Solids", /\.(stl|step)$/],
  ["To simulate", /\.(py|geo|s1p)$/],
  ["The horn", /./],
];

function exportOf(horn) {
  return EXPORTS.find(({ folder }) => horn.ids.includes(folder.replace(/-0+/, "-")));
}

/** The folder that holds this page, quoted for the user's shell; null unless the page is a file. */
function resultFolder() {
  if (location.protocol !== "file:") return null;
  const path = decodeURIComponent(location.pathname).replace(/\/[^/]*$/, "") || "/";
  if (location.host) return `"//${location.host}${path}"`;
  if (/^\/[a-z]:/i.test(path)) return `"${path.slice(1)}"`;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

function exportCommand(horn) {
  const command = `temhorn export ${resultFolder() ?? "."} --${horn.ids[0].replace("-", " ")}`;
  const text = el("code", { class: "export-command" }, command);
  const click = async ({ target }) => {
    getSelection().selectAllChildren(text);
    const isCopied = await navigator.clipboard?.writeText(command).then(
      () => true,
      () => false,
    );
    target.textContent = isCopied ? "Copied" : "Press Ctrl+C";
  };
  return el("p", { class: "command" }, text, el("button", { class: "on-screen", click }, "Copy"));
}

function fileLink({ folder }, name, text = name, attributes = {}) {
  return el("a", { href: `${folder}/${name}`, ...attributes }, text);
}

function fileLinks(exported) {
  const groupOf = (name) => FILE_GROUPS.find(([, pattern]) => pattern.test(name));
  const rows = FILE_GROUPS.map((group) => {
    const names = exported.files.filter((name) => name !== BUILD_GUIDE && groupOf(name) === group);
    const links = names.map((name) => [fileLink(exported, name), " "]);
    return names.length > 0 && [el("dt", {}, group[0]), el("dd", {}, links)];
  });
  return el("dl", { class: "files" }, rows);
}

/** A link to the horn's build guide; undefined if it has not been exported. */
export function buildGuideLink(horn) {
  const exported = exportOf(horn);
  const attributes = { class: "build-guide on-screen" };
  return exported && fileLink(exported, BUILD_GUIDE, "Open the build guide", attributes);
}

/** A station table if that describes both plates fully, and a plate table if not. */
function plateTableOf(horn) {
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
  const [kind, rows] = plateTableOf(horn);
  const file = new Blob([`${rows.join("\n")}\n`], { type: "text/csv" });
  const href = URL.createObjectURL(file);
  el("a", { href, download: `${horn.ids[0]}-${kind}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** For someone who was sent the page without its folder. */
function platesAlone(horn) {
  const keys = Object.entries(horn.connector ?? {}).map(
    ([key, value]) => `${key}: ${value}${typeof value === "number" ? " mm" : ""}`,
  );
  return el(
    "p",
    { class: "fine on-screen" },
    "If you have only this page: ",
    el("button", { class: "save-plates", click: () => savePlates(horn) }, "Save table of plates"),
    keys.length > 0 && [
      " Name the table under “plates” in a horn file, and add ",
      el("code", { class: "connector-line" }, `connector: {${keys.join(", ")}}`),
    ],
    (horn.thickness > 0 || horn.dielectrics.length > 0) &&
      " The table leaves out the sheet's thickness and the plastic.",
  );
}

export function buildFilesCard(horn) {
  const heading = el("h3", {}, `Build files: ${horn.name}`);
  const attributes = { class: "card", "data-card": "build-files" };
  if (horn.ids[0] === "start") {
    const text =
      "The design started from this horn. Run “temhorn export” on its own file or result.";
    return el("div", attributes, heading, el("p", {}, text));
  }
  const exported = exportOf(horn);
  const where = resultFolder() ? "" : " in the result's folder";
  const content = exported
    ? [
        el(
          "p",
          {},
          `In ${exported.folder}, beside this page. Start with `,
          fileLink(exported, BUILD_GUIDE),
          ".",
        ),
        fileLinks(exported),
        el("p", { class: "fine" }, `To write them again, run this${where}:`),
      ]
    : el("p", {}, `To write them, run this${where}. Then reload the page, and it links to them.`);
  const isConfirmed = horn.rank > 0 && horn.model === "full-wave";
  return el(
    "div",
    attributes,
    heading,
    content,
    exportCommand(horn),
    el("p", { class: "fine" }, "In a clone of the project, the command is ./temhorn."),
    !isConfirmed &&
      el(
        "p",
        { class: "caution" },
        "This horn is not confirmed. Run “temhorn check” on its horn.yaml before you cut metal.",
      ),
    platesAlone(horn),
  );
}
