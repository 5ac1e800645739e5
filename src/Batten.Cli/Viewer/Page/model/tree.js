// The assembly as a tree, to choose, hide and isolate its parts. Only the rows of open branches exist.

/** @import { Model } from "./types.js" */
import { button, html, part } from "../dom.js";
import { fitView } from "../stage.js";
import { state, update, watch } from "../state.js";
import { itemsOf, nameOf } from "./instances.js";

// Branches start open, level by level, while the tree has no more rows than this.
const FIRST_ROWS = 40;

/** @typedef {{ name: string, numbers: number[], children: Branch[], open: boolean }} Branch */

/** @type {Branch[]} */
let roots = [];
/** @type {{ branch: Branch, row: HTMLElement, shown: HTMLInputElement }[]} */
let rows = [];
/** @type {string | undefined} */
let key;

/** @type {(model: Model, numbers: number[], depth: number) => Branch[]} */
function branchesOf(model, numbers, depth) {
  const stepOf = (/** @type {number} */ number) => model.bodies[number]?.path[depth] ?? number;
  return [...Map.groupBy(numbers, stepOf)].map(([step, members]) => {
    if (typeof step === "number") return { name: nameOf(step), numbers: members, children: [], open: false };
    const children = branchesOf(model, members, depth + 1);

    // A part of one body needs no row for that body.
    const isPart = members.length === 1 && model.bodies[members[0]].path.length === depth + 1;
    return { name: step, numbers: members, children: isPart ? [] : children, open: false };
  });
}

/** @param {Model} model */
function plant(model) {
  roots = branchesOf(model, [...itemsOf(model).keys()], 0);
  let count = roots.length;
  for (let level = roots; level.length > 0;) {
    const below = level.flatMap(({ children }) => children);
    count += below.length;
    if (count > FIRST_ROWS && level.length > 1) break;
    for (const branch of level) branch.open = true;
    level = below;
  }
}

/** @type {(branch: Branch, depth: number) => typeof rows} */
function rowsOf(branch, depth) {
  const { name, numbers, children, open } = branch;
  const fold = Object.assign(button("", () => {
    branch.open = !open;
    render();
    rows.find((each) => each.branch === branch)?.row.querySelector("button")?.focus();
  }), { className: "fold", ariaLabel: `Parts of ${name}`, ariaExpanded: String(open), disabled: children.length === 0 });

  const shown = html("input", { type: "checkbox", "aria-label": `Show ${name}` });
  shown.addEventListener("change", () =>
    hide(shown.checked ? state.hiddenItems.difference(new Set(numbers)) : state.hiddenItems.union(new Set(numbers))));

  const label = Object.assign(button(name, () => update({ chosenItems: new Set(numbers), picks: [] })),
    { className: "name", title: name });
  label.addEventListener("dblclick", () => fitView(true));
  const only = Object.assign(button("Only", () => isolate(numbers)), { className: "only", ariaLabel: `Show only ${name}` });
  const row = html("li", {}, fold, shown, label, only);
  row.style.paddingLeft = `${14 * depth}px`;
  return [{ branch, row, shown }, ...(open ? children.flatMap((child) => rowsOf(child, depth + 1)) : [])];
}

function render() {
  rows = roots.flatMap((root) => rowsOf(root, 0));
  part("branches").replaceChildren();
  for (const { row } of rows) part("branches").append(row);
  mark();
}

function mark() {
  for (const { branch: { numbers }, row, shown } of rows) {
    const hidden = numbers.filter((number) => state.hiddenItems.has(number)).length;
    Object.assign(shown, { checked: hidden === 0, indeterminate: hidden > 0 && hidden < numbers.length });
    row.ariaCurrent = String(numbers.every((number) => state.chosenItems.has(number)));
  }
  part("show-all").hidden = state.hiddenItems.size === 0;
}

/** @param {ReadonlySet<number>} hiddenItems */
export const hide = (hiddenItems) => update({
  hiddenItems,
  chosenItems: state.chosenItems.difference(hiddenItems),
  picks: state.picks.filter(({ number }) => !hiddenItems.has(number)),
});

/** @param {Iterable<number>} numbers */
export function isolate(numbers) {
  hide(new Set(itemsOf(state.drawing?.model).keys()).difference(new Set(numbers)));
  fitView();
}

part("show-all").addEventListener("click", () => {
  hide(new Set());
  fitView();
});

watch(["drawing"], () => {
  const model = state.drawing?.model;
  if (model?.key === key) return;
  key = model?.key;
  if (model) plant(model);
  else roots = [];
  render();
});
watch(["hiddenItems", "chosenItems"], mark);
watch(["chosenItems"], () => rows.findLast(({ row }) => row.ariaCurrent === "true")?.row.scrollIntoView({ block: "nearest" }));
