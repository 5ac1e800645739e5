// The list of layers and their curves. Only the rows in view exist, so a drawing of any size scrolls freely.

/** @import { Item } from "./types.js" */
import { byId, clamp, html, part, short, sizeOf } from "./dom.js";
import { select } from "./session.js";
import { fitView } from "./stage.js";
import { state, update, watch } from "./state.js";

const ROW_HEIGHT = 30;

/** @typedef {{ layer: string | null, members: Item[] } | { index: number }} Row */

const list = part("list");
const filter = byId("filter", HTMLInputElement);
/** @type {Row[]} */
let rows = [];
/** The row that the keyboard is on. */
let active = 0;
/** How many curves the drawing had when the rows were made. */
let listed = 0;

/** What a row says after a curve's name, or after its kind if it has none. @param {Item} item */
function detailOf({ name, style, curve, outline: { kind, box } }) {
  if (style?.hidden) return "hidden";
  if (name) return kind.name;
  if (kind.radius !== null) return `radius ${short(kind.radius, 4)}`;
  return kind.name === "line" ? `length ${short(sizeOf(box), 4)}` : kind.name === "spline" ? `degree ${curve.degree}` : "";
}

/** A short line in a curve's color and dashes, if it has either. @param {Item} item */
function inkOf({ style }) {
  const sample = html("i", { class: style?.dashes ? "ink dashed" : "ink" });
  sample.style.color = style?.ink ?? "";
  return style?.ink || style?.dashes ? [sample] : [];
}

function gather() {
  const words = filter.value.trim().toLowerCase();
  const matches = (state.drawing?.items ?? [])
    .map((item, index) => ({ item, index }))
    .filter(({ item: { number, name, layer, outline } }) =>
      `${number} ${name ?? ""}\n${outline.kind.name}\n${layer ?? ""}`.toLowerCase().includes(words));
  rows = [...Map.groupBy(matches, ({ item }) => item.layer)].flatMap(([layer, members]) => [
    { layer, members: members.map(({ item }) => item) },
    ...(state.hiddenLayers.has(layer) ? [] : members.map(({ index }) => ({ index }))),
  ]);
  listed = state.drawing?.items.length ?? 0;
  part("rows").style.height = `${rows.length * ROW_HEIGHT}px`;
  active = clamp(active, 0, Math.max(rows.length - 1, 0));
  render();
}

/** @param {number} index */
function curveRow(index) {
  const item = state.drawing?.items[index];
  if (!item) return html("div");
  const name = item.name || item.outline.kind.name;
  return html("div", { class: item.style?.hidden ? "row curve off" : "row curve", "aria-selected": index === state.selected },
    html("small", {}, String(item.number)),
    ...inkOf(item),
    html("span", { title: name }, name),
    html("small", {}, detailOf(item)));
}

/**
 * A layer has the look of its first curve, and is off if the file hides all of them.
 * @type {(layer: string | null, members: Item[]) => HTMLElement}
 */
function layerRow(layer, members) {
  const off = members.every((item) => item.style?.hidden);
  return html("div", { class: off ? "row layer off" : "row layer", "aria-checked": !state.hiddenLayers.has(layer) },
    html("span", {}, layer ?? "No layer"), ...inkOf(members[0]), html("small", {}, off ? "hidden" : String(members.length)));
}

function render() {
  const first = Math.floor(list.scrollTop / ROW_HEIGHT);
  part("rows").replaceChildren(...rows.slice(first, first + Math.ceil(list.clientHeight / ROW_HEIGHT) + 2).map((row, offset) => {
    const element = "index" in row ? curveRow(row.index) : layerRow(row.layer, row.members);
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
watch(["drawing"], () => (state.drawing?.items.length === listed ? render() : gather()));
watch(["selected"], () => reveal(Math.max(0, rows.findIndex((row) => "index" in row && row.index === state.selected))));
