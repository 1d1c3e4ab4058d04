// A slider that stops at the frequencies for which the page has something to show.
import { add, el } from "./dom.js";
import { bandText, nearestTo } from "./format.js";

export const frequencyText = ({ ghz }) => bandText([ghz, ghz]);

/**
 * Appends the slider, and returns the function that gives it its stops, each with its ghz. Whenever
 * those change or the user moves it, it shows the one nearest to the frequency last chosen. That
 * function may also choose a frequency.
 */
export function frequencySlider(parent, { id, label, firstGigahertz }, show) {
  let wanted = firstGigahertz;
  let stops = [];
  const settle = () => {
    const stop = nearestTo(wanted, stops, ({ ghz }) => ghz);
    slider.max = stops.length - 1;
    slider.value = stops.indexOf(stop);
    slider.hidden = stops.length === 1;
    readout.textContent = frequencyText(stop);
    slider.setAttribute("aria-valuetext", frequencyText(stop));
    show(stop);
  };
  const input = () => {
    wanted = stops[slider.valueAsNumber].ghz;
    settle();
  };
  const slider = el("input", { type: "range", id, min: 0, input });
  const readout = el("output", { for: id });
  add(parent, "div", { class: "slider" }, el("label", { for: id }, label), readout, slider);
  return (all, gigahertz) => {
    stops = all;
    wanted = gigahertz ?? wanted;
    settle();
  };
}
