// What the Drawing panels share: the curves that show, the gap that counts as closed, and answers that follow both.

/** @import { Drawing } from "../types.js" */
import { html, sizeOf } from "../dom.js";
import { messageOf } from "../message.js";
import { shows, state, update, watch } from "../state.js";

/** A hundredth of a millimeter, or about that, in each unit. @type {Record<string, number | undefined>} */
const FINE = { mm: 0.01, cm: 0.001, m: 0.00001, in: 0.0005, ft: 0.00005 };

/** A length that is too small to matter in a drawing. @param {Drawing} drawing */
export function fineLength({ units, items }) {
  const size = items.reduce((largest, item) => Math.max(largest, sizeOf(item.outline.box)), 0) || 1;
  const ofSize = Number(`1e${Math.floor(Math.log10(size)) - 4}`);
  return Math.min(Math.max(FINE[units ?? ""] ?? ofSize, ofSize / 100), 10 * ofSize);
}

/** The curves that show, as the server takes them. */
export const shownItems = () =>
  (state.drawing?.items ?? []).filter(shows)
    .map(({ number, name, layer, curve, style }) => ({ number, name, layer, curve, style }));

/**
 * A field whose value is null while it is empty.
 * @type {(label: string, change: () => void, placeholder?: string) => {
 *   element: HTMLElement, input: HTMLInputElement, value: () => number | null }}
 */
export function optionField(label, change, placeholder = "") {
  const input = html("input", { type: "number", step: "any", min: 0, placeholder });
  input.addEventListener("change", change);
  const value = () => (Number.isFinite(input.valueAsNumber) ? input.valueAsNumber : null);
  return { element: html("label", { class: "field" }, html("span", {}, label), input), input, value };
}

/** @type {(label: string, change: () => void) => { element: HTMLElement, input: HTMLInputElement }} */
export function checkBox(label, change) {
  const input = html("input", { type: "checkbox" });
  input.addEventListener("change", change);
  return { element: html("label", { class: "check" }, input, label), input };
}

/** @type {(...children: Node[]) => HTMLElement} */
export const fields = (...children) => html("div", { class: "fields" }, ...children);

/** A field for the gap. All of them show one value. */
export function gapField() {
  const field = optionField("Close gaps up to", () => {
    const gap = field.value() ?? 0;
    update(gap > 0 ? { gap, refusal: "" } : { gap: state.gap, refusal: "The gap to close must be a positive number." });
  });
  watch(["gap"], () => (field.input.valueAsNumber = state.gap));
  return field.element;
}

/** Calls a function whenever another file has been opened. @param {(drawing: Drawing) => void} listener */
export function onOpening(listener) {
  // Only opening sets both the gallery's flag and a new set of layers.
  let layers = state.hiddenLayers;
  watch(["inGallery"], () => {
    if (state.drawing && layers !== state.hiddenLayers) listener(state.drawing);
  });
  watch(["hiddenLayers"], () => (layers = state.hiddenLayers));
}

/**
 * Keeps the answer to a request up to date while a panel is open. One request is under way at a time, and a stale answer is
 * never shown.
 * @template T
 * @param {string} panel Its id.
 * @param {() => Promise<T>} request
 * @param {(answer: T | null, error: string) => void} show Is given neither while an answer is awaited.
 * @returns {() => void} Asks again.
 */
export function followDrawing(panel, request, show) {
  let [stale, busy] = [true, false];

  async function catchUp() {
    if (busy) return;
    busy = true;

    // The other watchers of this change may still set what the request needs.
    await Promise.resolve();
    while (stale && state.panel?.id === panel) {
      stale = false;
      const [answer, error] = await request().then(
        (result) => /** @type {const} */ ([result, ""]), (failure) => /** @type {const} */ ([null, messageOf(failure)]));
      if (!stale) show(answer, error);
    }
    busy = false;
  }

  function refresh() {
    stale = true;
    show(null, "");
    void catchUp();
  }

  watch(["drawing", "hiddenLayers", "gap"], refresh);
  watch(["panel"], () => void catchUp());
  return refresh;
}

onOpening((drawing) => update({ gap: fineLength(drawing) }));
