// Lays the page out for paper before the browser prints it, so that charts and tables fit the sheet.

const paperStyle = document.getElementById("print-style");
const printMedium = matchMedia("print");
const layoutListeners = [];

/** Calls the listener whenever the layout changes between the screen's and the paper's. */
export function onLayoutChange(listener) {
  layoutListeners.push(listener);
}

/** Paper cannot scroll, so a table that is too wide is shrunk. */
function fitTables(isPrinting) {
  for (const table of document.querySelectorAll(".scroll > table")) {
    table.style.zoom = "";
    const fit = table.parentNode.clientWidth / table.offsetWidth;
    // Text does not shrink exactly in proportion.
    if (isPrinting && fit < 1) table.style.zoom = 0.96 * fit;
  }
}

function layOut(isPrinting) {
  paperStyle.media = isPrinting ? "all" : "print";
  fitTables(isPrinting);
  layoutListeners.forEach((listener) => listener());
}

addEventListener("beforeprint", () => layOut(true));
addEventListener("afterprint", () => layOut(false));
printMedium.addEventListener("change", () => layOut(printMedium.matches));
