// The pieces that panels are made of.

import { button, digitsFor, html, short } from "../dom.js";
import { configure } from "../session.js";
import { state, update } from "../state.js";

// A third of the panel has room for a number of this many characters.
const NARROW_DIGITS = 9;

/** @type {(title: string, ...children: Node[]) => HTMLElement} */
export const section = (title, ...children) => html("section", {}, html("h3", {}, title), ...children);

/** @param {string} text */
export const hint = (text) => html("p", { class: "hint" }, text);

/** A length with the drawing's unit. @type {(value: number, digits?: number) => string} */
export const measured = (value, digits) => `${short(value, digits)} ${state.drawing?.units ?? ""}`.trim();

/**
 * A field's `set` takes the extent in which the value lies, to show the digits that matter.
 * @param {string} label
 * @param {(value: number) => void} commit
 */
export function numberField(label, commit) {
  const input = html("input", { type: "number", step: "any" });
  let typing = false;
  input.addEventListener("input", () => (typing = true));
  input.addEventListener("blur", () => (typing = false));
  input.addEventListener("change", () => {
    typing = false;
    if (Number.isFinite(input.valueAsNumber)) commit(input.valueAsNumber);
    else update({ refusal: `The field "${label}" needs a number.` });
  });
  const element = html("label", { class: "field" }, html("span", {}, label), input);
  /** @type {(value: number, extent?: number) => void} */
  const set = (value, extent = Infinity) => {
    if (typing) return;
    Object.assign(input, { value: String(Number(value.toPrecision(digitsFor(value, extent, 7)))), title: String(value) });
    element.classList.toggle("wide", input.value.length > NARROW_DIGITS);
  };
  return { element, set };
}

/**
 * @param {string} label
 * @param {number} least
 * @param {number} most
 * @param {(value: number) => void} change
 */
export function slider(label, least, most, change) {
  const input = html("input", { type: "range", min: least, max: most, "aria-label": label });
  const output = html("output");
  input.addEventListener("input", () => change(input.valueAsNumber));
  return { element: html("div", { class: "field" }, html("span", {}, label, output), input), input, output };
}

/**
 * A row of buttons of which one is pressed. Its `set` takes that one, and how many of them apply.
 * @param {string} label
 * @param {string[]} names
 * @param {(index: number) => void} choose
 */
export function choice(label, names, choose) {
  const buttons = names.map((name, index) => button(name, () => choose(index)));
  /** @type {(pressed: number, count?: number) => void} */
  const set = (pressed, count = names.length) =>
    buttons.forEach((each, index) => Object.assign(each, { ariaPressed: String(index === pressed), hidden: index >= count }));
  return { element: html("div", { class: "choice", role: "group", "aria-label": label }, ...buttons), set };
}

/**
 * A box that turns a layer on or off.
 * @type {(label: string, checked: boolean) => { element: HTMLElement, input: HTMLInputElement }}
 */
export function layerSwitch(label, checked) {
  const input = Object.assign(html("input", { type: "checkbox" }), { checked });
  input.addEventListener("change", () => configure());
  return { element: html("label", { class: "check" }, input, label), input };
}

/**
 * A table whose first column names its rows.
 * @param {string[]} headings
 */
export function table(...headings) {
  const body = html("tbody");
  const head = headings.length > 0 ? html("thead", {}, html("tr", {}, ...headings.map((text) => html("th", {}, text)))) : "";
  return {
    element: html("table", {}, head, body),
    /** @param {(Node | string)[][]} rows */
    set: (rows) => body.replaceChildren(...rows.map(([name, ...cells]) =>
      html("tr", {}, html("th", { scope: "row" }, name), ...cells.map((cell) => html("td", {}, cell))))),
  };
}

/** A row's name after a dot of its colour in the figure. @type {(text: string, color: string | undefined) => HTMLElement} */
export function keyed(text, color) {
  const swatch = html("span", { class: "swatch" });
  swatch.style.background = color ?? "none";
  return html("span", {}, swatch, text);
}
