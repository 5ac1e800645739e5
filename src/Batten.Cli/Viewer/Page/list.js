// The list of layers and their curves. Only the rows in view exist, so a drawing of any size scrolls freely.

import { byId, clamp, html, part } from "./dom.js";
import { select } from "./session.js";
import { fitView } from "./stage.js";
import { state, update, watch } from "./state.js";

const ROW_HEIGHT = 30;

/** @typedef {{ layer: string | null, count: number } | { index: number }} Row */

const list = part("list");
const filter = byId("filter", HTMLInputElement);
/** @type {Row[]} */
let rows = [];
/** The row that the keyboard is on. */
let active = 0;

/** @param {number} index */
const nameOf = (index) => state.drawing?.items[index]?.name || "curve";

function gather() {
  const words = filter.value.trim().toLowerCase();
  const matches = (state.drawing?.items ?? [])
    .map(({ layer, number }, index) => ({ layer, number, index }))
    .filter(({ layer, number, index }) => `${number} ${nameOf(index)}\n${layer ?? ""}`.toLowerCase().includes(words));
  rows = [...Map.groupBy(matches, ({ layer }) => layer)].flatMap(([layer, members]) =>
    [{ layer, count: members.length }, ...(state.hiddenLayers.has(layer) ? [] : members.map(({ index }) => ({ index })))]);
  part("rows").style.height = `${rows.length * ROW_HEIGHT}px`;
  active = clamp(active, 0, Math.max(rows.length - 1, 0));
  render();
}

/** @param {number} index */
function curveRow(index) {
  const item = state.drawing?.items[index];
  const sample = html("i", { class: item?.style?.dashes ? "ink dashed" : "ink" });
  sample.style.color = item?.style?.ink ?? "";
  return html("div", { class: "row curve", "aria-selected": index === state.selected },
    html("small", {}, String(item?.number)),
    ...(item?.style?.ink || item?.style?.dashes ? [sample] : []),
    html("span", { title: nameOf(index) }, nameOf(index)),
    html("small", {}, item?.style?.hidden ? "hidden" : `degree ${item?.curve.degree}`));
}

function render() {
  const first = Math.floor(list.scrollTop / ROW_HEIGHT);
  part("rows").replaceChildren(...rows.slice(first, first + Math.ceil(list.clientHeight / ROW_HEIGHT) + 2).map((row, offset) => {
    const element = "index" in row
      ? curveRow(row.index)
      : html("div", { class: "row layer", "aria-checked": !state.hiddenLayers.has(row.layer) },
        html("span", {}, row.layer ?? "No layer"), html("small", {}, String(row.count)));
    Object.assign(element, { id: `row-${first + offset}`, role: "option" });
    element.classList.toggle("active", first + offset === active);
    element.style.top = `${(first + offset) * ROW_HEIGHT}px`;
    return element;
  }));
  list.setAttribute("aria-activedescendant", `row-${active}`);
}

/** @param {number} position */
function reveal(position) {
  active = position;
  list.scrollTop = clamp(list.scrollTop, (active + 1) * ROW_HEIGHT - list.clientHeight, active * ROW_HEIGHT);
  render();
}

/** Selects the active row's curve, or shows or hides its layer. */
function activate() {
  const row = rows[active];
  if (row && "index" in row) select(row.index);
  else if (row) update({ hiddenLayers: state.hiddenLayers.symmetricDifference(new Set([row.layer])) });
}

list.addEventListener("click", (event) => {
  const position = Math.floor((event.clientY - part("rows").getBoundingClientRect().top) / ROW_HEIGHT);
  if (position >= rows.length) return;
  active = position;
  activate();
  if (event.detail === 2 && "index" in rows[active]) fitView(true);
});

list.addEventListener("keydown", (event) => {
  /** @type {Record<string, number | undefined>} */
  const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: rows.length, Home: -rows.length };
  const step = steps[event.key];
  if (rows.length === 0 || (step === undefined && event.key !== " " && event.key !== "Enter")) return;
  event.preventDefault();
  reveal(clamp(active + (step ?? 0), 0, rows.length - 1));
  if (step === undefined || "index" in rows[active]) activate();
  if (event.key === "Enter" && "index" in rows[active]) fitView(true);
});

list.addEventListener("scroll", render);
filter.addEventListener("input", gather);
new ResizeObserver(render).observe(list);
// A filter that was meant for the last file would leave the list of a new one empty.
watch(["inGallery"], () => (filter.value = ""));
watch(["hiddenLayers", "inGallery"], gather);
watch(["drawing"], render);
watch(["selected"], () => reveal(Math.max(0, rows.findIndex((row) => "index" in row && row.index === state.selected))));
